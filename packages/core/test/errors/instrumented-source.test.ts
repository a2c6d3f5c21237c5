import { withContract } from 'proviso';
import { thrownBy } from '../invariant/fixtures/failures';

const counters = () => ({ s: [0], f: [0], b: [[0]] });

// F, S and B stand for the counters of a function, a statement and a branch.
function shown(source: string) {
  const code = source.replace(
    /\b[FSB]\b/g,
    (kind) => `cov_1x().${kind.toLowerCase()}[0]${kind === 'B' ? '[0]' : ''}++`,
  );
  const requires = new Function('cov_1x', '__vi_import_0__', `return ${code}`)(counters, { no: () => false, MOST: 0 });
  const { message } = thrownBy(() => withContract((_text: string) => {}, { requires })('a'));
  return message.split(/\n {2}(?! )/)[1];
}

test.each([
  ['(c) => {F;S;return (B, c.input) && (B, (0,__vi_import_0__.no)(c))}', '(c) => c.input && no(c)'],
  ['c => {\n  F;\n  S;\n  return c.input < __vi_import_0__.MOST;\n}', 'c => c.input < MOST'],
  ['(c) => {F;S;return (B, c.input ? (B, 1) : (B, 2)) && (B, false)}', '(c) => (c.input ? 1 : 2) && false'],
  [
    '(c) => {F;S;return (B, c.input === ")") || (B, /[(}]/.test(c.input))}',
    '(c) => c.input === ")" || /[(}]/.test(c.input)',
  ],
  ['(c) => {F;S;return c.args.every((x) => {F;S;return x > 0})}', '(c) => c.args.every((x) => x > 0)'],
  ['(c) => {F;S;if (c.input) {B;S;return false;}else{B;}}', '(c) => {if (c.input) {return false;}}'],
])('%s is shown without what the tools added', (instrumented, written) => {
  expect(shown(instrumented)).toBe(written);
});
