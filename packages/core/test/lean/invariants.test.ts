import { lines, messageOf, rejectionOf, thrownBy, UNDONE } from '../invariant/fixtures/failures';
import { browserBundle, runInProduction } from './hosts';

const covered = { 'is covered': (account: { balance: number }) => account.balance >= 0 };
const uncovered = (subject: string, ...rest: string[]) =>
  lines(`Invariant of ${subject}: is covered`, '(account) => account.balance >= 0', ...rest);

runInProduction();

describe.each([
  ['without', false],
  ['with', true],
])('a production bundle %s AsyncLocalStorage', (_, asyncStorage) => {
  const { contract, defineContract, invariant } = browserBundle('production', { asyncStorage });

  function defineAccount(options: { watch?: 'deep'; lazy?: boolean; rollback?: boolean } = {}) {
    @invariant(covered, options)
    class Account {
      constructor(public balance = 10) {}
      add(amount: number) {
        return (this.balance += amount);
      }
    }
    return Account;
  }

  it('checks a new object, a call and a write', () => {
    const Account = defineAccount();
    expect(new Account().add(1)).toBe(11);
    expect(messageOf(() => new Account(-1))).toBe(uncovered('Account broken by the constructor'));
    expect(messageOf(() => new Account().add(-11))).toBe(uncovered('Account broken by add'));
    expect(messageOf(() => (new Account().balance = -1))).toBe(
      uncovered('Account broken by a write to balance', UNDONE),
    );
  });

  it('passes on what a rule throws, as it is', () => {
    const error = new TypeError('No such field');
    @invariant((): never => {
      throw error;
    })
    class Account {}
    expect(thrownBy(() => new Account())).toBe(error);
    expect(error.message).toBe('No such field');
  });

  it('checks a subclass that has no decorator', () => {
    class Savings extends defineAccount() {}
    const savings = new Savings();
    expect(messageOf(() => (savings.balance = -1))).toBe(
      uncovered(
        'Savings broken by a write to balance',
        UNDONE,
        'If the constructor of Savings had not finished yet, put a bare @invariant() on Savings.',
      ),
    );
    expect(savings.add(1)).toBe(11);
  });

  it('checks an object through a proxy', () => {
    const account = new Proxy(new (defineAccount())(), {});
    expect(account.add(1)).toBe(11);
    expect(messageOf(() => account.add(-12))).toBe(uncovered('Account broken by add'));
  });

  it('checks a lazy object from its first call on', () => {
    const account = new (defineAccount({ lazy: true, watch: 'deep' }))(-1);
    account.balance = 1;
    expect(account.add(1)).toBe(2);
    expect(thrownBy(() => (account.balance = -1)).type).toBe('invariant');
  });

  it('checks an object with an attached contract', () => {
    const account = defineContract<{ balance: number }>('Account').invariant(covered).attach({ balance: 1 });
    expect(thrownBy(() => (account.balance = -1)).type).toBe('invariant');
    expect(account.balance).toBe(1);
  });

  it('checks nested changes', () => {
    @invariant((order: Order) => order.lines.every(({ count }) => count > 0), { watch: 'deep' })
    class Order {
      lines = [{ count: 1 }];
    }
    const order = new Order();
    order.lines = [{ count: 2 }];
    order.lines.push({ count: 3 });
    order.lines[0] = { count: 4 };
    Object.defineProperty(order.lines, 1, { value: { count: 5 } });
    expect(thrownBy(() => order.lines.push({ count: 0 })).type).toBe('invariant');
    expect(order.lines).toEqual([{ count: 4 }, { count: 5 }]);
  });

  it('undoes a failed call, in nested objects too', () => {
    const Account = defineAccount();
    @invariant(covered, { rollback: true })
    class Bank {
      balance = 10;
      account = new Account();
      lend(amount: number) {
        this.account.add(amount);
        this.balance -= amount;
      }
    }
    const bank = new Bank();
    expect(messageOf(() => bank.lend(11))).toBe(uncovered('Bank broken by lend', 'The call was undone.'));
    expect([bank.balance, bank.account.balance]).toEqual([10, 10]);
  });

  it('undoes what an async call has changed before its first await', async () => {
    @invariant(covered, { rollback: true })
    class Account {
      balance = 10;
      async take(amount: number) {
        this.balance -= amount;
        await null;
      }
    }
    const account = new Account();
    expect((await rejectionOf(account.take(11))).message).toBe(
      uncovered('Account broken by take', 'The call was undone.'),
    );
    expect(account.balance).toBe(10);
  });

  it('undoes a failed step of an async generator, and closes it', async () => {
    const closed = jest.fn();
    @invariant(covered, { rollback: true })
    class Account {
      balance = 10;
      @contract({ ensures: ({ result }) => result !== 5 })
      async *instalments() {
        try {
          yield (this.balance -= 5);
        } finally {
          closed();
        }
      }
    }
    const account = new Account();
    expect((await rejectionOf(account.instalments().next())).type).toBe('postcondition');
    expect([account.balance, closed.mock.calls.length]).toEqual([10, 1]);
  });
});
