import { buildSync } from 'esbuild';
import { expectOutcomes, innerNameIsUndecorated, staticPrivateIsLost } from '../harness/outcomes';
import { useProject } from '../harness/project';
import { nodeBinary, testWith } from '../harness/runtimes';

const project = useProject((project) => {
  project.unpack();
  project.borrow('miniflare', 'zod');
  project.copyScenario('ledger');
  project.copyScenario('workers');
  // The settings with which Wrangler bundles.
  buildSync({
    absWorkingDir: project.folder,
    entryPoints: ['ledger/worker.ts'],
    bundle: true,
    format: 'esm',
    target: 'es2024',
    conditions: ['workerd', 'worker', 'browser'],
    keepNames: true,
    outfile: 'worker.js',
  });
});

for (const flags of [[], ['nodejs_compat']]) {
  testWith(nodeBinary(24), `the ledger scenario passes in a Cloudflare Worker with the flags [${flags}]`, (node) => {
    const report = project().run(node, ['workers/serve.mjs', 'worker.js', ...flags]);
    expectOutcomes(report, { ...innerNameIsUndecorated, ...staticPrivateIsLost });
    // Only the flag brings AsyncLocalStorage, which tells a race from an inner call.
    expect(JSON.parse(report).outcomes['a race'][1]).toBe(flags.length > 0 ? 5 : 4);
  });
}
