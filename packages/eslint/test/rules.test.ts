import { join } from 'node:path';
import { Linter } from 'eslint';
import proviso from 'proviso/eslint';
import ts from 'typescript';
import { parser } from 'typescript-eslint';

const head = `import { contract, invariant, fulfills, withContract, defineContract, guard, sampled, forAll } from 'proviso';
import { refined } from 'proviso/verified';\n`;

const configWith = (parserOptions = {}): Linter.Config[] => [
  { files: ['**/*.ts'], languageOptions: { parser, parserOptions } },
  proviso.configs.recommended,
];

function lint(code: string, config = configWith(), file = 'main.ts') {
  return new Linter().verify(code, config, file).map(({ ruleId, message }) => ruleId?.slice(8) ?? message);
}

const method = (options: string, body = '', members = '') =>
  `class A { xs: number[] = []; ids = new Set(); ${members} @contract({ ${options} }) m(x) { ${body} } }`;
const grows = 'ensures: ({ self, old }) => self.xs.length === old.length + 1';
const parent = (decorator = '') =>
  `${decorator} class A { @contract({ requires: ok }) m() {} @contract({ requires: ok }) static s() {} }`;

const cases: Record<string, { wrong: string[]; sound: string[] }> = {
  'no-mutation-in-condition': {
    wrong: [
      method('requires: ({ self }) => self.xs.sort()[0] > 0'),
      method('requires: { label: (call) => call.self.n++ > 0 }'),
      method('ensures: [{ label: ({ result: r }) => (r.ok = true) }]'),
      method('requires: guard(({ self, input }) => !!self.ids.add(input))'),
      method('ensures: sampled(0.1, ({ result }) => forAll(result, (line) => delete line.x))'),
      method('requires({ input }) { const { xs } = input; return xs.pop(); }'),
      method('requires: ({ self }) => self.pop() > 0', '', 'pop() { return this.xs.pop(); }'),
      'const rule = (a) => a.xs.reverse(); @invariant({ rule }) class A {}',
      'class A { @invariant() get ok() { return this.n++ > 0; } }',
      'withContract(f, { requires: ({ args: [a] }) => Object.assign(a, {}) });',
      "const c = defineContract('C').method('a', {}); c.invariant((s) => s.n--);",
      "defineContract('C').method('a', { requires: ({ input }) => input.shift() });",
      "import * as p from 'proviso'; p.guard(({ input }) => input.pop());",
      "import { guard as g } from 'proviso'; g(({ input }) => input.pop());",
      "const { guard: g } = require('proviso'); g(({ input }) => input.pop());",
    ],
    sound: [
      method('requires: ({ self }) => [...self.xs].sort()[0] > self.xs.toSorted()[0] + self.xs.slice().pop()'),
      method('requires: ({ input }) => { let n = 0; const seen = []; for (const x of input) seen.push(x, n++); }'),
      method('requires: ({ input }) => { input = [...input]; return input.sort(); }'),
      method('ensures: ({ self, result, old }) => self.total.add(result).equals(old.sort())'),
      method('requires: ({ self }) => self.copy.sort()', '', 'get copy() { return [...this.xs]; }'),
      method('requires: ({ self }) => self.reverse()', '', 'reverse() { return other(); }'),
      method('rescue: ({ self }) => { self.xs.pop(); }'),
      'function f(guard) { guard(({ input }) => input.pop()); }',
      "import { guard as g } from 'other'; g(({ input }) => input.pop());",
      'const a = b, b = a; contract({ requires: a });',
    ],
  },
  'no-live-old': {
    wrong: [
      method(`old: ({ self }) => self.xs, ${grows}`),
      method('old: ({ self }) => self.xs, ensures: ({ result, old }) => result === old.at(-1)', 'return this.xs.pop()'),
      method('old: ({ self }) => ({ ids: self.ids }), ensures: (c) => c.self.ids.size > c.old.ids.size'),
      method('old: ({ self }) => self, ensures: ({ self, old }) => self.n > old.n'),
      `withContract((a) => { a.n++; }, { old: ({ input }) => input, ensures: ({ input, old }) => input.n > old.n });`,
    ],
    sound: [
      method(`old: ({ self }) => [...self.xs], ${grows}`, 'this.xs.push(x)'),
      method(`old: ({ self }) => self.xs, ${grows}`, 'this.xs = [...this.xs, x]'),
      method('old: ({ self }) => self.xs, ensures: ({ self, old }) => self.xs === old', 'this.xs.push(x)'),
      method('old: ({ self }) => self.xs, ensures: ({ self, old }) => Object.is(self.xs, old)', 'this.xs.push(x)'),
      method('old: ({ self }) => self.name, ensures: ({ self, old }) => self.name.length > old.length'),
    ],
  },
  'require-override-contract': {
    wrong: [
      `${parent()} class B extends A { m() {} }`,
      `import { Service } from 'other'; ${parent()} @Service() class B extends A { m() {} }`,
      `${parent()} class B extends A {} class C extends B { m() {} }`,
      `${parent('@contract()')} class B extends A { static s() {} }`,
      `${parent('@invariant(ok, { lazy: true })')} class B extends A { m() {} }`,
    ],
    sound: [
      ...['@contract()', '@invariant(ok)', '@fulfills(c)', '@ownDecorator()'].flatMap((decorator) => [
        `${parent(decorator)} class B extends A { m() {} }`,
        `${parent()} ${decorator} class B extends A { m() {} }`,
      ]),
      `${parent()} class B extends A { @contract() m() {} other() {} s() {} }`,
      `${parent()} const B = invariant(ok)(class extends A { m() {} });`,
      'class A extends Unknown { @contract({ requires: ok }) m() {} } class B extends A { m() {} }',
    ],
  },
  'no-bare-refined-is': {
    wrong: ['requires: P.is', 'ensures: { positive: P.is }', 'requires: [guard(P.is)]'].map(
      (options) => `const P = refined('P', s); ${method(options)}`,
    ),
    sound: [
      ...['requires: P', 'requires: ({ input }) => input.every(P.is)', 'requires: other.is'].map(
        (options) => `const P = refined('P', s); ${method(options)}`,
      ),
      "const P = refined('P', s); @invariant(P.is) class A {}",
    ],
  },
  'no-unchecked-new': {
    wrong: [
      '@invariant(ok) class M { plus() { return new M(); } }',
      '@contract({ requires: ok }) class M { static of() { return new M(); } }',
      'const M = invariant(ok)(class M { plus() { return new M(); } });',
    ],
    sound: [
      '@invariant(ok) class M { static of() { return new this(); } } const make = () => new M();',
      '@invariant(ok, { lazy: true }) class M { plus() { return new M(); } }',
      '@contract() class M { plus() { return new M(); } }',
      '@invariant(ok) class M { plus(M) { return new M(); } }',
      'const M = invariant(ok)(class { plus() { return new M(); } });',
    ],
  },
  'no-discarded-class': {
    wrong: ['invariant(ok)(A);', 'fulfills(c)(A);', 'const apply = invariant(ok); void apply(A);'],
    sound: ['export default fulfills(c)(A);', 'invariant(ok, { lazy: true })(A);', 'contract(o)(A.prototype, k, d);'],
  },
};

describe.each(Object.entries(cases))('%s', (rule, { wrong, sound }) => {
  test.each(wrong)('reports %s', (code) => expect(lint(head + code)).toEqual([rule]));
  test.each(sound)('accepts %s', (code) => expect(lint(head + code)).toEqual([]));
});

test('the fix uses the name that the file imported', () => {
  const code = (decorator: string) =>
    `import { contract as c } from 'proviso';\nclass A { @c({ requires: ok }) m() {} }\nclass B extends A {\n  ${decorator}m() {}\n}`;
  expect(new Linter().verifyAndFix(code(''), configWith(), 'main.ts').output).toBe(code('@c()\n  '));
});

describe('with types', () => {
  const base = `import { contract } from 'proviso';
    export { guard as check } from 'proviso';
    export class Open { @contract({ requires: () => true }) m() {} }
    @contract() export class Bound { @contract({ requires: () => true }) m() {} }
    @own() export class Custom { @contract({ requires: () => true }) m() {} }
    export declare class List { reverse(): List }`;

  function typedConfig(code: string) {
    const files = new Map([
      [join(process.cwd(), 'base.ts'), base],
      [join(process.cwd(), 'main.ts'), code],
    ]);
    const options = { strict: true, lib: ['lib.es2015.d.ts'], types: [] };
    const host = ts.createCompilerHost(options, true);
    host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
    host.fileExists = (file) => files.has(file);
    return configWith({ programs: [ts.createProgram([...files.keys()], options, host)] });
  }

  test.each([
    ['class B extends Open { m() {} }', ['require-override-contract']],
    ['class B extends Custom { m() {} }', []],
    ['class B extends Bound { m() {} }', []],
    ['check(({ input }: { input: Set<number> }) => input.add(1));', ['no-mutation-in-condition']],
    ['check(({ input }: { input: List }) => input.reverse());', []],
  ])('%s gives %j, and nothing without them', (line, expected) => {
    const code = `import { Bound, check, Custom, List, Open } from './base';\n${line}`;
    expect(lint(code, typedConfig(code))).toEqual(expected);
    expect(lint(code)).toEqual([]);
  });

  test('the fix adds the import', () => {
    const code = "'use server';\nimport { Open } from './base';\nclass B extends Open { m() {} }";
    const { range, text } = new Linter().verify(code, typedConfig(code), 'main.ts')[0]!.fix!;
    expect(code.slice(0, range[0]) + text + code.slice(range[1])).toBe(
      "'use server';\nimport { contract } from 'proviso';\nimport { Open } from './base';\nclass B extends Open { @contract() m() {} }",
    );
  });
});
