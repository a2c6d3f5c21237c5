import { checkContracts } from 'proviso/testing';
import { paste, printedSequence, rejectionOf } from './outcome';
import * as races from './planted/races';

const { ticketsModel, ...classes } = races;
const shortest = { microtask: 2, immediate: 2, timer: 2, wallet: 2, queue: 2, mutex: 3, deadlock: 2, tickets: 2 };

// PLANTED_SEEDS=10 measures the rates in docs/performance.md.
const seeds = Array.from({ length: Number(process.env.PLANTED_SEEDS ?? 1) }, (_, index) => index + 1);
const headline = (error: unknown) => String(error).split('\n')[0];

describe.each(Object.keys(classes) as (keyof typeof classes)[])('%s', (name) => {
  const options = { concurrency: 2, timeoutMs: 200, ...(name === 'tickets' && { model: ticketsModel }) };

  test.each(seeds)(
    'the race is found, shrunk, and reproduced by the printed code (seed %i)',
    async (seed) => {
      const Class: new () => object = classes[name](true);
      const failure = await rejectionOf(checkContracts(Class, { ...options, seed }));

      expect(failure.code).toBe('CHECK_FAILED');
      const expected =
        name === 'tickets' ? /AssertionError/ : failure.cause ? headline(failure.cause)! : /did not settle/;
      expect(headline(await paste(failure, { [Class.name]: Class }))).toMatch(expected);
      expect(printedSequence(failure).match(new RegExp(`\\b${Class.name.toLowerCase()}\\.\\w+\\(`, 'g'))).toHaveLength(
        shortest[name],
      );
    },
    30_000,
  );

  test.each(seeds)(
    'the sound twin passes (seed %i)',
    async (seed) => {
      const Class: new () => object = classes[name](false);
      for (const concurrency of [2, 3]) {
        await expect(checkContracts(Class, { ...options, concurrency, seed, runs: 20 })).resolves.toBeUndefined();
      }
    },
    30_000,
  );
});
