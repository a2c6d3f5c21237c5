import { clean, lint, marked } from './linting';

const message =
  'Inside Money, some compilers make "new Money" skip the checks of construction. ' +
  'Write "new this" in a static method, or construct it in a function outside the class.';

const reported = 'class Money { plus() { return «new Money()»; } }';
const accepted = 'class Money { plus() { return new Money(); } }';

test.each([
  `@invariant(ok) ${reported}`,
  `@contract({ ensures: ok }) ${reported}`,
  `@contract() @invariant(ok) ${reported}`,
  `@contract({ requires: ok }) @invariant(ok, { lazy: true }) ${reported}`,
  `@fulfills(defineContract('C').invariant(ok)) ${reported}`,
  `const c = defineContract('C').invariant(ok).method('plus', {}); @fulfills(c) ${reported}`,
  `${reported} export default invariant(ok)(Money);`,
  `${reported} export default invariant(ok)(contract()(Money));`,
])('a class whose construction is checked must not construct itself: %s', (code) => {
  expect(lint(code)).toEqual(marked(code, message));
});

test.each([
  `@invariant() ${accepted}`,
  `@contract({ rescue }) ${accepted}`,
  `@fulfills(defineContract('C').method('plus', {})) ${accepted}`,
  `@fulfills(imported) ${accepted}`,
  `const c = c.method('plus', {}); @fulfills(c) ${accepted}`,
  `@invariant(ok) @invariant(other, { lazy: true }) ${accepted}`,
  `@invariant(ok, options) ${accepted}`,
  `${accepted} export default fulfills(defineContract('C').invariant(ok))(Money);`,
  `${accepted} register(Money);`,
  `${accepted} export default invariant(ok)(Other, Money);`,
  `${accepted} export default guard({ requires: ok })(Money);`,
])('any other class may construct itself: %s', (code) => {
  expect(lint(code)).toEqual(clean(code));
});

test('the name of a class expression is not confused with an outer one', () => {
  const code = `const Plain = ${accepted}; const Money = class {}; export default invariant(ok)(Money);`;
  expect(lint(code)).toEqual(clean(code));
});

test('plain JavaScript is checked too', () => {
  const code = `${reported} export default invariant(ok)(Money);`;
  expect(lint(code, { javascript: true })).toEqual(marked(code, message));
});
