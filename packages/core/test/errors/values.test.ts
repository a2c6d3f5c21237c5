import { withContract } from 'proviso';
import { violationOf } from '../contract/caught';

function shown(value: unknown) {
  const { message } = violationOf(withContract(() => {}, { old: () => value, ensures: () => false }));
  return message.slice(message.indexOf('old = ') + 6);
}

const range = (length: number) => Array.from({ length }, (_, index) => index);
const TEN = range(10).join(', ');

class Money {
  cents = 5;
}
class Lines extends Array {}

describe('a value', () => {
  it.each<[unknown, string]>([
    [undefined, 'undefined'],
    [null, 'null'],
    [false, 'false'],
    [NaN, 'NaN'],
    [0, '0'],
    [-0, '-0'],
    [12n, '12n'],
    [Symbol('id'), 'Symbol(id)'],
    ['a "b"\n\u2029', '"a \\"b\\"\\n\\u2029"'],
    [() => 1, '[function]'],
    [[], '[]'],
    [{}, '{}'],
    [Object.create(null), '{}'],
    [new (class {})(), '{}'],
    [{ a_$1: [1, { b: 2 }], 'c d': 3, '': 4 }, '{ a_$1: [1, { b: 2 }], "c d": 3, "": 4 }'],
    [new Money(), 'Money { cents: 5 }'],
    [Lines.of(1), 'Lines [1]'],
    [new Set([1, 'a']), 'Set [1, "a"]'],
    [
      new Map<unknown, number>([
        ['a', 1],
        [2, 2],
        [{}, 3],
      ]),
      'Map { a: 1, 2: 2, "[key 2]": 3 }',
    ],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [new Date(NaN), 'Invalid Date'],
    [new RangeError('too\nfar'), '[RangeError: too\\nfar]'],
    [new String('text'), '[String]'],
    [new Uint16Array(4), '[Uint16Array of 8 bytes]'],
    [new ArrayBuffer(3), '[ArrayBuffer of 3 bytes]'],
  ])('%#: is shown on one line', (value, text) => {
    expect(shown(value)).toBe(text);
  });
});

describe('a large value', () => {
  it.each<[string, unknown, string]>([
    ['80 characters', 'x'.repeat(80), `"${'x'.repeat(80)}"`],
    ['81 characters', 'x'.repeat(81), `"${'x'.repeat(80)}…"`],
    ['a pair of surrogates on the cut', `😀${'x'.repeat(77)}😀`, `"😀${'x'.repeat(77)}…"`],
    ['a long key', { ['k'.repeat(81)]: 1 }, `{ "${'k'.repeat(80)}…": 1 }`],
    ['a long error', new Error('x'.repeat(100)), `[Error: ${'x'.repeat(72)}…`],
    ['a long symbol', Symbol('x'.repeat(100)), `Symbol(${'x'.repeat(93)}…`],
    ['10 items', range(10), `[${TEN}]`],
    ['11 items', range(11), `[${TEN}, … 1 more]`],
    ['a set', new Set(range(12)), `Set [${TEN}, … 2 more]`],
    [
      'a map',
      new Map(range(12).entries()),
      `Map { ${range(10)
        .map((n) => `${n}: ${n}`)
        .join(', ')}, … 2 more }`,
    ],
    [
      'an object',
      { ...range(12) },
      `{ ${range(10)
        .map((n) => `${n}: ${n}`)
        .join(', ')}, … 2 more }`,
    ],
    ['a billion holes', new Array(1e9), `[${'undefined, '.repeat(10)}… 999999990 more]`],
    ['4 levels', [[[[1]]]], '[[[[1]]]]'],
    ['5 levels', [[[[[1]]]]], '[[[[…]]]]'],
    [
      '31 objects',
      range(3).map(() => range(9).map(() => [])),
      `[${`[${'[], '.repeat(8)}[]], `.repeat(2)}[${'[], '.repeat(8)}…]]`,
    ],
    ['a long line', Array(6).fill('x'.repeat(80)), `${`[${`"${'x'.repeat(80)}", `.repeat(6)}`.slice(0, 400)}…`],
    ['a huge bigint', 2n ** 1023n, '[huge bigint]'],
    ['a large bigint', 2n ** 1022n, `${2n ** 1022n}n`],
  ])('is cut: %s', (_, value, text) => {
    expect(shown(value)).toBe(text);
  });

  it('may be an argument of 100 MB', () => {
    const upload = withContract((..._parts: unknown[]) => {}, { requires: () => false });
    const { message } = violationOf(() => upload('x'.repeat(100e6), Buffer.alloc(100e6)));
    expect(message.split('\n  ').pop()).toBe(`_parts = ["${'x'.repeat(80)}…", [Buffer of 100000000 bytes]]`);
  });
});

describe('a hostile value', () => {
  it('may be a cycle, which a repeat is not', () => {
    const shared = { n: 1 };
    const node: Record<string, unknown> = { a: shared, b: shared };
    node.next = [node];
    expect(shown(node)).toBe('{ a: { n: 1 }, b: { n: 1 }, next: [[circular]] }');
  });

  it('may have a getter that throws', () => {
    const value = {
      get a() {
        throw new Error('no');
      },
      b: 1,
    };
    expect(shown(value)).toBe('{ a: [unreadable], b: 1 }');
  });

  it('may be a revoked proxy', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(shown([proxy, 1])).toBe('[[unreadable], 1]');
    expect(
      violationOf(() => withContract((_value: unknown) => {}, { name: 'setToken', requires: () => false })(proxy))
        .message,
    ).toMatch(/\n {2}_value = \[masked\]$/);
  });

  it('is asked for its own text once, and never for its JSON', () => {
    const [toString, toJSON] = [jest.fn(), jest.fn()];
    expect(shown(Object.create({ toString, toJSON }))).toBe('{}');
    expect(toString).toHaveBeenCalledTimes(1);
    expect(toJSON).not.toHaveBeenCalled();
  });
});
