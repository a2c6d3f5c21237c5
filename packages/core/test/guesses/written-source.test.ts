import { getContracts, withContract } from 'proviso';
import { compiled } from './compiled';

// F, S and B stand for Istanbul's counters of a function, a statement and a branch.
const COUNTERS: Record<string, string> = { F: 'cov_1x().f[0]++', S: 'cov_1x().s[0]++', B: 'cov_1x().b[0][0]++' };

function sourceOf(instrumented: string) {
  const requires = compiled<() => boolean>(instrumented.replace(/\b[FSB]\b/g, (kind) => COUNTERS[kind]!));
  return getContracts(withContract(() => {}, { requires })).members[0]!.requires[0]!.source;
}

describe("a condition is described without Vite's names for modules", () => {
  it.each(['(0,__vi_import_0__.isValid)', '(0, __vite_ssr_import_12__.isValid)', '__vite_ssr_import_12__.isValid'])(
    '%s',
    (callee) => {
      expect(sourceOf(`(c) => ${callee}(c.input)`)).toBe('(c) => isValid(c.input)');
    },
  );
});

describe('a condition is described without the counters of its branches', () => {
  it.each([
    'c.input /* a) */ > 0',
    'c.input // a)\n > 0',
    'c.input === "a)"',
    'c.input === "a, b"',
    'c.input.match(/a\\)b/)',
    'c.input === /[)]+/.source',
    '/^[^)]+$/.test(c.input)',
    'c.input / 2',
    'size(c.input)/2',
    'between(c.input, 1, 2)',
  ])('%j', (operand) => {
    expect(sourceOf(`(c) => {F;S;return (B, ${operand}) && (B, c.args[0] / 3)}`)).toBe(
      `(c) => ${operand} && c.args[0] / 3`,
    );
  });
});

describe('an arrow function that got a block for its counters', () => {
  it.each([
    ['c.input;', 'c.input'],
    ['c.input !== ";"', 'c.input !== ";"'],
    ['{ valid: c.input };', '({ valid: c.input })'],
    [';', '(undefined)'],
  ])('is described without the block: return %s', (returned, body) => {
    expect(sourceOf(`(c) => {F;S;return ${returned}}`)).toBe(`(c) => ${body}`);
  });

  it.each(['valid(c); function valid() {}', 'valid(c);function valid(){}'])(
    'keeps a block in which more follows: return %j',
    (returned) => {
      expect(sourceOf(`(c) => {F;S;return ${returned}}`)).toBe(`(c) => { return ${returned}}`);
    },
  );
});
