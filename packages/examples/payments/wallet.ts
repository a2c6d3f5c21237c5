import { contract, guard } from 'proviso';
import { Money, type PositiveAmount } from './values';

export class Wallet {
  constructor(public balance: Money) {}

  // The type says that the amount is positive. These depend on the wallet, and as guards they run in every mode.
  @contract({
    requires: {
      'currency must match the wallet': guard(({ self, input }) => input.currency === self.balance.currency),
      'funds must be available': guard(({ self, input }) => input.cents <= self.balance.cents),
    },
  })
  pay(amount: PositiveAmount): PositiveAmount {
    this.balance = Money({ cents: this.balance.cents - amount.cents, currency: amount.currency });
    return amount;
  }
}
