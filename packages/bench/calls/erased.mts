// Run with PROVISO_MODE=off: prints whether a contracted method and class are the ones that were written.
import { contract, invariant } from 'proviso';

const written: unknown[] = [];
const note = (value: unknown): void => void written.push(value);

@invariant((account) => account.balance >= 0)
@note
class Account {
  balance = 0;

  @contract({ requires: ({ input }) => input > 0 })
  @note
  deposit(amount: number): void {
    this.balance += amount;
  }
}

console.log(written[0] === Account.prototype.deposit && written[1] === Account);
