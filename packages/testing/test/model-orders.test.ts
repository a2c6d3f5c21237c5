import { contract, invariant } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { printedSequence, rejectionOf, verdictOf } from './outcome';
import { pair, Sleepers, ticks, atOnce } from './pairs';
import { never } from './schedules';

const NO_ORDER = 'No other order of the overlapping calls makes the model agree.';
const triple = { ...pair, concurrency: 3, maxCalls: 3, seed: 121 };

/** Calls that overlap get the given numbers, in the order in which they started. A call by itself gets the next one. */
function ticketsOf(...numbers: number[]) {
  @invariant(() => true)
  class Tickets {
    #started = 0;
    #busy = 0;
    #peak = 0;

    async next() {
      const place = this.#started++;
      this.#peak = Math.max(this.#peak, ++this.#busy);
      await ticks(3);
      this.#busy--;
      return this.#peak === numbers.length ? numbers[place] : place + 1;
    }
  }
  return Tickets;
}

function counting() {
  let last = 0;
  return { next: () => ++last };
}

test.each([
  [1, 2, 3],
  [1, 3, 2],
  [2, 1, 3],
  [3, 2, 1],
])('calls that overlap may take effect in any order: %i, %i, %i', async (...numbers) => {
  await expect(checkContracts(ticketsOf(...numbers), { ...triple, model: counting })).resolves.toBeUndefined();
});

test('where no order agrees, all results are printed', async () => {
  const failure = await rejectionOf(checkContracts(ticketsOf(1, 1), { ...atOnce, model: counting }));
  expect(verdictOf(failure)).toBe(`Tickets.next returned 1, but the model returned 2.\n${NO_ORDER}`);
  expect(printedSequence(failure).split('\n').slice(2)).toEqual([
    'const [outcome1, outcome2] = await Promise.all([',
    '  tickets.next(),',
    '  tickets.next(),',
    ']);',
    'assert.notDeepStrictEqual([outcome1, outcome2], [1, 1]);',
  ]);
});

test.each([
  [[7, 2, 1], 'returned 7, but the model returned 3'],
  [[1, 2, 7], 'returned 7, but the model returned 3'],
  [[7, 8, 9], 'returned 7, but the model returned 1'],
])('the difference shown is that of the first order that got furthest: %j', async (numbers, text) => {
  const failure = await rejectionOf(checkContracts(ticketsOf(...numbers), { ...triple, model: counting }));
  expect(verdictOf(failure)).toBe(`Tickets.next ${text}.\n${NO_ORDER}`);
});

test('a model that waits is tried in another order, without taking timeoutMs', async () => {
  let built = 0;
  const model = () => {
    const twin = counting();
    // The first is only asked for its methods.
    return ++built === 2 ? { next: never } : twin;
  };
  await expect(checkContracts(ticketsOf(2, 1), { ...atOnce, timeoutMs: 60_000, model })).resolves.toBeUndefined();
});

describe('a call that overlaps another and throws a declared error', () => {
  function tillOf(requires: unknown[], outcome: () => unknown) {
    class Till {
      #busy = false;

      @contract({ requires: requires as never, throws: [RangeError] })
      async pay() {
        if (this.#busy) return outcome();
        this.#busy = true;
        await ticks(3);
        this.#busy = false;
        return undefined;
      }
    }
    return Till;
  }
  const options = { ...atOnce, args: { pay: [] as [] }, model: () => ({ pay() {} }) };
  const decline = () => Promise.reject(new RangeError('declined'));
  const condition = () => true;
  const anySeed = { ...options, runs: 20 };

  test.each([
    ['a condition', [condition]],
    ['a schema and a condition', [z.literal(1), condition]],
  ])('may have given up if it requires %s', async (_, requires) => {
    await expect(checkContracts(tillOf(requires, decline), anySeed)).resolves.toBeUndefined();
  });

  test.each([
    ['nothing', []],
    ['only a schema, which no other call can make false', [z.literal(1)]],
  ])('has to agree with the model if it requires %s', async (_, requires) => {
    const Till = invariant(() => true)(tillOf(requires, decline));
    const failure = await rejectionOf(checkContracts(Till, anySeed));
    expect(verdictOf(failure)).toBe(
      `Till.pay threw RangeError: declined, but the model returned undefined.\n${NO_ORDER}`,
    );
  });

  test('is not the same as a call that returns a wrong result', async () => {
    const failure = await rejectionOf(
      checkContracts(
        tillOf([condition], () => 'busy'),
        options,
      ),
    );
    expect(verdictOf(failure)).toBe(`Till.pay returned 'busy', but the model returned undefined.\n${NO_ORDER}`);
  });
});

describe('calls that wait', () => {
  /** Every `size` calls pass together, and the last of them gets `last`. */
  function barrierOf(size: number, last: unknown) {
    @invariant(() => true)
    class Barrier {
      #arrived = 0;
      #sleepers = new Sleepers();

      async arrive() {
        if (++this.#arrived % size !== 0) return this.#sleepers.sleep();
        this.#sleepers.wake();
        return last;
      }
    }
    return Barrier;
  }
  const model = () => ({ arrive() {} });

  test('a call that still waits has no result to compare', async () => {
    const options = { ...pair, seed: 1, model: () => ({ arrive: () => 'never' }) };
    await expect(checkContracts(barrierOf(2, undefined), options)).resolves.toBeUndefined();
  });

  test('a wrong result is found although another call still waits', async () => {
    const failure = await rejectionOf(checkContracts(barrierOf(2, 'odd'), { ...pair, maxCalls: 3, seed: 11, model }));
    expect(verdictOf(failure)).toBe(`Barrier.arrive returned 'odd', but the model returned undefined.\n${NO_ORDER}`);
  });

  test.each([
    ['has had its effect', 1],
    ['has had no effect yet', 0],
  ])('a call that still waits may be one that %s', async (_, effect) => {
    @invariant(() => true)
    class Room {
      #inside = 0;
      #looks = 0;
      #sleepers = new Sleepers();

      async enter() {
        this.#inside += effect;
        await this.#sleepers.sleep();
        this.#inside += 1 - effect;
        return 'in';
      }
      count() {
        if (++this.#looks > 1) this.#sleepers.wake();
        return this.#inside;
      }
    }
    const model = () => {
      let inside = 0;
      return { enter: () => (inside++, 'in'), count: () => inside };
    };
    await expect(checkContracts(Room, { ...pair, seed: 7, model })).resolves.toBeUndefined();
  });

  test('the search for an order stops after 300 tries, and the sequence passes', async () => {
    const twins = jest.fn(model);
    await checkContracts(barrierOf(6, 'odd'), { ...pair, concurrency: 6, maxCalls: 6, seed: 11, model: twins });
    // One to learn its methods, and one for the first order.
    expect(twins).toHaveBeenCalledTimes(302);
  });
});
