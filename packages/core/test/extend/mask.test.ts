import { withContract } from 'proviso';
import { mask } from 'proviso/extend';

const range = (length: number) => Array.from({ length }, (_, index) => index);
const nested = (depth: number, core: unknown): unknown => (depth === 0 ? core : [nested(depth - 1, core)]);

it.each([undefined, null, true, 0, 1.5, 'text', { a: [1, { b: null }] }])('keeps %p', (value) => {
  expect(mask(value)).toStrictEqual(value);
});

it.each<[unknown, unknown]>([
  [2n, '2n'],
  [Infinity, 'Infinity'],
  [Symbol('id'), 'Symbol(id)'],
  [() => 1, '[function]'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [new Set([1]), [1]],
  [
    new Map([
      ['a', 1],
      ['token', 2],
    ]),
    { a: 1, token: '[masked]' },
  ],
  [Buffer.from('abc'), '[Buffer of 3 bytes]'],
])('%#: gives JSON a form for what has none', (value, copy) => {
  expect(mask(value)).toEqual(copy);
});

it('masks on a copy', () => {
  const user = { keys: [{ apiKey: 'k' }] };
  expect(mask(user)).toEqual({ keys: [{ apiKey: '[masked]' }] });
  expect(user.keys[0]!.apiKey).toBe('k');
});

it('keeps __proto__ as a key', () => {
  expect(JSON.stringify(mask(JSON.parse('{"__proto__":{"admin":true}}')))).toBe('{"__proto__":{"admin":true}}');
});

it('survives cycles, getters that throw or have contracts, and revoked proxies', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const value: Record<string, unknown> = Object.defineProperties(
    { proxy },
    {
      broken: { enumerable: true, get: () => JSON.parse('{') },
      checked: { enumerable: true, get: withContract(() => 1, { ensures: () => false }) },
    },
  );
  value.self = value;
  expect(mask(value)).toEqual({ proxy: '[unreadable]', broken: '[unreadable]', checked: 1, self: '[circular]' });
});

describe('the bounds', () => {
  it('are 1,000 characters', () => {
    const text = 'x'.repeat(1000);
    expect(mask([text, `${text}x`, { [`${text}x`]: 1 }, new Error(text)])).toEqual([
      text,
      `${text}…`,
      { [`${text}…`]: 1 },
      `[Error: ${text.slice(8)}…`,
    ]);
  });

  it('are 100 entries', () => {
    expect(mask(range(100))).toEqual(range(100));
    expect(mask(range(101))).toEqual([...range(100), '… 1 more']);
    expect(mask({ ...range(102) })).toEqual({ ...range(100), '…': '… 2 more' });
  });

  it('are 10 levels', () => {
    expect([mask(nested(10, 1)), mask(nested(11, 1))]).toEqual([nested(10, 1), nested(10, '…')]);
  });

  it('are 1,000 values in all', () => {
    expect(mask(Array(11).fill(range(100)))).toEqual([...Array(9).fill(range(100)), [...range(89), '… 11 more'], '…']);
    expect((mask([...Array(9).fill(range(100)), range(88), [1]]) as unknown[]).pop()).toBe('…');
  });
});

it.each(['passwd', 'pin', 'userPIN', 'newPin', 'PINCode', 'user_pin', 'pin2'])('%s is the name of a secret', (name) => {
  expect(mask({ [name]: 1 })).toEqual({ [name]: '[masked]' });
});
