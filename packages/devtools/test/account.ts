import { contract, invariant } from 'proviso';

@invariant({ 'stays within the overdraft': (account) => account.balance >= -account.overdraft })
export class Account {
  balance = 0;
  overdraft = 100;

  @contract({
    requires: {
      'amount is positive': ({ input }) => input > 0,
      'funds are available': ({ self, input }) => input <= self.balance + self.overdraft,
    },
    old: ({ self }) => self.balance,
    ensures: ({ self, old, input }) => self.balance === old - input,
  })
  withdraw(amount: number): number {
    return (this.balance -= amount);
  }

  chargeFee(fee: number): void {
    this.balance -= fee;
  }
}
