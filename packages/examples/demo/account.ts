import { contract, invariant } from 'proviso';

/** Amounts are in cents. */
@invariant(
  {
    'stays within the overdraft': (account) => account.balance >= -account.overdraft,
    'holds whole cents': (account) => Number.isInteger(account.balance),
  },
  { rollback: true },
)
export class Account {
  constructor(
    readonly id: string,
    public balance: number,
    readonly overdraft: number,
  ) {}

  @contract({
    requires: { 'funds are available': ({ self, input }) => input <= self.balance + self.overdraft },
    old: ({ self }) => self.balance,
    ensures: ({ self, old, input }) => self.balance === old - input,
  })
  withdraw(amount: number): void {
    this.balance -= amount;
  }

  deposit(amount: number): void {
    this.balance += amount;
  }

  /** The bug: a fee is taken without a look at the overdraft. */
  chargeFee(fee: number): void {
    this.balance -= fee;
  }
}
