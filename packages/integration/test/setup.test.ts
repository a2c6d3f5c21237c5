import { execFileSync } from 'node:child_process';
import { checkout, manifestOf, read } from '../harness/checkout';
import { installed, useProject } from '../harness/project';
import { nodeBinary, testWith } from '../harness/runtimes';

// Where two versions of a package are installed, each has a name of its own.
const aliases: Record<string, string> = { 'TypeScript 7': 'typescript7' };

const table = read(checkout, 'docs/guides/set-up-your-tools.md').split('## Tested versions')[1]!;
const rows = (table.match(/^\|.*/gm) ?? []).slice(2).map((row) => row.split(/[ `]*\|[ `]*/).slice(1, 4));

for (const major of [22, 24] as const) {
  testWith(nodeBinary(major), `the set-up page names the installed version of Node ${major}`, (node) => {
    expect(rows).toContainEqual([
      `Node ${major}`,
      'node',
      execFileSync(node, ['-p', 'process.versions.node']).toString().trim(),
    ]);
  });
}

const packages = rows.filter(([, name]) => name !== 'node');

test.each(packages)('the set-up page names the installed version of %s', (tool, name, version) => {
  expect(manifestOf(installed(aliases[tool!] ?? name!)!)).toMatchObject({
    version: expect.stringMatching(`^v?${version!.replaceAll('.', '\\.')}$`),
  });
});

describe('node:test and Sinon', () => {
  const project = useProject((project) => {
    project.unpack();
    project.borrow('sinon');
    project.copyScenario('spies');
  });

  testWith(nodeBinary(24), 'spy on checked classes', (node) => {
    expect(project().run(node, ['--test-reporter=tap', 'spies/spies.mjs'])).toMatch(/# pass 6\n# fail 0/);
  });
});
