import { clean, fixed, lint, marked } from './linting';

const drops = (parent: string) => (name: string) =>
  `This override drops the contract of ${parent}.${name}. Write @contract() above it.`;

const checked = '@contract({ requires: ok })';
const parent = `class A { ${checked} m() {} }`;

describe('an override', () => {
  test.each([
    `class A { ${checked} m() {} n() {} } class B extends A { «m»() {} n() {} }`,
    `class A { ${checked} static m() {} } class B extends A { m() {} static «m»() {} }`,
    `class A { ${checked} [a]() {} } class B extends A { [«a»]() {} [b]() {} a() {} }`,
    `class A { ${checked} 'm'() {} } class B extends A { «m»() {} }`,
    `class A { ${checked} get m() {} } class B extends A { get «m»() {} set m(value) {} }`,
    `class A { @contract() ${checked} m() {} } class B extends A { «m»() {} }`,
    `${parent} class B extends A { m(): void; «m»() {} }`,
    `${parent} class B extends A { static {} n = 1; o; «m»() {} }`,
    `${parent} export default class extends A { «m»() {} }`,
    `${parent} class B extends A { «m»() {} } register(B); export default fulfills(c)(B);`,
    `class Base { ${checked} m() {} } class A extends Base { ${checked} m() {} } class B extends A { «m»() {} }`,
  ])('is reported at its name, with the nearest parent that has a contract: %s', (code) => {
    expect(lint(code)).toEqual(marked(code, drops('A')));
  });

  test('of a class without a name speaks of the parent', () => {
    const code = `const A = class { ${checked} m() {} }; class B extends A { «m»() {} }`;
    expect(lint(code)).toEqual(marked(code, drops('the parent')));
  });

  test.each([
    'class A { @contract() m() {} } class B extends A { m() {} }',
    'class A { @invariant(ok) get m() {} } class B extends A { get m() {} }',
    `class A { ${checked} #m() {} } class B extends A { #m() {} }`,
    `${parent} class B extends A { m = () => {}; }`,
    `${parent} class B extends A { @own m() {} }`,
    `${parent} class B extends A { m() {} } export default invariant(ok)(B);`,
    `@contract() ${parent} class B extends A {} class C extends B { m() {} }`,
    `class A extends B { ${checked} m() {} } class B extends A { m() {} }`,
  ])('is left alone if it drops nothing, or if that cannot be told: %s', (code) => {
    expect(lint(code)).toEqual(clean(code));
  });

  test('in plain JavaScript, which has no decorators, is left alone', () => {
    const code = 'class A { m() {} } class B extends A { m() {} }';
    expect(lint(code, { javascript: true })).toEqual(clean(code));
  });
});

describe('a decorator on the subclass', () => {
  test.each(['./own', '~/own', '#own', '@/own', 'proviso/extend'])('from %s may keep the contract', (module) => {
    const code = `import { own } from '${module}'; ${parent} @own() class B extends A { m() {} }`;
    expect(lint(code)).toEqual(clean(code));
  });

  test.each(["import * as nest from '@nestjs/common';", "import nest = require('nest');"])(
    'from another package does not: %s',
    (statement) => {
      const code = `${statement} ${parent} @nest.Injectable() class B extends A { «m»() {} }`;
      expect(lint(code)).toEqual(marked(code, drops('A')));
    },
  );
});

test('a lazy invariant does not bind subclasses, under whatever name it is applied', () => {
  const code = `const lazy = invariant(ok, { lazy: true }); @lazy ${parent} class B extends A { «m»() {} }`;
  expect(lint(code)).toEqual(marked(code, drops('A')));
});

describe('a parent in another file', () => {
  const imports = "import { A } from './parent';\n";
  const projectOf = (code: string) => ({
    'parent.ts': `
      import { contract, invariant, guard } from 'proviso';
      import * as proviso from 'proviso';
      import { guardAll } from 'proviso/extend';
      import { Service, Bare } from 'framework';
      ${code}`,
    'node_modules/proviso/extend.d.ts': 'export declare function guardAll(): any;',
    'node_modules/framework/index.d.ts': 'export declare function Service(): any; export declare function Bare(): any;',
  });
  const members = `{ ${checked} m() {} }`;

  test.each([
    `export class A { ${checked} public m() {} n() {} }`,
    'export class A { @proviso.contract({ requires: ok }) m() {} @contract() n() {} }',
    'const positive = contract({ requires: ok }); export class A { @positive m() {} @invariant(ok) n() {} }',
    `export class A { @Service() @Bare @(unknown.a) @(unknown.b()) ${checked} 'm'() {} @Service(1) n() {} }`,
    `@Service() @Bare export class A ${members}`,
    `@invariant(ok, { lazy: true }) export class A ${members}`,
    `export class A implements Shape ${members}`,
    `class Base {} export class A extends Base implements Shape ${members}`,
  ])('has its contracts read: %s', (file) => {
    const code = 'class B extends A { «m»() {} n() {} static m() {} }';
    expect(lint(code, { imports, project: projectOf(file) })).toEqual(marked(code, drops('A')));
  });

  test('has its static and computed members told apart', () => {
    const project = projectOf(`@contract() export class A { ${checked} static m() {} ${checked} static [a]() {} }`);
    const code = 'class B extends A { static «m»() {} static [«a»]() {} static [b]() {} }';
    expect(lint(code, { imports, project })).toEqual(marked(code, drops('A')));
  });

  test('passes on the contracts of its own parent', () => {
    const project = projectOf(`class Base ${members} export class A extends Base {}`);
    const code = 'class B extends A { «m»() {} }';
    expect(lint(code, { imports, project })).toEqual(marked(code, drops('Base')));
  });

  test('is called the parent if it has no name', () => {
    const code = "import A from './parent'; class B extends A { «m»() {} }";
    const project = projectOf(`export default class ${members}`);
    expect(lint(code, { imports: '', project })).toEqual(marked(code, drops('the parent')));
  });

  test("is read even if Proviso's own types are missing", () => {
    const project = {
      ...projectOf('export class A { @proviso.contract({ requires: ok }) m() {} }'),
      'node_modules/proviso/package.json': '{}',
    };
    const code = 'class B extends A { «m»() {} }';
    expect(lint(code, { imports, project })).toEqual(marked(code, drops('A')));
  });

  test.each([
    `@invariant(ok) export class A ${members}`,
    `@Service() @invariant(ok, { lazy: false }) export class A ${members}`,
    `function own() {} @Service() @own export class A ${members}`,
    `@guardAll() export class A ${members}`,
    `@contract() class Base {} export class A extends Base ${members}`,
  ])('may bind its subclasses: %s', (file) => {
    const code = 'class B extends A { m() {} }';
    expect(lint(code, { imports, project: projectOf(file) })).toEqual(clean(code));
  });

  test.each([
    `class Plain ${members} export const A: typeof Plain = wrap(Plain);`,
    `class Plain ${members} const Wrapped: typeof Plain = wrap(Plain); export class A extends Wrapped {}`,
    `class Plain ${members} declare function wrap(): typeof Plain; export class A extends wrap() {}`,
    `export class A extends Unknown ${members}`,
    `function Base() {} export class A extends Base ${members}`,
    `import { Entity } from './entity'; export class A extends Entity ${members}`,
    `class Base extends A {} export class A extends Base ${members}`,
  ])('is left alone if it or an ancestor cannot be read: %s', (file) => {
    const code = 'class B extends A { m() {} }';
    const project = { ...projectOf(file), 'entity.d.ts': 'export declare class Entity {}' };
    expect(lint(code, { imports, project })).toEqual(clean(code));
  });
});

describe('the fix', () => {
  const project = { 'parent.ts': `import { contract } from 'proviso'; export ${parent}` };
  const file = (head: string, decorator = '') =>
    `${head}\nimport { A } from './parent';\nclass B extends A { ${decorator}m() {} }`;

  test.each([
    ["import { guard, contract as c } from 'proviso';", '@c() '],
    ["import all, * as p from 'proviso';", '@p.contract() '],
    ["const { contract } = require('proviso');", '@contract() '],
  ])('after %s writes %s', (head, decorator) => {
    expect(fixed(file(head), { project })).toBe(file(head, decorator));
  });

  test.each([
    ["import { guard } from 'proviso';", 'contract'],
    ["import * as verified from 'proviso/verified';", 'contract'],
    ["import type * as p from 'proviso';", 'contract'],
    ["import { type contract } from 'proviso';", '_contract'],
    ["import { contract } from 'other';", '_contract'],
    ['const contract = 1, _contract = 2;', '__contract'],
  ])('after %s imports it as %s', (head, name) => {
    const specifier = name === 'contract' ? name : `contract as ${name}`;
    expect(fixed(file(head), { project })).toBe(
      `import { ${specifier} } from 'proviso';\n${file(head, `@${name}() `)}`,
    );
  });

  test('does not use an import that a parameter hides', () => {
    const code = (decorator: string) =>
      `import { contract } from 'proviso'; ${parent} (contract) => class extends A { ${decorator}m() {} };`;
    expect(fixed(code(''))).toBe(`import { contract as _contract } from 'proviso';\n${code('@_contract() ')}`);
  });

  test('puts the import after directives, and before other statements', () => {
    expect(fixed(file("'use server';\nstart();"), { project })).toBe(
      file("'use server';\nimport { contract } from 'proviso';\nstart();", '@contract() '),
    );
  });
});
