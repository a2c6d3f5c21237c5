import { contract, precondition } from 'proviso';
import { z } from 'zod';
import type { Account } from './account';

const Transfer = z.object({ from: z.string().trim(), to: z.string().trim(), amount: z.int().positive() });
const Receipt = z.object({ amount: z.int().positive(), fee: z.int().nonnegative() });

export class Bank {
  constructor(private readonly accounts: readonly Account[]) {}

  @contract({
    requires: [Transfer, { 'the accounts differ': ({ input }) => input.from !== input.to }],
    ensures: Receipt,
    layer: 'business',
  })
  async transfer({ from, to, amount }: z.infer<typeof Transfer>): Promise<z.infer<typeof Receipt>> {
    const [source, target] = [this.find(from), this.find(to)];
    source.withdraw(amount);
    target.deposit(amount);
    // The bug: one per cent of an amount is not always a whole number of cents.
    return { amount, fee: amount / 100 };
  }

  private find(id: string): Account {
    const account = this.accounts.find((candidate) => candidate.id === id);
    precondition(account !== undefined, 'the account exists');
    return account;
  }
}
