import { performance } from 'node:perf_hooks';
import fc from 'fast-check';
import { contract, invariant, withContract } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { printedSequence, rejectionOf } from './outcome';
import { pair, ticks } from './pairs';
import { elsewhere, never, sleep, turn } from './schedules';

afterEach(() => jest.restoreAllMocks());

describe('with calls that do not settle', () => {
  /** The argument in the report on a function whose first call gets a large one. */
  async function reported(body: (size: number) => Promise<unknown>) {
    const sizes: number[] = [];
    const load = withContract((size: number) => (sizes.push(size), body(size)), { name: 'load', requires: () => true });
    const args = [fc.noBias(fc.nat(1000))] as const;
    const failure = await rejectionOf(checkContracts(load, { seed: 1, runs: 1, timeoutMs: 8, args }));
    expect(sizes[0]).toBeGreaterThan(100);
    return { first: sizes[0], size: Number(/load\((\d+)\)/.exec(printedSequence(failure))?.[1]) };
  }
  const crash = () => Promise.reject(new Error('Too large'));

  test('a hang is shrunk', async () => {
    expect((await reported(async (size) => size >= 10 && never())).size).toBe(10);
  });

  test('a hang is shrunk past calls that are busy', async () => {
    // On a busy machine, two turns of the event loop may take longer than timeoutMs.
    jest.spyOn(performance, 'now').mockReturnValue(0);
    expect((await reported((size) => (size >= 10 ? never() : turn().then(turn)))).size).toBe(10);
  });

  test('an error is not shrunk to a hang', async () => {
    expect((await reported((size) => (size >= 10 ? crash() : never()))).size).toBe(10);
  });

  test('a hang is not shrunk to an error', async () => {
    expect((await reported((size) => (size >= 10 ? never() : crash()))).size).toBe(10);
  });

  test('a hang is not shrunk to a call that is only slow', async () => {
    const slow = () => elsewhere(() => sleep(4));
    expect((await reported((size) => (size >= 10 ? never() : slow()))).size).toBeGreaterThanOrEqual(10);
  });

  describe('when each attempt takes long', () => {
    function taking<T>(ms: number, body: (size: number) => T) {
      const now = performance.now.bind(performance);
      let passed = 0;
      jest.spyOn(performance, 'now').mockImplementation(() => now() + passed);
      return (size: number) => ((passed += ms), body(size));
    }

    test('a hang is reported after ten seconds, as far as it was shrunk', async () => {
      const { first, size } = await reported(taking(11_000, async (size) => size >= 10 && never()));
      expect(size).toBe(first);
    });

    test('so is an error, once an attempt has hung', async () => {
      const { first, size } = await reported(taking(11_000, (size) => (size >= 10 ? crash() : never())));
      expect(size).toBe(first);
    });

    test('any other error is shrunk to the end', async () => {
      expect((await reported(taking(11_000, async (size) => size >= 10 && crash()))).size).toBe(10);
    });
  });
});

describe('with calls that overlap', () => {
  test.each([21, 8])('a failure that needs no overlap is printed without one (seed %i)', async (seed) => {
    @invariant(() => true)
    class Fuse {
      #uses = 0;
      async use() {
        if (++this.#uses === 2) throw new Error('Blown');
      }
    }
    const failure = await rejectionOf(checkContracts(Fuse, { ...pair, seed }));
    expect(printedSequence(failure)).toBe('const fuse = new Fuse();\nawait fuse.use();\nawait fuse.use();');
  });

  test.each([1, 2, 3, 4])('a race is shrunk to a call and its double, if that fails too (seed %i)', async (seed) => {
    @invariant({ 'not overdrawn': (self) => self.balance >= 0 })
    class Account {
      balance = 1000;
      @contract({ requires: [z.int().min(1).max(1000), ({ self, input }) => input <= self.balance] })
      async withdraw(amount: number) {
        await ticks(12);
        this.balance -= amount;
      }
    }
    const failure = await rejectionOf(checkContracts(Account, { ...pair, seed, runs: 30, maxCalls: 12 }));
    expect(printedSequence(failure).replace(/\d+/g, 'n')).toBe(
      'const account = new Account();\nawait Promise.all([\n  account.withdraw(n),\n  account.withdraw(n),\n]);',
    );
  });

  test('the calls that led to a race of two methods go, if the last can race itself', async () => {
    @invariant(() => true)
    class File {
      #isOpen = false;
      #isBusy = false;
      async open() {
        this.#isOpen = true;
      }
      async save() {
        if (this.#isBusy) throw new Error('Busy');
        this.#isBusy = true;
        await ticks(12);
        this.#isBusy = false;
      }
      async sync() {
        if (this.#isOpen && !this.#isBusy) await this.save();
      }
    }
    const messages = new Set<string>();
    for (const seed of [1, 2, 3, 4, 5, 6]) {
      messages.add(printedSequence(await rejectionOf(checkContracts(File, { ...pair, seed, runs: 40, maxCalls: 8 }))));
    }
    expect([...messages]).toEqual([
      'const file = new File();\nawait Promise.all([\n  file.save(),\n  file.save(),\n]);',
    ]);
  });
});
