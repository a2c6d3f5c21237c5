import assert from 'node:assert/strict';
import { Mutex } from 'async-mutex';
import { invariant } from 'proviso';
import { time, type Times } from './timing.mjs';

export function walletWith(serial: boolean) {
  @invariant((wallet) => wallet.balance >= 0, { serial, watch: 'calls' })
  class Wallet {
    balance = 0;

    async update(amount: number): Promise<void> {
      const { balance } = this;
      await null;
      this.balance = balance + amount;
    }
  }
  return new Wallet();
}

/** The baseline is the same class without `serial`, called under async-mutex. */
export async function uncontended(): Promise<Times> {
  const wallet = walletWith(true);
  const locked = { mutex: new Mutex(), wallet: walletWith(false) };
  const times = {
    proviso: await time(wallet, 'await subject.update(i)'),
    hand: await time(locked, 'await subject.mutex.runExclusive(() => subject.wallet.update(i))'),
  };
  await assert.rejects(wallet.update(-Infinity));
  return times;
}
