import fc from 'fast-check';
import { contract, invariant } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { printedSequence, rejectionOf, verdictOf } from './outcome';
import { pair, Sleepers } from './pairs';
import { deadlock, mutex, queue } from './planted/races';
import { never } from './schedules';

const options = { ...pair, seed: 1, timeoutMs: 3 };

const hangOf = (name: string) =>
  `${name} did not settle within 3 ms.\n` +
  'If it is only slow, raise timeoutMs. A call may wait for another only if concurrency is 2 or more.';

const callsIn = (failure: Error) => printedSequence(failure).match(/(?<=\b(?!process)[a-z]+\.)\w+(?=\()/g);

describe('a wait that further calls can end passes', () => {
  test.each([1, 7, 62])('on a queue (seed %i)', async (seed) => {
    await expect(checkContracts(queue(false), { ...options, seed, runs: 3, maxCalls: 4 })).resolves.toBeUndefined();
  });

  test.each([3, 7])('on a lock (seed %i)', async (seed) => {
    await expect(checkContracts(mutex(false), { ...options, seed, runs: 3, maxCalls: 4 })).resolves.toBeUndefined();
  });

  function latchOf(count: number) {
    @invariant(() => true)
    class Latch {
      #left = count;
      #sleepers = new Sleepers();
      async wait() {
        if (this.#left > 0) await this.#sleepers.sleep();
      }
      countDown() {
        if (--this.#left === 0) this.#sleepers.wake();
      }
    }
    return Latch;
  }

  test('if it takes 40 of them', async () => {
    await expect(checkContracts(latchOf(40), options)).resolves.toBeUndefined();
  });

  test('but not if it takes more than are tried', async () => {
    const failure = await rejectionOf(checkContracts(latchOf(41), options));
    expect([verdictOf(failure), callsIn(failure)]).toEqual([hangOf('Latch.wait'), ['wait']]);
  });

  test('if it takes calls of two methods', async () => {
    @invariant(() => true)
    class Door {
      #turned = new Set<string>();
      #sleepers = new Sleepers();
      async enter() {
        if (this.#turned.size < 2) await this.#sleepers.sleep();
      }
      key() {
        if (this.#turned.add('key').size === 2) this.#sleepers.wake();
      }
      handle() {
        if (this.#turned.add('handle').size === 2) this.#sleepers.wake();
      }
    }
    await expect(checkContracts(Door, { ...options, concurrency: 8, runs: 4 })).resolves.toBeUndefined();
  });
});

describe('a wait that nothing ends fails', () => {
  test.each([1, 2])('in a method, with concurrency %i', async (concurrency) => {
    @invariant(() => true)
    class Stuck {
      wait() {
        return never();
      }
    }
    const failure = await rejectionOf(checkContracts(Stuck, { ...options, concurrency }));
    expect(verdictOf(failure)).toBe(hangOf('Stuck.wait'));
    expect(printedSequence(failure).split('\n')).toEqual([
      'const stuck = new Stuck();',
      'const call1 = stuck.wait();',
      "await Promise.race([call1, new Promise((_, reject) => setTimeout(reject, 3, new Error('Stuck.wait did not settle within 3 ms')))]);",
    ]);
  });

  test('in create', async () => {
    const failure = await rejectionOf(checkContracts(queue(false), { ...options, create: never }));
    expect(verdictOf(failure)).toBe(hangOf('create'));
  });

  test('in a static method with an argument, if no other argument helps', async () => {
    class Stuck {
      @contract({ requires: z.boolean() })
      static wait(_flag: boolean) {
        return never();
      }
    }
    const failure = await rejectionOf(checkContracts(Stuck, options));
    expect(verdictOf(failure)).toBe(hangOf('Stuck.wait'));
  });

  test('for one argument, if with others the method never waits', async () => {
    class Gate {
      @contract({ requires: () => true })
      async pass(isStuck: boolean) {
        if (isStuck) await never();
      }
    }
    const outcome = checkContracts(Gate, { ...options, runs: 8, args: { pass: [fc.boolean()] } });
    expect(verdictOf(await rejectionOf(outcome))).toBe(hangOf('Gate.pass'));
  });

  test('without arguments, even if the method was woken in another sequence', async () => {
    @invariant(() => true)
    class Bell {
      #isBroken = false;
      #sleepers = new Sleepers();
      async listen() {
        await (this.#isBroken ? never() : this.#sleepers.sleep());
      }
      ring() {
        this.#isBroken = true;
        this.#sleepers.wake();
      }
    }
    const failure = await rejectionOf(checkContracts(Bell, { ...options, seed: 7, runs: 20 }));
    expect([verdictOf(failure), callsIn(failure)]).toEqual([hangOf('Bell.listen'), ['ring', 'listen']]);
  });
});

describe('a call that may have asked for too much', () => {
  /** Only every seventh value is within reach. */
  const mostlyHuge = () => {
    let made = 0;
    return fc.constant(0).map(() => (made++ % 7 === 6 ? 1 : 1e6));
  };

  test.each([1, 3])('passes if a smaller argument is served (seed %i)', async (seed) => {
    @invariant(() => true)
    class Semaphore {
      #permits = 0;
      #sleepers = new Sleepers();
      async acquire(count: number) {
        while (this.#permits < count) await this.#sleepers.sleep();
        this.#permits -= count;
      }
      release() {
        this.#permits++;
        this.#sleepers.wake();
      }
    }
    const args = { acquire: [mostlyHuge()] as const };
    await expect(checkContracts(Semaphore, { ...options, seed, args })).resolves.toBeUndefined();
  });

  test.each([0, 1, 2])('passes if another object serves it, where the first %i calls never wait', async (free) => {
    @invariant(() => true)
    class Pool {
      #taken = 0;
      #returned = 0;
      #sleepers = new Sleepers();
      constructor(readonly batch: number) {}
      async take() {
        if (++this.#taken > free) await this.#sleepers.sleep();
      }
      give() {
        if (this.#taken <= free) this.#taken = -Infinity;
        if (++this.#returned >= this.batch) this.#sleepers.wake();
      }
    }
    const create = [mostlyHuge()] as const;
    await expect(checkContracts(Pool, { ...options, seed: 14, maxCalls: 3, runs: 2, create })).resolves.toBeUndefined();
  });
});

describe('a call that would get through if it were made again fails', () => {
  test('after a lost wake-up', async () => {
    const failure = await rejectionOf(checkContracts(queue(true), { ...options, runs: 10 }));
    expect([verdictOf(failure), callsIn(failure)]).toEqual([hangOf('Queue.take'), ['take', 'put']]);
  });

  test('in a deadlock', async () => {
    const failure = await rejectionOf(checkContracts(deadlock(true), { ...options, seed: 67 }));
    expect(verdictOf(failure)).toBe(`Pair.forth did not settle within 3 ms.\n${hangOf('Pair.back')}`);
    expect(callsIn(failure)).toEqual(['forth', 'back']);
  });

  test('and is printed with the call that should have woken it', async () => {
    const failure = await rejectionOf(checkContracts(mutex(true), { ...options, seed: 3 }));
    expect([verdictOf(failure), callsIn(failure)]).toEqual([
      hangOf('Mutex.acquire'),
      ['acquire', 'acquire', 'release'],
    ]);
  });

  function flagOf(wakingCall: number) {
    @invariant(() => true)
    class Flag {
      #raised = 0;
      #sleepers = new Sleepers();
      async wait() {
        if (this.#raised === 0) await this.#sleepers.sleep();
      }
      raise() {
        if (++this.#raised >= wakingCall) this.#sleepers.wake();
      }
    }
    return Flag;
  }
  // The only sequence is wait, raise, raise.
  const late = { ...options, seed: 66, maxCalls: 3 };

  test('even if a later call makes up for the lost wake-up', async () => {
    const failure = await rejectionOf(checkContracts(flagOf(2), late));
    expect([verdictOf(failure), callsIn(failure)]).toEqual([hangOf('Flag.wait'), ['wait', 'raise']]);
  });

  test('but not if the first call that can wake it does', async () => {
    await expect(checkContracts(flagOf(1), late)).resolves.toBeUndefined();
  });
});

test.each([2, 3])('no more than %i calls are in flight, although all of them wait', async (concurrency) => {
  let most = 0;
  @invariant(() => true)
  class Barrier {
    #waiting = 0;
    #sleepers = new Sleepers();
    async wait() {
      most = Math.max(most, ++this.#waiting);
      await this.#sleepers.sleep();
    }
    open() {
      this.#waiting = 0;
      this.#sleepers.wake();
    }
  }
  await checkContracts(Barrier, { ...options, concurrency, runs: 10, maxCalls: 8 });
  expect(most).toBe(concurrency);
});
