import { inspect } from 'node:util';
import { configure, ContractError, exists, forAll, guard, invariant, withContract } from 'proviso';
import { misuseOf, rejectionOf, tick, violationOf } from '../contract/caught';

/** The lines under the condition's source. */
const valuesIn = ({ message }: Error) =>
  message
    .split('\n')
    .slice(1)
    .filter((line) => /^ {2}[\w .[\]()]+ = /.test(line))
    .map((line) => line.trim());
const shownFor = (requires: unknown, input: unknown) =>
  valuesIn(violationOf(() => withContract((given: unknown) => given, { requires: requires as never })(input)));
type Numbers = { input: number[] };
const positive = (n: number) => n > 0;

describe('forAll and exists', () => {
  it('take any iterable, stop at the first answer that decides, and give a boolean', () => {
    const test = jest.fn(positive);
    expect([
      forAll(new Set([1, 0, 2]), test),
      exists([0, 1, 2].values(), test),
      forAll([], test),
      exists([], test),
    ]).toEqual([false, true, true, false]);
    expect(test.mock.calls).toEqual([
      [1, 0],
      [0, 1],
      [0, 0],
      [1, 1],
    ]);
    expect(forAll(new Array(2), (item) => item !== undefined)).toBe(false);
  });

  it('find an item at each position of an array, and test each item before it once', () => {
    for (let length = 0; length < 11; length++) {
      for (let bad = 0; bad <= length; bad++) {
        const items = Array.from({ length }, (_, index) => index);
        const seen: number[] = [];
        expect(forAll(items, (item, index) => seen.push(item) > 0 && index !== bad)).toBe(bad === length);
        expect(seen).toEqual(items.slice(0, bad + 1));
      }
    }
  });

  it.each(Object.entries({ forAll, exists }))('refuse what could pass by accident: %s', (name, quantifier) => {
    expect(misuseOf(() => quantifier([1], (async () => false) as never))).toBe(
      `The test of ${name} must return true or false, but returned a promise.`,
    );
    expect(misuseOf(() => quantifier({} as never, () => true))).toBe(`${name} takes an iterable, but got an object.`);
    expect(misuseOf(() => quantifier([], undefined as never))).toBe(`${name} takes a test, but got undefined.`);
  });

  it('show the item in a predicate, in a guard, through a helper and in a rule', () => {
    const all = (list: number[]) => forAll(list, positive);
    for (const requires of [
      ({ input }: Numbers) => input.length > 0 && forAll(input, positive),
      guard(({ input }: Numbers) => all(input)),
    ]) {
      expect(shownFor(requires, [1, 2, -3, -4])[0]).toBe('forAll failed at item [2] = -3');
    }
    @invariant((order) => forAll(order.rows, (row) => forAll(row, positive)))
    class Order {
      rows = [[1], [2, 0]];
    }
    expect(valuesIn(violationOf(() => new Order())).slice(0, 2)).toEqual([
      'forAll failed at item [1] = [2, 0]',
      'forAll failed at item [1][1] = 0',
    ]);
  });

  it('show the named field of a wide item', () => {
    const item = { ...Object.fromEntries([...'abcdefghijk'].map((key) => [key, 0])), total: -42 };
    expect(
      shownFor(({ input }: { input: (typeof item)[] }) => forAll(input, (line) => line.total > 0), [item])[1],
    ).toBe('item [0].total = -42');
  });

  it.each<[string, unknown]>([
    [
      'an earlier condition',
      [({ input }: Numbers) => forAll(input, positive) || true, ({ input }: Numbers) => input.includes(9)],
    ],
    [
      'an earlier condition, before one without calls',
      [({ input }: Numbers) => forAll(input, positive) || true, ({ input }: Numbers) => input.length > 9],
    ],
    ['a negation', ({ input }: Numbers) => !forAll(input, positive) && input.includes(9)],
    ['exists', ({ input }: Numbers) => exists([input], (list) => forAll(list, positive))],
  ])('show no item from %s', (_, requires) => {
    expect(shownFor(requires, [0]).join()).not.toContain('failed at');
  });

  it("keep each async call's own item", async () => {
    const check = withContract(async (_list: number[]) => {}, {
      requires: async ({ input }) => (await Promise.resolve(), forAll(input, positive)),
    });
    const errors = await Promise.all(
      [[-1], [1, -2], [1]].map((list) =>
        check(list).then(
          () => new Error(),
          (error: Error) => error,
        ),
      ),
    );
    expect(errors.map((error) => valuesIn(error)[0])).toEqual([
      'forAll failed at item [0] = -1',
      'forAll failed at item [1] = -2',
      undefined,
    ]);
    await tick();
    expect((await rejectionOf(check([0]))).message).toContain('item [0] = 0');
  });

  it('mask an item, and show none while values are hidden', () => {
    const requires = ({ input }: { input: { tokens: string[] } }) => forAll(input.tokens, (each) => each.length > 9);
    expect(shownFor(requires, { tokens: ['hunter2'] })).toEqual([
      'forAll failed at item [0] = [masked]',
      'input.tokens = [masked]',
      'given = { tokens: [masked] }',
    ]);
    configure({ showValues: false });
    expect(shownFor(requires, { tokens: [''] })).toEqual([]);
  });
});

describe('the parts that a condition names', () => {
  it('are shown on input, args, result and old, however they are written', () => {
    const deep = { a: { b: { c: { d: { e: 5 } } } }, list: [7, 8] };
    const run = withContract((_first: typeof deep, _second: typeof deep) => deep, {
      old: () => deep,
      ensures: ({ input: { a }, args, result, old }) =>
        a.b.c.d.e + args[1].list[1]! + result?.list.length + old.list.map(Number)[0]! < 0,
    });
    expect(valuesIn(violationOf(() => run(deep, deep))).slice(0, 4)).toEqual([
      'input.a.b.c.d.e = 5',
      'args[1].list[1] = 8',
      'result.list.length = 2',
      'old.list = [7, 8]',
    ]);
  });

  it('end at a secret', () => {
    const requires = ({ input }: { input: { credentials: { user: string } } }) => input.credentials.user === '';
    expect(shownFor(requires, { credentials: { user: 'ann' } })[0]).toBe('input.credentials = [masked]');
  });

  it('are the whole object if there are none', () => {
    @invariant((range) => range.isValid())
    class Range {
      low = 2;
      high = 1;
      isValid() {
        return this.low <= this.high;
      }
    }
    expect(valuesIn(violationOf(() => new Range()))).toEqual(['self = Range { low: 2, high: 1 }']);
  });
});

it('names each argument, also a destructured one and the rest', () => {
  const run = withContract((id: number, { x }: { x: number }, ...more: number[]) => [id, x, more], {
    requires: () => false,
  });
  expect(valuesIn(violationOf(() => run(1, { x: 2 }, 3, 4)))).toEqual([
    'id = 1',
    'args[1] = { x: 2 }',
    'more = [3, 4]',
  ]);
});

it('shows a value object in its own words, unless these fail or may hold a secret', () => {
  class Money {
    #cents = 1250;
    toString() {
      return `${this.#cents / 100} EUR\n`;
    }
  }
  class Hooked extends Money {
    [inspect.custom]() {
      return { short: true };
    }
  }
  class Broken {
    n = 1;
    toString() {
      throw new Error('no');
    }
  }
  class Login {
    password = 'hunter2';
    toString() {
      return this.password;
    }
  }
  expect(
    shownFor(() => false, [new Money(), new Hooked(), new Broken(), new Login(), new URL('db://a:hunter2@host')]),
  ).toEqual([
    'given = [Money "12.5 EUR\\n", { short: true }, Broken { n: 1 }, Login { password: [masked] }, URL "db://a:[masked]@host"]',
  ]);
});

it('JSON has the name and the message of an error', () => {
  const violation = violationOf(withContract(() => {}, { requires: () => false }));
  for (const error of [violation, new ContractError('No')]) {
    expect(JSON.parse(JSON.stringify(error))).toMatchObject({
      name: error.name,
      message: error.message,
      code: error.code,
    });
  }
});
