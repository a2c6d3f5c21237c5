import { changes, clean, lint, marked } from './linting';

// Each case shows whether a condition was found by whether its change is reported.
const found = '({ input }) => «input.pop()»';
const ignored = '({ input }) => input.pop()';
const message = changes('input');

describe("Proviso's functions", () => {
  test.each([
    `import p from 'proviso'; p.guard(${found});`,
    `import p = require('proviso'); p.guard(${found});`,
    `import { 'guard' as g } from 'proviso'; g(${found});`,
    `const p = require('proviso'); p['guard'](${found});`,
    `const { guard } = await import('proviso'); guard(${found});`,
    `import * as p from 'proviso'; const checks = { guard: p.guard }; checks.guard(${found});`,
  ])('are known however they are imported: %s', (code) => {
    expect(lint(code, { imports: '' })).toEqual(marked(code, message));
  });

  test.each([
    `import * as p from 'other'; p.guard(${ignored});`,
    `import p = require('other'); p.guard(${ignored});`,
    `import p = Other.Checks; p.guard(${ignored});`,
    `import { contract as p } from 'proviso'; p.guard(${ignored});`,
    `require('other').guard(${ignored});`,
    `require().guard(${ignored});`,
    `load('proviso').guard(${ignored});`,
    `(await import('other')).guard(${ignored});`,
    `(await load('proviso')).guard(${ignored});`,
    `const [guard] = require('proviso'); guard(${ignored});`,
    `import * as p from 'proviso'; p[guard](${ignored});`,
  ])('are not confused with others of the same name: %s', (code) => {
    expect(lint(code, { imports: '' })).toEqual(clean(code));
  });
});

describe('a condition', () => {
  test.each([
    `contract({ invariants: ${found} });`,
    `contract({ old: ${found} });`,
    `contract({ 'requires': ${found} });`,
    `contract({ requires: strict ? ${found} : ${found} });`,
    `contract({ requires: { [first]: ${found}, [second]: ${found} } });`,
    `const shared = [${found}]; contract({ requires: [, ...shared] });`,
    `const shared = { requires: ${found} }; contract({ ...shared });`,
    `const rules = { a: ${found}, b: ${ignored} }; contract({ requires: rules.a });`,
    'function rule({ input }) { return «input.pop()»; } guard(rule);',
    'function rule(call: Call): boolean; function rule({ input }) { return «input.pop()»; } guard(rule);',
    `type Rule = unknown; const Rule = ${found}; guard(Rule);`,
    `const rule = ${found}; guard(rule); contract({ requires: rule });`,
  ])('is reported once, wherever the file keeps it: %s', (code) => {
    expect(lint(code)).toEqual(marked(code, message));
  });

  test.each([
    `contract({ [requires]: ${ignored} });`,
    `const rules = { a: ${ignored} }; guard(rules[a]);`,
    `const shared = { requires: ${ignored} }; contract({ ...shared, requires: ok });`,
    `router.route('/').method('get', { requires: ${ignored} });`,
    `route('/').method('get', { requires: ${ignored} });`,
    `router.method('get', { requires: ${ignored} });`,
    'withContract(); contract(); guard();',
  ])('is not guessed at: %s', (code) => {
    expect(lint(code)).toEqual(clean(code));
  });
});

test.each([
  'const a = a.b; guard(a);',
  'const a = { b: a.b }; guard(a.b);',
  'const a = { ...a }; contract(a);',
  'const a = [a]; guard(a);',
  "const a = a.method('m', {});",
])('constants that refer to themselves do not stop the linter: %s', (code) => {
  expect(lint(code)).toEqual(clean(code));
});

describe('with types', () => {
  const project = {
    'all.ts': "export * from 'proviso';",
    'renamed.ts': "export { guard as check } from 'proviso';",
    'own.ts': 'export function guard(rule: unknown) {}',
    'circle.ts': "export { guard } from './circle';",
    'contracts.ts': `
      export declare const Stack: { '~interface': {}; method(name: string, options: {}): void };
      export declare const router: { method(name: string, options: {}): void };`,
  };

  test.each([
    `import { guard } from './all'; guard(${found});`,
    `import { guard as check } from './all'; check(${found});`,
    `import * as all from './all'; all.guard(${found});`,
    `import * as renamed from './renamed'; renamed.check(${found});`,
    `import { Stack } from './contracts'; Stack.method('push', { requires: ${found} });`,
  ])('re-exports and interface contracts from other files are followed: %s', (code) => {
    expect(lint(code, { imports: '', project })).toEqual(marked(code, message));
  });

  test.each([
    `import { guard } from './own'; guard(${ignored});`,
    `import * as own from './own'; own.guard(${ignored});`,
    `import { guard } from './circle'; guard(${ignored});`,
    `import { guard } from './missing'; guard(${ignored});`,
    `import * as missing from './missing'; missing.guard(${ignored});`,
    `import { router } from './contracts'; router.method('get', { requires: ${ignored} });`,
  ])("what is not Proviso's is left alone: %s", (code) => {
    expect(lint(code, { imports: '', project })).toEqual(clean(code));
  });
});
