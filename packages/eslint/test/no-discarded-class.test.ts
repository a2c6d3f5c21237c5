import { clean, lint, marked } from './linting';

const dropped = (name: string, target = 'A') =>
  `${name}(…) returns the checked class, which is dropped here. ` +
  `Write const Checked = ${name}(…)(${target}), and construct Checked.`;

test.each([
  ['«invariant(ok)(A)»;', dropped('invariant')],
  ['«fulfills(c)(Account)»;', dropped('fulfills', 'Account')],
  ['«contract({ requires: ok })(models.A)»;', dropped('contract', '…')],
  ['«fulfills(c, options)(A)»;', dropped('fulfills')],
])('the message names the function and the class: %s', (code, message) => {
  expect(lint(code)).toEqual(marked(code, message));
});

test.each([
  '«invariant(ok, {})(A)»;',
  '«invariant(ok, { other: true })(A)»;',
  '«invariant(ok, { lazy: false })(A)»;',
  'const lazy = false; «invariant(ok, { lazy })(A)»;',
  'const eager = { lazy: false }; «invariant(ok, { lazy: true, ...eager })(A)»;',
])('an invariant that is plainly not lazy must be used: %s', (code) => {
  expect(lint(code)).toEqual(marked(code, dropped('invariant')));
});

test.each([
  'invariant(ok, options)(A);',
  'invariant(ok, { lazy })(A);',
  'invariant(ok, { other: true, ...options })(A);',
  'const options = { lazy: true }; invariant(ok, { ...options })(A);',
])('an invariant that may be lazy is left alone: %s', (code) => {
  expect(lint(code)).toEqual(clean(code));
});

test('the result of a function under contract may be dropped', () => {
  const code = 'withContract(f, {})(A); guard(ok)(A);';
  expect(lint(code)).toEqual(clean(code));
});
