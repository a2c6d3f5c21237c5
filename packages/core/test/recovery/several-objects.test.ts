import { expectTypeOf } from 'expect-type';
import { defineContract, invariant, mutate } from 'proviso';
import { caught, misuseOf, tick, violationOf } from '../contract/caught';
import { gate } from '../invariant/fixtures/gate';
import { OTHER_CODE, reasonsOf, rollbackFailures } from './reports';

const fail = (): never => {
  throw new Error('Declined');
};

describe.each(['fields', 'deep', 'calls'] as const)('under %s', (watch) => {
  @invariant({ covered: (account) => account.balance >= 0 }, { rollback: true, watch })
  class Account {
    balance = 100;
    log: number[] = [];

    add(amount: number) {
      this.log.push(amount);
      this.balance += amount;
    }
    async addLater(amount: number) {
      await tick();
      this.add(amount);
      await tick();
    }
    send(to: Pick<Account, 'add'>, amount: number) {
      to.add(amount);
      this.add(-amount);
    }
    run(work: () => unknown, _other?: unknown) {
      work();
    }
    async runLater(work: () => unknown, _other?: unknown) {
      await work();
    }
  }
  const stateOf = ({ balance, log }: Pick<Account, 'balance' | 'log'>) => [balance, ...log];
  const pair = () => [new Account(), new Account()] as const;

  describe('an argument', () => {
    it('of the same class, or of a subclass with a rollback of its own, is restored', () => {
      @invariant([], { rollback: { exclude: [] } })
      class Savings extends Account {}
      const [from, to, savings] = [...pair(), new Savings()];
      violationOf(() => from.send(to, 500));
      violationOf(() => from.send(savings, 500));
      violationOf(() => savings.send(to, 500));
      expect([from, to, savings].map(stateOf)).toEqual([[100], [100], [100]]);
    });

    it('is restored after a direct change that no watch sees', () => {
      const [from, to] = pair();
      caught(() => from.run(() => (to.log.push(1), fail()), to));
      expect(stateOf(to)).toEqual([100]);
    });

    it('is restored after async calls of it, also side by side', async () => {
      const [from, to] = pair();
      const work = () => Promise.all([to.addLater(1), to.addLater(2)]).then(fail);
      await expect(from.runLater(work, to)).rejects.toThrow('Declined');
      expect(stateOf(to)).toEqual([100]);
    });

    it('of an inner call is restored with the outer call', () => {
      const [from, to] = pair();
      caught(() => from.run(() => (from.send(to, 5), fail())));
      expect([from, to].map(stateOf)).toEqual([[100], [100]]);
    });

    it('counts from when the call first changes it', async () => {
      const [[from, to], wait] = [pair(), gate()];
      const call = from.runLater(() => wait.then(() => from.send(to, 500)), to);
      to.add(7);
      wait.open();
      await expect(call).rejects.toThrow('The call was undone.');
      expect([from, to].map(stateOf)).toEqual([[100], [107, 7]]);
    });

    it('that other code changes after that prevents the whole undo', async () => {
      const [[from, to], reports] = [pair(), rollbackFailures()];
      const call = from.runLater(() => (from.send(to, 5), tick().then(fail)), to);
      to.add(7);
      await expect(call).rejects.toThrow('Declined');
      expect([[from, to].map(stateOf), reasonsOf(reports)]).toEqual([
        [
          [95, -5],
          [112, 5, 7],
        ],
        [OTHER_CODE],
      ]);
    });

    it('of another class keeps its changes, and prevents nothing', async () => {
      @invariant([], { rollback: true })
      class Lockout {
        wrongPins = 0;
        add() {
          this.wrongPins++;
        }
      }
      const [account, lockout] = [new Account(), new Lockout()];
      const call = account.runLater(() => (account.send(lockout, 5), tick().then(fail)), lockout);
      lockout.add();
      await expect(call).rejects.toThrow('Declined');
      expect([stateOf(account), lockout.wrongPins]).toEqual([[100], 2]);
    });

    it('that refuses to be looked at is passed on', () => {
      const { proxy, revoke } = Proxy.revocable({}, {});
      revoke();
      expect(new Account().run(() => {}, proxy)).toBeUndefined();
    });
  });

  describe('mutate of several objects', () => {
    @invariant({ covered: (purse) => purse.balance >= 0 }, { watch })
    class Purse {
      balance = 10;
      log: number[] = [];
    }

    it('lets each be broken meanwhile, and gives the result', () => {
      const [account, purse] = [new Account(), new Purse()];
      const result = mutate([account, purse, account], ([first, second]) => {
        expectTypeOf(second).toEqualTypeOf<Purse>();
        first.balance = second.balance = -1;
        return (first.balance = second.balance = 5);
      });
      expect([result, account.balance, purse.balance]).toEqual([5, 5, 5]);
    });

    it.each([0, 1])('restores all if object %i is left broken, with or without rollback', (index) => {
      const objects = [new Account(), new Purse()];
      const change = () => {
        for (const object of objects) object.log.push(object.balance++);
        objects[index]!.balance = -1;
      };
      expect(violationOf(() => mutate(objects, change))).toMatchObject({
        blame: 'caller',
        message: expect.stringMatching(`^Invariant of ${objects[index]!.constructor.name} broken by mutate: covered`),
      });
      expect(objects.map(stateOf)).toEqual([[100], [10]]);
    });

    it('follows an async change', async () => {
      const [account, purse] = [new Account(), new Purse()];
      const change = async () => {
        await tick();
        account.balance = purse.balance = -1;
        await tick();
        account.balance = 1;
      };
      await expect(mutate([account, purse], change)).rejects.toThrow('Invariant of Purse broken by mutate');
      expect([account, purse].map(stateOf)).toEqual([[100], [10]]);
      expect(violationOf(() => account.add(-101)).label).toBe('covered');
    });

    it('restores none if other code has changed one', async () => {
      const [[from, to], reports] = [pair(), rollbackFailures()];
      const call = mutate([from, to], async () => (from.send(to, 5), tick().then(fail)));
      to.add(7);
      await expect(call).rejects.toThrow('Declined');
      expect([from.balance, to.balance, ...reasonsOf(reports)]).toEqual([95, 112, OTHER_CODE]);
    });

    it('restores none if one has private fields', () => {
      @invariant([], { watch })
      class Vault {
        #gold = 0;
        add(amount: number) {
          return (this.#gold += amount);
        }
      }
      const [account, vault, reports] = [new Account(), new Vault(), rollbackFailures()];
      caught(() => mutate([account, vault], () => (account.send(vault, 5), fail())));
      expect([account.balance, vault.add(0), ...reasonsOf(reports)]).toEqual([
        95,
        5,
        'it cannot restore the #private fields within Vault',
      ]);
    });

    it('inside a method is undone with that method', () => {
      const [account, purse] = [new Account(), new Purse()];
      caught(() => account.run(() => (mutate([account, purse], () => (account.balance--, purse.balance++)), fail())));
      expect([account.balance, purse.balance]).toEqual([100, 10]);
    });

    it('takes an empty list, and refuses an object without invariants', () => {
      expect(mutate([], () => 1)).toBe(1);
      expect(misuseOf(() => mutate([new Purse(), {}], () => {}))).toBe(
        'mutate takes an object whose class has @invariant, but got an instance of Object, which has none.',
      );
    });
  });

  it('a failed mutate inside a method restores nested values, and only its own changes', () => {
    const account = new Account();
    account.run(() => (account.add(1), caught(() => mutate(account, () => (account.add(2), fail())))));
    expect(stateOf(account)).toEqual([101, 1]);
  });
});

it('an array with invariants of its own is one object to mutate', () => {
  @invariant((row) => row.length < 3)
  class Row extends Array<number> {}
  const row = new Row();
  expect(violationOf(() => mutate(row, () => row.push(1, 2, 3))).message).toMatch(/^Invariant of Row broken by mutate/);
  expect(row).toHaveLength(0);
});

it('attach refuses a rollback of private fields', () => {
  class Stock {
    #count = 1;
    take() {
      return this.#count--;
    }
  }
  const stock = defineContract<Stock>('Stock').invariant([], { rollback: true });
  expect(misuseOf(() => stock.attach(new Stock()))).toMatch(/^rollback cannot restore the #private fields of Stock\./);
});
