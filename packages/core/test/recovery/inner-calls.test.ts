import { contract, invariant, mutate } from 'proviso';
import { caught, tick } from '../contract/caught';
import { gate } from '../invariant/fixtures/gate';
import { reasonsOf, rollbackFailures } from './reports';

const fail = (): never => {
  throw new Error('Declined');
};

@invariant((account) => account.balance >= 0, { rollback: true })
class Account {
  balance = 100;

  async run(work: () => unknown) {
    await work();
  }
  /** A change that is undone at once. */
  probe() {
    caught(() => mutate(this, () => (this.balance++, fail())));
  }
}

describe('a change that was undone within a call', () => {
  it('does not keep that call from being undone', async () => {
    const account = new Account();
    const call = account.run(async () => {
      await tick();
      mutate(account, () => ((account.balance = 1), account.probe()));
      fail();
    });
    await expect(call).rejects.toThrow('Declined');
    expect(account.balance).toBe(100);
  });

  it('causes no report beside another call', async () => {
    const [account, reports, later] = [new Account(), rollbackFailures(), gate()];
    const idle = account.run(() => later);
    await expect(account.run(async () => (await tick(), account.probe(), await tick(), fail()))).rejects.toThrow();
    later.open();
    await idle;
    expect(reports).toEqual([]);
  });
});

it("an inner call's retry keeps its old, whatever its caller has changed before", () => {
  const olds: number[] = [];
  @invariant([], { rollback: true })
  class Counter {
    count = 0;
    outer() {
      this.count = 1;
      this.inner();
    }
    @contract({
      old: ({ self }) => olds.push(self.count),
      rescue: ({ attempt }) => (attempt < 2 ? 'retry' : undefined),
    })
    inner() {
      fail();
    }
  }
  expect(() => new Counter().outer()).toThrow('Declined');
  expect(olds).toEqual([1]);
});

describe('under serial, a call that has used another object', () => {
  @invariant((wallet) => wallet.balance >= 0, { rollback: true, serial: true })
  class Wallet {
    balance = 100;
    log: number[] = [];
    async run(work: () => unknown, _other?: Wallet) {
      await work();
    }
  }

  it('is not undone while its call there waits for its turn', async () => {
    const [from, to, reports, later] = [new Wallet(), new Wallet(), rollbackFailures(), gate()];
    const busy = to.run(() => later);
    const send = () => ((from.balance -= 50), void to.run(() => (to.balance += 50)), fail());
    await expect(from.run(send, to)).rejects.toThrow('Declined');
    later.open();
    await Promise.all([busy, to.run(() => {})]);
    expect([from.balance, to.balance]).toEqual([50, 150]);
    expect(reasonsOf(reports)).toEqual(['one of its inner calls may still be running']);
  });

  it.each([
    [
      'is not undone',
      (to: Wallet) => to.log.push(1),
      [50, 1],
      ['another call has its turn on an object that it changed'],
    ],
    ['and has not changed it is undone', () => {}, [100, 0], []],
  ])('%s while another call has its turn there', async (_, change, expected, reasons) => {
    const [from, to, reports, later] = [new Wallet(), new Wallet(), rollbackFailures(), gate()];
    const sending = from.run(
      async () => ((from.balance -= 50), await to.run(() => change(to)), await tick(), fail()),
      to,
    );
    const reading = to.run(() => later);
    await expect(sending).rejects.toThrow('Declined');
    later.open();
    await reading;
    expect([[from.balance, to.log.length], reasonsOf(reports)]).toEqual([expected, reasons]);
  });
});

it('a call is not undone while an inner call retries, though its own body has ended', async () => {
  const [reports, checked, retried] = [rollbackFailures(), gate(), gate()];
  let attempts = 0;
  @invariant([], { rollback: true })
  class Feed {
    @contract({ ensures: async () => (await checked, false) })
    async load(polls: Promise<void>[]) {
      polls.push(this.poll());
    }
    @contract({ rescue: () => 'retry' })
    async poll() {
      await tick();
      if (++attempts === 1) fail();
      checked.open();
      await retried;
    }
  }
  const polls: Promise<void>[] = [];
  await expect(new Feed().load(polls)).rejects.toThrow('Postcondition');
  retried.open();
  await Promise.all(polls);
  expect(reasonsOf(reports)).toEqual(['one of its inner calls may still be running']);
});

it('a retry does not count twice a job that runs in the context of a call that ended before', async () => {
  const [reports, earlier] = [rollbackFailures(), gate()];
  const jobs: (() => Promise<unknown>)[] = [];
  @invariant([], { rollback: true })
  class Till {
    sales = 0;
    async startWorker() {
      void earlier.then(() => jobs.pop()!());
    }
    @contract({ rescue: () => 'retry' })
    async sell() {
      await new Promise((done) => (jobs.push(async () => done(this.sales++)), earlier.open()));
      fail();
    }
  }
  const till = new Till();
  await till.startWorker();
  await tick();
  await expect(till.sell()).rejects.toThrow('Declined');
  expect([till.sales, reports.length]).toEqual([1, 1]);
});
