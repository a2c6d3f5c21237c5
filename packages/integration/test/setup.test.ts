import { checkout, manifestOf, read } from '../harness/checkout';
import { installed, useProject } from '../harness/project';
import { nodeBinary, nodeVersions, testWith } from '../harness/runtimes';

// Where two versions of a package are installed, each has a name of its own.
const aliases: Record<string, string> = { 'TypeScript 7': 'typescript7' };

const table = read(checkout, 'docs/guides/set-up-your-tools.md').split('## Tested versions')[1]!;
const rows = (table.match(/^\|.*/gm) ?? []).slice(2).map((row) => row.split(/[ `]*\|[ `]*/).slice(1, 4));

test.each(rows)('the set-up page names the installed version of %s', (tool, name, version) => {
  if (name === 'node') return expect(nodeVersions[tool!.replace('Node ', '')]).toBe(version);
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
