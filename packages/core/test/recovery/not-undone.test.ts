import { configure, contract, ContractViolationError, invariant, mutate } from 'proviso';
import { caught, lines, observed, rejectionOf, tick, violationOf } from '../contract/caught';
import { TAKE_TURNS } from '../invariant/fixtures/failures';
import { gate } from '../invariant/fixtures/gate';
import { LOCKED, OTHER_CODE, reasonsOf, rollbackFailures, warnings } from './reports';

@invariant({ 'is open': (self) => self.open }, { rollback: true })
class Box {
  open = true;
  items: number[] = [];

  jam(error: unknown) {
    this.items.push(1);
    Object.freeze(this.items);
    throw error;
  }

  @contract({ ensures: () => false })
  label(_a: unknown, _b: unknown, _c: unknown, _d: unknown) {
    this.items.push(1);
    Object.freeze(this.items);
  }
}

const jam = (error: unknown) => caught(() => new Box().jam(error));

describe('a call that was not undone', () => {
  const own = { type: 'invariant', blame: 'caller', contractName: 'mine' } as const;

  it.each([new Error('Jammed'), new ContractViolationError('Jammed', own), { message: 'Jammed' }, 'Jammed', null])(
    'is reported, and %p reaches the caller as it was thrown',
    (thrown) => {
      const reports = rollbackFailures();
      const before = [Object(thrown).message, Object(thrown).stack];
      expect(jam(thrown)).toBe(thrown);
      expect([Object(thrown).message, Object(thrown).stack]).toEqual(before);
      expect(reports).toMatchObject([
        {
          message: `The call of Box.jam was not undone, because ${LOCKED}`,
          code: 'ROLLBACK_FAILED',
          type: 'invariant',
          blame: 'implementation',
          category: 'system',
          contractName: 'Box.jam',
        },
      ]);
      expect(reports[0]!.cause).toBe(thrown);
    },
  );

  it('goes to the console at most once a minute if nobody listens, in every mode', () => {
    const seen = warnings();
    const now = jest.spyOn(Date, 'now');
    configure({ mode: 'off' });
    for (const time of [0, 59_000, 61_000]) {
      now.mockReturnValue(time);
      jam(new Error(`at ${time}`));
    }
    expect(seen).toMatchObject([{ cause: { message: 'at 0' } }, { cause: { message: 'at 61000' } }]);
  });

  it('says so in a violation of its own, within 4 KB', () => {
    rollbackFailures();
    const huge = Array.from({ length: 10 }, () => '€'.repeat(80));
    const violation = violationOf(() => new Box().label(huge, huge, huge, huge));
    expect(violation.message.split('\n  ').at(-1)).toBe(`The call was not undone, because ${LOCKED}.`);
    expect(Buffer.byteLength(String(violation))).toBeLessThan(4000);
  });
});

describe.each(['fields', 'deep', 'calls'] as const)('under %s', (watch) => {
  type Work = (self: Account) => unknown;
  const nothing = () => {};
  const add = (amount: number) => (self: Account) => (self.balance += amount);
  const decline = () => Promise.reject(new Error('Declined'));

  @invariant((account) => account.balance >= 0, { rollback: true, watch, except: ['closed'] })
  class Account {
    balance = 100;

    now(work: Work) {
      work(this);
    }
    /** Works before, between and after two waits. */
    async run(first: Work, between: Work, last: Work, waits: unknown[] = [tick(), tick().then(tick)]) {
      first(this);
      await waits[0];
      between(this);
      await waits[1];
      last(this);
    }
    async around(work: Work) {
      await work(this);
    }
    closed() {
      return new Promise(nothing);
    }
  }
  const fail: Work = () => {
    throw new Error('Declined');
  };
  const failAfter = (work: Work) => (self: Account) => (work(self), fail(self));

  /** Runs `call` while a call that only reads is in flight. */
  async function besideReader(call: (account: Account) => Promise<unknown>) {
    const [account, reports, wait] = [new Account(), rollbackFailures(), gate()];
    const reader = account.around(() => wait);
    await expect(call(account)).rejects.toThrow('Declined');
    wait.open();
    await reader;
    return [account.balance, ...reasonsOf(reports)];
  }

  describe('beside another call', () => {
    it('the first and the last stretch are undone', async () => {
      expect(await besideReader((account) => account.run(add(1), nothing, failAfter(add(2))))).toEqual([100]);
    });

    it('so are those of an inner call', async () => {
      const call = (account: Account) => account.around((self) => self.run(add(1), nothing, failAfter(add(2))));
      expect(await besideReader(call)).toEqual([100]);
    });

    it('a change in between prevents the undo', async () => {
      expect(await besideReader((account) => account.run(add(1), add(2), fail))).toEqual([103, OTHER_CODE]);
    });

    it('so does an inner call that began in between', async () => {
      const inner = (self: Account) => tick().then(() => self.run(nothing, nothing, failAfter(add(2))));
      expect(await besideReader((account) => account.around(inner))).toEqual([102, OTHER_CODE]);
    });

    it('the report names serial', async () => {
      const reports = rollbackFailures();
      await besideReader((account) => account.run(nothing, add(2), fail));
      expect(reports[0]!.message).toBe(
        lines(`The call of Account.run was not undone, because ${OTHER_CODE}`, TAKE_TURNS),
      );
    });
  });

  it('a pending method in except is not in flight', async () => {
    const account = new Account();
    void account.closed();
    await expect(account.run(add(1), add(2), fail)).rejects.toThrow('Declined');
    expect(account.balance).toBe(100);
  });

  it('calls that fail in reverse order are all undone', async () => {
    const account = new Account();
    const waits = [gate(), gate(), gate()];
    const calls = waits.map((wait, index) =>
      account.run(add(index + 1), nothing, fail, [wait]).catch(() => account.balance),
    );
    const balances = [];
    for (const index of [2, 1, 0]) balances.push(await (waits[index]!.open(), calls[index]));
    expect(balances).toEqual([103, 101, 100]);
  });

  it('a call that has changed nothing causes no report, whatever other code does', async () => {
    const [account, reports, events] = [new Account(), rollbackFailures(), observed()];
    const call = account.run(nothing, nothing, fail);
    account.now(add(1));
    account.balance += 2;
    await expect(call).rejects.toThrow('Declined');
    expect([account.balance, reports, events.at(-1)!.rolledBack]).toEqual([103, [], true]);
  });

  it('a write of the same value prevents the undo, if it is seen', async () => {
    const [account, reports] = [new Account(), rollbackFailures()];
    const pay = (self: Account) => (self.balance = 0);
    const call = account.run(pay, nothing, fail);
    account.now(pay);
    await expect(call).rejects.toThrow('Declined');
    expect([account.balance, ...reasonsOf(reports)]).toEqual(watch === 'calls' ? [100] : [0, OTHER_CODE]);
  });

  it('a write that was refused, or a mutate that failed, does not', async () => {
    const account = new Account();
    const call = account.run(add(1), nothing, fail);
    if (watch !== 'calls') violationOf(() => (account.balance = -1));
    violationOf(() => mutate(account, add(-500)));
    await expect(call).rejects.toThrow('Declined');
    expect(account.balance).toBe(100);
  });

  describe('an inner call that is still running', () => {
    const RUNNING = 'one of its inner calls may still be running';

    it('prevents the undo after a failed Promise.all', async () => {
      const [account, reports] = [new Account(), rollbackFailures()];
      let slow!: Promise<void>;
      const both = (self: Account) => Promise.all([(slow = self.run(add(-5), nothing, add(5))), decline()]);
      await expect(account.around(both)).rejects.toThrow('Declined');
      await slow;
      expect([account.balance, ...reasonsOf(reports)]).toEqual([100, RUNNING]);
    });

    it('does so for a sync call, and on an object within', async () => {
      @invariant([], { rollback: true, watch })
      class Bank {
        account = new Account();
        start(started: Promise<void>[]) {
          started.push(this.account.run(add(-5), nothing, add(5)));
          throw new Error('Declined');
        }
      }
      const [bank, reports, started] = [new Bank(), rollbackFailures(), []];
      caught(() => bank.start(started));
      await Promise.all(started);
      expect([bank.account.balance, ...reasonsOf(reports)]).toEqual([100, RUNNING]);
    });
  });

  it('a call of many stretches is undone to its start, with what it has taken out and changed', async () => {
    @invariant([], { rollback: true, watch })
    class Cart {
      lines = [{ count: 1 }, { count: 2 }];
      last = {};
      async churn() {
        const line = this.lines.shift()!;
        for (let round = 0; round < 20; round++) {
          await null;
          [line.count, this.last] = [round, { round }];
          this.lines.push({ count: round });
        }
        throw new Error('Declined');
      }
    }
    const cart = new Cart();
    await rejectionOf(cart.churn()).catch(nothing);
    expect(JSON.stringify(cart)).toBe(JSON.stringify(new Cart()));
  });
});

describe('after a restore', () => {
  class Counter {
    count = 0;
  }
  const rule = jest.fn((meter: { counter: Counter }) => meter.counter.count === 0);

  @invariant({ 'is reset': rule, 'is even': (meter) => meter.level % 2 === 0 }, { rollback: { exclude: [Counter] } })
  class Meter {
    counter = new Counter();
    level = 0;
    spoil(count: number) {
      this.counter.count += count;
      throw new Error('Declined');
    }
    read() {}
  }

  it('a rule that held before and fails now means that the call was not undone', () => {
    const [meter, reports, events] = [new Meter(), rollbackFailures(), observed()];
    const reason = "the invariant 'is reset' of Meter still fails after the restore";
    expect(
      violationOf(() => meter.spoil(1))
        .message.split('\n  ')
        .at(-1),
    ).toBe(`The call was not undone, because ${reason}.`);
    expect([reasonsOf(reports), events[0]!.rolledBack]).toEqual([[reason], false]);
    expect(violationOf(() => meter.read()).blame).toBe('implementation');
  });

  it('the same goes for mutate', () => {
    const [meter, reports] = [new Meter(), rollbackFailures()];
    violationOf(() => mutate(meter, () => meter.counter.count++));
    expect(reports).toHaveLength(1);
    expect(violationOf(() => meter.read()).blame).toBe('implementation');
  });

  it('a rule that did not hold before does not count', () => {
    const [meter, reports] = [new Meter(), rollbackFailures()];
    configure({ mode: 'report' });
    meter.level = 1;
    caught(() => meter.spoil(0));
    expect(reports).toEqual([]);
  });

  it("no rule runs in mode 'off'", () => {
    const [meter, reports] = [new Meter(), rollbackFailures()];
    configure({ mode: 'off' });
    rule.mockClear();
    caught(() => meter.spoil(1));
    expect([reports, rule.mock.calls]).toEqual([[], []]);
  });
});
