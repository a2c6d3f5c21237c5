import { buildSync } from 'esbuild';
import { visit } from '../harness/browser';
import { decoratorOptions, tsc } from '../harness/compilers';
import {
  expectOutcomes,
  innerNameIsUndecorated,
  keptInstanceIsUnwatched,
  staticPrivateIsLost,
} from '../harness/outcomes';
import { useProject } from '../harness/project';
import { bun, chromium, deno, nodeBinary, testWith } from '../harness/runtimes';

const project = useProject((project) => {
  project.unpack();
  project.borrow('@types/node', 'zod');
  project.copyScenario('ledger');
  for (const type of ['commonjs', 'module']) {
    project.write('ledger/package.json', { type });
    project.write(`${type}/package.json`, { type });
    tsc(project, 'typescript7', ['ledger/everywhere.ts'], { rootDir: 'ledger', outDir: type });
  }
});

const quiet = () => ({ DENO_DIR: project().path('deno'), DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' });
const bunRun = ['run', '--no-install'];
const denoRun = ['run', '--cached-only', '--allow-read', '--allow-env'];

const runtimes: [string, string | undefined, string[]][] = [
  [`Node ${parseInt(process.versions.node)}, which runs the tests`, process.execPath, []],
  ['Node without code generation', process.execPath, ['--disallow-code-generation-from-strings']],
  ['Node 22', nodeBinary(22), []],
  ['Node 24', nodeBinary(24), []],
  ['Bun', bun, bunRun],
  ['Deno', deno, denoRun],
];

describe.each([
  ['require', 'commonjs'],
  ['import', 'module'],
])('through %s, the ledger scenario passes on', (_, folder) => {
  for (const [name, binary, args] of runtimes) {
    testWith(binary, name, (binary) => {
      expectOutcomes(project().run(binary, [...args, `${folder}/everywhere.js`], { env: quiet() }));
    });
  }
});

describe.each([
  ['standard', { onBun: staticPrivateIsLost, onDeno: keptInstanceIsUnwatched }],
  ['legacy', { onBun: innerNameIsUndecorated, onDeno: innerNameIsUndecorated }],
] as const)('from TypeScript with %s decorators, it passes on', (mode, { onBun, onDeno }) => {
  testWith(bun, 'Bun', (binary) => {
    project().write('tsconfig.json', { compilerOptions: decoratorOptions[mode] });
    expectOutcomes(project().run(binary, [...bunRun, `ledger/${mode}.ts`], { env: quiet() }), onBun);
  });

  testWith(deno, 'Deno', (binary) => {
    project().write('deno.json', { compilerOptions: decoratorOptions[mode] });
    // Deno compiles a decorated #private method to a syntax error, so it gets the steps that suit both modes.
    const args = [...denoRun, '--config=deno.json', '--sloppy-imports', 'ledger/legacy.ts'];
    expectOutcomes(project().run(binary, args, { env: quiet() }), onDeno);
  });
});

testWith(chromium, 'bundled, it passes in Chromium under a policy that forbids eval', async (binary) => {
  const entryPoints = [project().path('module/everywhere.js')];
  const { outputFiles, warnings } = buildSync({
    entryPoints,
    bundle: true,
    platform: 'browser',
    keepNames: true,
    write: false,
  });
  expect(warnings).toEqual([]);
  const { logged, blocked } = await visit(binary, outputFiles[0]!.text);
  expectOutcomes(logged);
  expect(blocked).toEqual(['/policy.js']);
});
