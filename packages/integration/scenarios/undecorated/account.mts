import { invariant } from 'proviso';

const Account = invariant({ 'is not overdrawn': (account: { cents: number }) => account.cents >= 0 })(
  class Account {
    cents = 300;

    withdraw(cents: number): number {
      return (this.cents -= cents);
    }
  },
);
type Account = InstanceType<typeof Account>;

const account: Account = new Account();
console.log(account.withdraw(100).toFixed());
try {
  account.withdraw(201);
} catch (error) {
  console.log(String(error).split('\n')[0]);
}
