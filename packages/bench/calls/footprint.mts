// What contracts cost beyond a single call. Needs --expose-gc.
import { rollbackMemory } from './rollback.mjs';
import * as peer from '@final-hill/decorator-contracts';
import { invariant, withContract } from 'proviso';
import { fresh, time } from './timing.mjs';

type Watch = 'calls' | 'fields';

function heap(): number {
  gc!();
  gc!();
  return process.memoryUsage().heapUsed;
}

function plainClass() {
  return class {
    id = 'a';
    owner = 'b';
    overdraft = 0;
    balance = 0;

    update(amount: number): void {
      this.balance ^= amount;
    }
  };
}

function watchedClass(watch: Watch) {
  @invariant((account) => account.balance >= 0, { watch })
  class Account extends plainClass() {}
  return Account;
}

@peer.invariant((account: Theirs) => account.balance >= 0)
class Theirs extends peer.Contracted {
  id = 'a';
  owner = 'b';
  overdraft = 0;
  balance = 0;

  update(amount: number): void {
    this.balance ^= amount;
  }
}

function used(count: number, make: () => { update(amount: number): void }): object[] {
  return Array.from({ length: count }, () => {
    const object = make();
    object.update(1);
    return object;
  });
}

/** Bytes for each instance that has had a call, and bytes left in all once a million have been dropped. */
function memory(make: () => { update(amount: number): void }): string {
  used(1000, make);
  const before = heap();
  const kept = used(1e6, make);
  const each = (heap() - before) / kept.length - 8;
  kept.length = 0;
  return `${each.toFixed(0)} B each; ${((heap() - before) / 1024).toFixed(0)} KB left of a million dropped`;
}

async function conditions(count: number): Promise<string> {
  const requires = Array.from({ length: count }, (_, index) =>
    fresh<() => boolean>(`({ input }) => input > -${index}`),
  );
  const checked = withContract((amount: number) => amount, { requires });
  return `${(await time(checked, 'subject(i)')).toFixed(0)} ns`;
}

async function among(count: number): Promise<string> {
  const Account = watchedClass('fields');
  const live = used(count, () => new Account());
  const nanoseconds = await time(live[0], 'subject.update(i)');
  return `${nanoseconds.toFixed(0)} ns among ${live.length.toLocaleString('en')}`;
}

/** Node 20 pays for AsyncLocalStorage on every await of the process, from the first call that needs it. */
async function storage(): Promise<string> {
  @invariant((wallet) => wallet.balance >= 0, { watch: 'calls' })
  class Wallet {
    balance = 0;

    async update(amount: number): Promise<void> {
      this.balance ^= amount;
    }
  }
  const before = await time(async () => undefined, 'await subject()');
  const call = await time(new Wallet(), 'await subject.update(i)');
  const after = await time(async () => undefined, 'await subject()');
  return `${call.toFixed(0)} ns; any other await ${before.toFixed(0)} ns before the first, ${after.toFixed(0)} ns after`;
}

const [Plain, Calls, Fields] = [plainClass(), watchedClass('calls'), watchedClass('fields')];
console.log(
  JSON.stringify({
    '1, 10, 50, 100 and 200 conditions': [
      await conditions(1),
      await conditions(10),
      await conditions(50),
      await conditions(100),
      await conditions(200),
    ].join(', '),
    'memory, no contracts': memory(() => new Plain()),
    "memory, 'calls'": memory(() => new Calls()),
    "memory, 'fields'": memory(() => new Fields()),
    'memory, peer': memory(() => Theirs.new()),
    'memory of a rollback, 1,000 and 100,000 lines': `${[1000, 100_000].map(rollbackMemory).join(' and ')} B a line`,
    'a call among live instances': [await among(1), await among(1e6)].join(', '),
    'async method under an invariant': await storage(),
  }),
);
