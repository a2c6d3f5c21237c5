import { contract, invariant, withContract } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { paste, printedSequence, rejectionOf } from './outcome';
import { wallet } from './planted/races';

const options = { seed: 1, runs: 40, concurrency: 2, timeoutMs: 200 };

test('a race across an injected dependency is shrunk to the two calls', async () => {
  @invariant({ 'not overdrawn': (self) => self.balance >= 0 })
  class Account {
    constructor(
      public balance: number,
      readonly bank: { send(): Promise<void> },
    ) {}

    @contract({ requires: [z.int().positive(), ({ self, input }) => input <= self.balance] })
    async withdraw(amount: number) {
      await this.bank.send();
      this.balance -= amount;
    }
    @contract({ requires: z.int().positive() })
    deposit(amount: number) {
      this.balance += amount;
    }
  }
  const create = [z.int().min(0), () => ({ send: () => Promise.resolve() })] as const;
  const failure = await rejectionOf(checkContracts(Account, { ...options, create }));
  expect(printedSequence(failure).match(/account\.\w+/g)).toEqual(['account.withdraw', 'account.withdraw']);
  expect((await paste(failure, { Account })).message).toMatch(/not overdrawn/);
});

test('a locked class agrees with a model that trusts the precondition', async () => {
  const model = () => ({ withdraw() {} });
  await expect(checkContracts(wallet(false), { ...options, model })).resolves.toBeUndefined();
});

test('a semaphore may be asked for more than it ever gets', async () => {
  @invariant({ 'not negative': (self) => self.permits >= 0 })
  class Semaphore {
    permits = 0;
    #waiting: (() => void)[] = [];

    @contract({ requires: z.int().positive() })
    async acquire(count: number) {
      while (this.permits < count) await new Promise<void>((resolve) => this.#waiting.push(resolve));
      this.permits -= count;
    }
    release() {
      this.permits++;
      for (const wake of this.#waiting.splice(0)) wake();
    }
  }
  for (let seed = 1; seed <= 8; seed++) {
    await expect(checkContracts(Semaphore, { ...options, seed })).resolves.toBeUndefined();
  }
});

test('calls of a function overlap too', async () => {
  let busy = 0;
  const work = withContract(
    async () => {
      const others = busy++;
      await Promise.resolve();
      busy--;
      return others;
    },
    { name: 'work', ensures: ({ result }) => result === 0 },
  );
  const failure = await rejectionOf(checkContracts(work, options));
  expect((await paste(failure, { work })).message).toMatch(/^Postcondition/);
});

test('a check leaves no timer behind', async () => {
  const timers = () => process.getActiveResourcesInfo().filter((type) => type === 'Timeout').length;
  const before = timers();
  await checkContracts(wallet(false), { ...options, timeoutMs: 60_000 });
  expect(timers()).toBeLessThanOrEqual(before);
});
