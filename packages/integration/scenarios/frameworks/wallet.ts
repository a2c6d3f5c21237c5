import assert from 'node:assert/strict';
import { test } from 'node:test';
import { autorun, isComputedProp, isObservableProp } from 'mobx';
import { violation } from './violation';

interface Wallet {
  coins: number;
  readonly cents: number;
  spend(coins: number): void;
}

/** What holds for a MobX store of ten coins, however it was made observable. */
export function behavesAsAWallet(create: () => Wallet, { parameterIsHidden = false } = {}): void {
  test('a reaction sees each action once, and none of its inner states', (t) => {
    const warn = t.mock.method(console, 'warn');
    const wallet = create();
    const seen: number[] = [];
    t.after(autorun(() => seen.push(wallet.cents)));
    wallet.spend(3);
    wallet.spend(2);
    assert.deepEqual(seen, [1000, 700, 500]);
    assert.ok(isObservableProp(wallet, 'coins') && isComputedProp(wallet, 'cents'));
    assert.equal(warn.mock.callCount(), 0);
  });

  test('an action keeps its contract', () => {
    assert.throws(
      () => create().spend(0),
      violation(
        'Precondition of Wallet.spend failed: is positive',
        '({ input }) => input > 0',
        parameterIsHidden ? 'args[0] = 0' : 'coins = 0',
      ),
    );
  });

  test('an action that breaks the invariant is blamed', () => {
    assert.throws(
      () => create().spend(11),
      violation(
        'Invariant of Wallet broken by spend: is not in debt',
        '(wallet) => wallet.coins >= 0',
        'coins = -1',
        parameterIsHidden ? 'args[0] = 11' : 'coins (argument) = 11',
      ),
    );
  });
}
