import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { action, computed, makeAutoObservable, makeObservable, observable } from 'mobx';
import { contract, invariant } from 'proviso';
import { behavesAsAWallet } from './wallet';

const annotations: Record<string, (wallet: { coins: number; cents: number; spend(coins: number): void }) => void> = {
  makeObservable: (wallet) => makeObservable(wallet, { coins: observable, cents: computed, spend: action }),
  makeAutoObservable: (wallet) => makeAutoObservable(wallet),
  'makeAutoObservable with autoBind': (wallet) => makeAutoObservable(wallet, {}, { autoBind: true }),
};

for (const [name, annotate] of Object.entries(annotations)) {
  @invariant({ 'is not in debt': (wallet) => wallet.coins >= 0 }, { watch: 'calls' })
  class Wallet {
    coins = 10;

    constructor() {
      annotate(this);
    }

    get cents(): number {
      return this.coins * 100;
    }

    @contract({ requires: { 'is positive': ({ input }) => input > 0 } })
    spend(coins: number): void {
      this.coins -= 1000;
      this.coins += 1000 - coins;
    }
  }

  describe(`MobX's ${name}`, () => {
    behavesAsAWallet(() => new Wallet());

    test('two wallets share nothing', () => {
      const [first, second] = [new Wallet(), new Wallet()];
      first.spend(1);
      assert.deepEqual([first.cents, second.cents], [900, 1000]);
    });
  });
}
