import { clean, lint, marked } from './linting';

const live = (value: string) =>
  `old keeps ${value} itself, so ensures sees its contents after the call. ` +
  `Return the values that ensures needs, or a copy such as structuredClone(${value}).`;

interface Parts {
  readonly old?: string;
  readonly ensures?: string;
  readonly body?: string;
  readonly members?: string;
}

const method = ({ old = '«self.xs»', ensures = 'old.length', body = 'this.xs.push(x);', members = '' }: Parts) =>
  `class A {
    ${members}
    @contract({ old: ({ self, input }) => ${old}, ensures: ({ self, input, old }) => ${ensures} })
    m(x) { ${body} }
  }`;

function expectMarked(parts: Parts): void {
  const code = method(parts);
  expect(lint(code)).toEqual(marked(code, live));
}

describe('what old returns', () => {
  test.each<Parts>([
    { old: '{ if (!input) return; if (input.all) return «self.xs»; throw self.xs; }' },
    { old: '{ const xs = self.xs; return «xs»; }' },
    { old: '({ n: self.xs.length, xs: «self.xs», same: self.xs })', ensures: 'old.xs.length' },
    { old: '({ ...rest, [key]: self.xs, a: { xs: «self.xs» } })', ensures: 'old.a.xs.length' },
  ])('is reported where it is the object itself: %j', expectMarked);

  test.each<Parts>([
    { old: '{ const get = () => { return self.xs; }; return [...get()]; }' },
    { old: '{ const a = { a }; return a; }' },
    { old: 'self.xs[x]', body: 'this.xs[y].push(1);' },
    { old: 'self.xs.at(0)', body: 'this.xs.at(1).push(1);' },
    { old: '{ const [xs] = self.rows; return xs; }', body: 'const [, xs] = this.rows; xs.push(1);' },
  ])('is left alone where it may be another: %j', expectMarked);

  test('is reported once, however many contracts share it', () => {
    const code = `
      const options = { old: ({ input }) => «input», ensures: ({ old }) => old.length };
      withContract((xs) => { xs.push(1); }, options);
      withContract((xs) => { xs.pop(); }, options);`;
    expect(lint(code)).toEqual(marked(code, live));
  });
});

describe('ensures', () => {
  test.each([
    'old[0]',
    'old!.length',
    'same(old, self.xs)',
    '[...old]',
    '{ for (const x of old) check(x); }',
    'old !== undefined && old.length',
    'MyObject.is(old)',
    'Object.isFrozen(old)',
    'input.hasAll(old)',
  ])('reads the contents in %s', (ensures) => expectMarked({ ensures }));

  test.each([
    'input[old]',
    'input.old.length',
    'old()',
    'Object.is(old, self.xs)',
    'Array.isArray(old) && input.includes(old) && input.has(old) && input.indexOf(old)',
    '{ for (const x of input) old; }',
  ])('does not read the contents in %s', (ensures) => expectMarked({ old: 'self.xs', ensures }));

  const withClauses = (old: string, clauses: string) =>
    `withContract((xs) => { xs.push(1); }, { old: ({ input }) => ${old}, ${clauses} });`;

  test('needs only one condition that reads them', () => {
    const code = withClauses('«input»', 'ensures: [imported, () => true, ({ old }) => old.length]');
    expect(lint(code)).toEqual(marked(code, live));
  });

  test('is the only clause that counts', () => {
    const code = withClauses('input', 'requires: ({ old }) => old.length');
    expect(lint(code)).toEqual(clean(code));
  });
});

describe('the method', () => {
  test.each([
    'return this.xs[0] = x;',
    'this.xs.add(x);',
    'return this.xs.shift();',
    'other.push(x); this.xs.push(x); this.xs = [];',
  ])('changes the object in %s', (body) => expectMarked({ body }));

  test.each(['return this.xs.add(x);', 'return this.xs.reverse();', 'this.ys.push(x);', 'other.push(x);'])(
    'is not known to change the object in %s',
    (body) => expectMarked({ old: 'self.xs', body }),
  );

  test('may change its input', () => {
    expectMarked({ old: '«input.xs»', body: 'x.xs.push(1);' });
  });
});

describe('where the change is not in sight', () => {
  const compared = { ensures: 'self.xs.length > old.length', body: 'this.grow();' };

  test.each([
    'xs = [];',
    'xs = { length: 0 };',
    'xs: number[]; constructor() { this.xs = []; }',
    'xs = []; reset() { this.ys = []; this[key] = []; this.self = this; }',
  ])('an object that is compared with itself is reported: %s', (members) => expectMarked({ ...compared, members }));

  test.each(['xs: string;', "xs = '';", 'xs = []; grow() { this.xs = [...this.xs, 1]; }'])(
    'a field that may be a primitive, or that is replaced, is left alone: %s',
    (members) => expectMarked({ ...compared, old: 'self.xs', members }),
  );

  test('an object that is not compared with itself is left alone', () => {
    expectMarked({ old: 'self.xs', body: '', members: 'xs = [];' });
  });

  test.each(['input.xs', 'self.xs.name'])("the declaration of self's field says nothing about %s", (old) => {
    expectMarked({ old, ensures: `${old}.length > old.length`, body: '', members: 'xs = [];' });
  });

  test('a field that an arrow function replaces is left alone', () => {
    expectMarked({ ...compared, old: 'self.xs', members: 'xs = []; grow = () => { this.xs = [1]; };' });
  });

  test.each([
    'const options = contract(OPTIONS);',
    'withContract(imported, OPTIONS);',
    "defineContract('C').method('m', OPTIONS);",
  ])('self is reported with no class or body to read: %s', (call) => {
    const code = call.replace('OPTIONS', '{ old: ({ self }) => «self», ensures: ({ self, old }) => self.n > old.n }');
    expect(lint(code)).toEqual(marked(code, live));
  });

  test('types tell that an input is a collection', () => {
    const code = `withContract(imported, {
      old: ({ input }: { input: Set<number> }) => «input»,
      ensures: ({ input, old }) => input.size > old.size,
    });`;
    expect(lint(code, { project: {} })).toEqual(marked(code, live));
  });
});
