import { clean, lint, marked } from './linting';

const imports = `import { contract, guard } from 'proviso';
import { refined } from 'proviso/verified';
const Positive = refined('Positive', schema);\n`;

const bare = (meant: string) =>
  `Positive.is would test the whole call record here. Write ({ ${meant} }) => Positive.is(${meant}).`;

test.each([
  ['contract({ requires: «Positive.is» });', 'input'],
  ['contract({ ensures: «Positive.is» });', 'result'],
  ['contract({ invariants: «Positive.is» });', 'self'],
  ['guard(«Positive.is»);', 'input'],
])('the advice for %s is to test %s', (code, meant) => {
  expect(lint(code, { imports })).toEqual(marked(code, bare(meant)));
});

test('another member of a refined type is left alone', () => {
  const code = 'contract({ requires: Positive.verify });';
  expect(lint(code, { imports })).toEqual(clean(code));
});

describe('a value from another file', () => {
  const code = 'contract({ requires: «Positive.is» });';
  const lintAgainst = (type: string) =>
    lint(code, {
      imports: "import { contract } from 'proviso'; import { Positive } from './types';\n",
      project: { 'types.ts': `export declare const Positive: ${type};` },
    });

  test('is known as a refined type by its members', () => {
    expect(lintAgainst("{ '~standard': {}; is(): boolean; verify(): void }")).toEqual(marked(code, bare('input')));
  });

  test('is left alone if it is some other schema with an `is`', () => {
    expect(lintAgainst("{ '~standard': {}; is(): boolean }")).toEqual(clean('contract({ requires: Positive.is });'));
  });
});
