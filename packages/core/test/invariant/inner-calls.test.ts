import { contract, invariant } from 'proviso';
import { tick } from '../contract/caught';
import { Account, covered } from './fixtures/account';
import { messageOf, rejectionOf, thrownBy } from './fixtures/failures';

async function dip(account: { balance: number }) {
  await tick();
  account.balance -= 100;
  account.balance += 100;
}

@invariant()
class Bank extends Account {
  async wait<Result>(body: () => Promise<Result>) {
    return body();
  }
  @contract({ ensures: { 'is small': ({ result }) => result < 1 } })
  async *count() {
    yield* [0, 1];
  }
}

test('the promise of a method that is not async is inner, also after async calls have come and gone', async () => {
  const bank = new Bank();
  await bank.wait(tick);
  await bank.run(dip);
  expect(bank.balance).toBe(10);
});

test('an async call goes on being inner through a sync method of another object', async () => {
  const [bank, other] = [new Bank(), new Account()];
  await bank.wait(() => other.run(() => dip(bank)));
  expect(bank.balance).toBe(10);
});

test('an async generator that has failed is no suspect any more', async () => {
  const bank = new Bank();
  const counting = bank.count();
  await counting.next();
  expect((await rejectionOf(counting.next())).label).toBe('is small');
  Object.defineProperty(bank, 'balance', { value: -1 });
  expect(messageOf(() => bank.add(0))).toContain('Bank broken from outside, found before add');
});

test('a refused write does not clear the method that broke the object', () => {
  const account = new Account();
  thrownBy(() => account.add(-20));
  thrownBy(() => (account.note = 'overdrawn'));
  expect(messageOf(() => account.add(0))).toContain('Account broken by add, found before add');
});

test('a method that waits for its precondition serves a class without invariants and a subclass with them', async () => {
  class Plain {
    balance = 1;
    @contract({ requires: async () => true })
    async spend() {
      return (this.balance -= 2);
    }
  }
  @invariant(covered)
  class Checked extends Plain {}
  expect((await rejectionOf(new Checked().spend())).label).toBe('is covered');
  expect(await new Plain().spend()).toBe(-1);
});

test('at every construction, the calls that a rule makes skip their own assertions', () => {
  @invariant((meter) => meter.read() === 0)
  class Meter {
    @contract({ requires: () => false })
    read() {
      return 0;
    }
  }
  expect(() => [new Meter(), new Meter(), new Meter()]).not.toThrow();
  expect(thrownBy(() => new Meter().read()).type).toBe('precondition');
});

test('a constructor that returns an earlier object does not end the call that is running on it', () => {
  const made: Ledger[] = [];
  @invariant(covered, { watch: 'calls' })
  class Ledger {
    balance = 0;
    constructor() {
      return (made[0] ??= this);
    }
    add(amount: number) {
      this.balance += amount;
    }
    shuffle() {
      new Ledger().add(-1);
      this.add(1);
    }
  }
  expect(() => new Ledger().shuffle()).not.toThrow();
});
