import { changes, clean, lint, marked } from './linting';

const condition = (body: string) => `contract({ ensures: ({ self, input, args, result }) => ${body} });`;
const inClass = (members: string, body: string) =>
  `class A { ${members} @contract({ requires: ({ self, input }) => ${body} }) m() {} }`;

describe('a change', () => {
  test.each(['sort', 'reverse'])('by %s gets the advice to work on a copy', (method) => {
    const code = condition(`«self.xs.${method}()»`);
    expect(lint(code)).toEqual(
      marked(code, `This condition reorders self.xs in place. Write [...self.xs].${method}(…) to work on a copy.`),
    );
  });

  test.each([
    '«self.n» += 1',
    'delete «self.n»',
    '(«self.n» as number)++',
    '[«self.a», , «self.b» = 1, ...«self.c»] = input',
    '({ a: «self.a», ...«self.b» } = input)',
    '{ for («self.a» of input); for («self.b» in input); }',
  ])('is reported at the member that is written: %s', (body) => {
    expect(lint(condition(body))).toEqual(marked(condition(body), changes));
  });

  test.each([
    '{ «input.add(1)»; «input.clear()»; «input?.delete(1)»; }',
    '{ «input.setHours(0)»; «input.setUTCHours(0)»; «input.setSeconds(0)»; «input.setMilliseconds(0)»; }',
    '«Object.defineProperty(input, key, {})» && «Reflect.deleteProperty(input, key)»',
  ])('is reported at the call that makes it: %s', (body) => {
    expect(lint(condition(body))).toEqual(marked(condition(body), changes('input')));
  });

  test.each([
    '!self.a && -self.b && typeof self.c',
    '({ a: self.a })',
    '{ const { [self.key]: a, b = self.b } = input; let c; c = self.c; }',
    '{ input.refill(); input.popular(); input.offset(); input.address(); input[method](); }',
    '{ MyObject.assign(input); Object.assigned(input); Object.assign(); Object.assign({}, input); }',
    '{ const Object = schema; return Object.assign(input); }',
  ])('is not seen in what only reads, or only has a similar name: %s', (body) => {
    expect(lint(condition(body))).toEqual(clean(condition(body)));
  });

  test('to something other than self, input, args and result is allowed', () => {
    const code = 'guard((call) => { call.seen = true; call.myself.n++; call.results.n++; });';
    expect(lint(code)).toEqual(clean(code));
  });
});

describe('an object that the condition was given', () => {
  test.each([
    '{ const { a = {} } = input; «a.n»++; }',
    '{ const [a] = args; «a.n»++; }',
    '{ const a = input.a ?? {}, b = input.b || {}, c = ok && input.c; «a.n»++; «b.n»++; «c.n»++; }',
    '{ for (const a of input) «a.n»++; }',
    '{ for (const a of [...input]) «a.n»++; }',
    '{ for (const a of input.slice().filter(ok).values()) «a.n»++; }',
    'input.every((a) => «a.n»++) && input.find((a) => «a.n»++) && input.findLastIndex((a) => «a.n»++)',
    'exists(input, (a) => «a.n»++)',
    '«input.at(0).n»++ + «self.byId.get(1).n»++ + «[...input].find(ok).n»++',
  ])('is followed through names, loops and callbacks: %s', (body) => {
    expect(lint(condition(body))).toEqual(marked(condition(body), changes));
  });

  test.each([
    '{ const a = input.a && {}, b = cache ?? input.b; a.n++; b.n++; }',
    '{ const { ...rest } = input; rest.n++; }',
    '{ for (const a of other) { a.n++; } }',
    '{ for (const a of [...input, other].slice(-1)) a.n++; }',
    '{ for (const a of [{ ...input }]) a.n++; for (const a of [,]) a.n++; }',
    '{ for (const a of input.map(copy)) a.n++; for (const a of input.slices()) a.n++; }',
    '{ for (const a of input.cloneAndreverse()) a.n++; for (const a of input[key]()) a.n++; }',
    '{ for (const a of input) var b; b.n++; }',
    'input.reduce((sum) => sum.n++, {}) && input.mapCopies((a) => a.n++) && input.remap((a) => a.n++)',
    'input.every((a, other) => other.n++)',
    'check(input, (a) => a.n++) && input[key]((a) => a.n++)',
    '{ const count = (a) => a.n++; }',
    'input.format().n++ + input.getCopy().n++ + input[key]().n++ + get().n++ + other.get().n++',
    'self.get(1).n++',
    'this.n++',
  ])('is not confused with a copy or another value: %s', (body) => {
    expect(lint(condition(body))).toEqual(clean(condition(body)));
  });

  test.each([
    '{ const a = a; a.n++; }',
    '{ const a = a.b; a.n++; }',
    '{ const a = a || b, c = b && c; a.n++; c.n++; }',
    '{ const a = a.at(0); a.n++; }',
    '{ for (const a of a) a.n++; }',
    '{ for (const a of [...[...a]]) a.n++; for (const a of a.slice().slice()) a.n++; }',
  ])('is not looked for without end: %s', (body) => {
    expect(lint(condition(body))).toEqual(clean(condition(body)));
  });
});

describe('a method whose result is used', () => {
  test.each([
    'items: Set<number>;',
    'items: WeakMap<object, number> = make();',
    'items: Array<number>;',
    'items: number[];',
    'items: Uint8Array;',
    'items: Uint8ClampedArray;',
    'items: BigInt64Array;',
    'items = [];',
    'items = new Map();',
  ])('changes a field that is declared as a built-in collection: %s', (field) => {
    const code = inClass(field, '«self.items.set(1)»');
    expect(lint(code)).toEqual(marked(code, changes('self.items')));
  });

  test.each([
    'items: ImmutableSet<number>;',
    'items: Settings;',
    'items: Immutable.List<number>;',
    'items: readonly number[];',
    'items = new List();',
    'items = new Immutable.Set();',
  ])('does not change a field that is declared as something else: %s', (field) => {
    const code = inClass(field, 'self.items.reverse()');
    expect(lint(code)).toEqual(clean(code));
  });

  test("is judged by a field's declaration only if it is called on that field", () => {
    const code = inClass('ids = new Set(); #xs = [];', 'self.ids.owner.add(1) && input.ids.add(1) && self.xs.add(1)');
    expect(lint(code)).toEqual(clean(code));
  });

  test('changes a private field that is a collection', () => {
    const code = inClass('#total = new Money(); #ids = new Set();', 'self.#total.add(1) && «self.#ids.add(1)»');
    expect(lint(code)).toEqual(marked(code, changes('self.#ids')));
  });

  test.each(['add() { return this.n++; }', 'add() { return this.state.xs.push(1); }'])(
    'changes self if its body does: %s',
    (method) => {
      const code = inClass(method, '«self.add(1)»');
      expect(lint(code)).toEqual(marked(code, changes('self')));
    },
  );

  test.each(['add() { const xs = []; xs.push(1); return xs; }', 'add() { return this.total.add(1); }', ''])(
    'does not change self otherwise: %s',
    (method) => {
      const code = inClass(method, 'self.add(1)');
      expect(lint(code)).toEqual(clean(code));
    },
  );
});

describe('the class of self', () => {
  test('shows which members are getters, which may give a copy', () => {
    const code = inClass('set xs(xs) {} get xs() { return []; }', 'self.xs.pop() + «input.xs.pop()»');
    expect(lint(code)).toEqual(marked(code, changes('input.xs')));
  });

  test.each([
    'class A { ids = new Set(); } export default invariant((a) => «a.ids.add(1)»)(A);',
    'export default invariant((a) => «a.ids.add(1)»)(class { ids = new Set(); });',
  ])('is known where an invariant is applied by a call: %s', (code) => {
    expect(lint(code, { javascript: true })).toEqual(marked(code, changes('a.ids')));
  });

  test.each([
    'class A { ids = new Set(); } register(A, invariant((a) => a.ids.add(1)));',
    'class A { ids = new Set(); m() { return invariant((a) => a.ids.add(1))(Other); } }',
  ])('is not guessed from a class nearby: %s', (code) => {
    expect(lint(code)).toEqual(clean(code));
  });
});

describe('a getter', () => {
  test('that is an invariant must not change its own `this`', () => {
    const code = `class A {
      @logged @invariant() get ok() {
        function count() { this.n++; }
        class Inner { n = this.m++; }
        return this.xs.every(() => «this.n»++);
      }
    }`;
    expect(lint(code)).toEqual(marked(code, changes));
  });

  test('that is not an invariant may', () => {
    const code = 'class A { @logged get a() { return this.n++; } @contract() get b() { return this.n++; } }';
    expect(lint(code)).toEqual(clean(code));
  });
});

test('`this` in a condition that is written as a method is not self', () => {
  const code = 'contract({ requires() { return this.n++; } });';
  expect(lint(code)).toEqual(clean(code));
});

describe('with types', () => {
  const types = `
    interface List { add(n: number): List; reverse(): List }
    interface Row extends Array<number> { add(n: number): Row }
    declare class Cart { get copy(): number[]; lines: number[] }`;
  const typed = (type: string, body: string) =>
    `${types} guard(<T extends Set<number>>({ input }: { input: ${type} }) => ${body});`;

  test.each(['Set<number> | undefined', 'Set<number> | List', 'T', 'Row'])('add changes a %s', (type) => {
    const code = typed(type, '«input.add(1)»');
    expect(lint(code, { project: {} })).toEqual(marked(code, changes('input')));
  });

  test.each(['List', 'List & { id: 1 }'])('pop does not change a %s', (type) => {
    const code = typed(type, 'input.pop()');
    expect(lint(code, { project: {} })).toEqual(clean(code));
  });

  test('a value of type any is judged by the name of the method', () => {
    const code = typed('any', '«input.xs.pop()» && input.xs.add(1)');
    expect(lint(code, { project: {} })).toEqual(marked(code, changes('input.xs')));
  });

  test('the getter of any object may give a copy', () => {
    const code = typed('Cart', 'input.copy.pop() + «input.lines.pop()»');
    expect(lint(code, { project: {} })).toEqual(marked(code, changes('input.lines')));
  });

  test('self may be a collection itself', () => {
    const code = `${types} invariant((ids: Set<number>) => «ids.add(1)»); invariant((list: List) => list.add(1));`;
    expect(lint(code, { project: {} })).toEqual(marked(code, changes('ids')));
  });
});
