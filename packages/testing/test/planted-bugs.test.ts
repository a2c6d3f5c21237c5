import { checkContracts } from 'proviso/testing';
import { paste, printedSequence, rejectionOf } from './outcome';
import * as lifeCycles from './planted/life-cycles';
import * as money from './planted/money';
import * as state from './planted/state';

const classes = { ...money, ...state, ...lifeCycles };

const shortest: Record<keyof typeof classes, number> = {
  account: 1,
  shipping: 1,
  bill: 1,
  till: 1,
  interest: 1,
  payments: 3,
  bank: 2,
  cart: 2,
  flight: 3,
  subscription: 3,
  ring: 9,
  cache: 4,
  room: 2,
  leaderboard: 2,
  pager: 1,
  meter: 1,
  order: 7,
  claim: 7,
};

// PLANTED_SEEDS=100 measures the rates in docs/performance.md.
const seeds = Array.from({ length: Number(process.env.PLANTED_SEEDS ?? 1) }, (_, index) => index + 1);
// A pass takes every run, so only a measurement pays for the default number.
const twinRuns = process.env.PLANTED_SEEDS ? undefined : 40;
const headline = (error: unknown) => String(error).split('\n')[0];

describe.each(Object.keys(classes) as (keyof typeof classes)[])('%s', (name) => {
  test.each(seeds)('the bug is found, shrunk, and reproduced by the printed code (seed %i)', async (seed) => {
    const Class: new (...args: never) => object = classes[name](true);
    const failure = await rejectionOf(checkContracts(Class, { seed }));

    expect(failure.code).toBe('CHECK_FAILED');
    expect(headline(await paste(failure, { [Class.name]: Class }))).toBe(headline(failure.cause));
    expect(printedSequence(failure).split('\n').slice(1)).toHaveLength(shortest[name]);
  });

  test.each(seeds)('the sound twin passes (seed %i)', async (seed) => {
    const Class: new (...args: never) => object = classes[name](false);
    await expect(
      checkContracts(Class, { seed, runs: name in lifeCycles ? undefined : twinRuns }),
    ).resolves.toBeUndefined();
  });
});

test.each([
  ['account', 'const account = new Account(1);\naccount.withdraw(1);'],
  ['shipping', 'const shipping = new Shipping();\nshipping.feeFor(4999);'],
  ['cart', 'const cart = new Cart();\ncart.add(1);\ncart.remove(0);'],
  [
    'payments',
    'const payments = new Payments();\nconst result1 = await payments.charge(1);\n' +
      'await payments.refund(result1.id, 1);\nawait payments.refund(result1.id, 1);',
  ],
] as const)('the values are shrunk too: %s', async (name, sequence) => {
  const Class: new (...args: never) => object = classes[name](true);
  expect(printedSequence(await rejectionOf(checkContracts(Class, { seed: 2 })))).toBe(sequence);
});
