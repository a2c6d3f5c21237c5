import { ContractViolationError, invariant } from 'proviso';
import { assert, expect, test } from 'vitest';
import { comparesTheRecord, Till } from './till.ts';

function messageOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    return (error as Error).message;
  }
  throw new Error('Nothing was thrown.');
}

test('matchers and snapshots see an ordinary object', () => {
  expect(new Till()).toEqual({ cash: 5, owner: { name: 'shop' } });
  expect(new Till()).toStrictEqual(new Till());
  expect(new Till()).toMatchInlineSnapshot(`
    Till {
      "cash": 5,
      "owner": {
        "name": "shop",
      },
    }
  `);
  expect(() => new Till().pay(6)).toThrow(ContractViolationError);
});

test.each<(object: object) => void>([
  (object) => expect(object).toEqual({ n: 6 }),
  (object) => expect(object).toStrictEqual({ n: 5 }),
  (object) => expect([object]).toBe(1),
  (object) => expect(object).toHaveProperty('missing'),
  (object) => assert.isNull(object),
])('a failing matcher says what it says of a class without an invariant: %s', (match) => {
  for (const Base of [Object, Map, RegExp] as (new () => object)[]) {
    const define = () =>
      class Box extends Base {
        n = 5;
      };
    const Checked = invariant(() => true)(define());
    expect(messageOf(() => match(new Checked()))).toBe(messageOf(() => match(new (define())())));
  }
});

test('a message shows the condition as it was written', () => {
  const linesOf = (action: () => unknown) => messageOf(action).split('\n  ').slice(1);
  const [source, ...values] = linesOf(() => new Till().pay(6));
  expect(source).toMatch(/^\(?till\)? => till.cash >= 0 && till.cash <= MOST$/);
  expect(values).toEqual(['cash = -1', 'amount = 6']);
  expect(messageOf(() => new Till().pay(0)).replace(/\s+/g, ' ')).toContain(
    '({ input }) => isWhole(input) && (input > 0 || input === -1) ',
  );
  expect(messageOf(() => new Till().fill(0))).not.toMatch(/cov_|__vi/);
  expect(messageOf(() => (new Till().owner = { name: '' }))).not.toMatch(/cov_|__vi/);
});

test('a condition that compares the whole call record is refused', () => {
  expect(comparesTheRecord).toThrow('compares id, which is the whole call record');
});
