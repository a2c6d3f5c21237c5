import { contract, invariant, withContract } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { paste, rejectionOf } from './outcome';

/** With fractions, `balance - (balance + overdraft)` can be a little less than `-overdraft`. */
function account(amount: z.ZodNumber) {
  @invariant({ 'stays within the overdraft': (self) => self.balance >= -self.overdraft })
  class Account {
    balance = 0;
    constructor(readonly overdraft: number) {}

    @contract({ requires: [amount, ({ self, input }) => input <= self.balance + self.overdraft] })
    withdraw(amount: number): void {
      this.balance -= amount;
    }
  }
  return Account;
}

// PLANTED_SEEDS=30 measures how often each bug is found.
const seeds = Array.from({ length: Number(process.env.PLANTED_SEEDS ?? 2) }, (_, index) => index + 1);

describe.each(seeds)('seed %i', (seed) => {
  test('a sum that rounds is found', async () => {
    const Account = account(z.number());
    const failure = await rejectionOf(checkContracts(Account, { seed, create: [z.number().min(0)] }));
    expect(failure.code).toBe('CHECK_FAILED');
    expect((await paste(failure, { Account })).message).toContain('stays within the overdraft');
  });

  test('whole cents pass', async () => {
    const check = checkContracts(account(z.int()), { seed, runs: 40, create: [z.int().min(0)] });
    await expect(check).resolves.toBeUndefined();
  });

  test.each([255, 256, 65_536, 2 ** 31, -(2 ** 31) - 1])('a bug at %i alone is found', async (edge) => {
    const encode = withContract((value: number) => value !== edge, { ensures: ({ result }) => result });
    const failure = await rejectionOf(checkContracts(encode, { seed, args: [z.int()] }));
    expect(failure.message).toContain(`(${edge});`);
  });
});
