import { action, computed, observable } from 'mobx';
import { contract, invariant } from 'proviso';
import { inBothOrders } from './orders';
import { behavesAsAWallet } from './wallet';

inBothOrders('MobX', (above, below) => {
  @invariant({ 'is not in debt': (wallet) => wallet.coins >= 0 }, { watch: 'calls' })
  class Wallet {
    @observable accessor coins = 10;

    @above(computed)
    @contract({ ensures: ({ result }) => Number.isInteger(result) })
    @below(computed)
    get cents(): number {
      return this.coins * 100;
    }

    @above(action)
    @contract({ requires: { 'is positive': ({ input }) => input > 0 } })
    @below(action)
    spend(coins: number): void {
      this.coins -= 1000;
      this.coins += 1000 - coins;
    }
  }

  // An action below the contract hands it a wrapper that names no parameter.
  behavesAsAWallet(() => new Wallet(), { parameterIsHidden: below(action) === action });
});
