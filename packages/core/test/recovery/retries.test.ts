import { contract, invariant, type FailedCall } from 'proviso';
import { tick } from '../contract/caught';
import { freshCopy } from '../invariant/fixtures/fresh-copy';
import { rollbackFailures } from './reports';

type Failure = Pick<FailedCall, 'old' | 'rolledBack' | 'attempt'>;

function accountOf(library = { contract, invariant }) {
  const failures: Failure[] = [];
  const olds: number[] = [];
  let outages = 1;
  const rescue = ({ old, rolledBack, attempt }: Failure) => (
    failures.push({ old, rolledBack, attempt }),
    'retry' as const
  );
  const reach = () => {
    if (outages-- > 0) throw new Error('503');
  };

  @library.invariant((account: Account) => account.balance >= 0, { rollback: true })
  class Account {
    balance = 100;

    add(amount: number) {
      this.balance += amount;
    }
    @library.contract({ rescue })
    pay(amount: number) {
      this.add(-amount);
      reach();
    }
    @library.contract({ rescue })
    async payFirst(amount: number) {
      this.add(-amount);
      await tick();
      reach();
    }
    @library.contract({ rescue })
    async payBetween(amount: number) {
      await tick();
      this.add(-amount);
      await tick();
      reach();
    }
    @library.contract({
      old: ({ self }) => self.balance,
      ensures: ({ self, old, input }) => olds.push(old) > 0 && self.balance <= old - input,
      rescue: async (failure) => (await tick(), await tick(), rescue(failure)),
    })
    async payLast(amount: number) {
      await null;
      reach();
      this.add(-amount);
    }
    async checkout(pay: (self: this) => unknown) {
      this.add(-1);
      await pay(this);
    }
  }
  return { account: new Account(), failures, olds, outages: (count: number) => (outages = count) };
}

it('a retry follows an attempt that was undone', async () => {
  const { account, failures } = accountOf();
  await account.payBetween(10);
  expect([account.balance, failures]).toEqual([90, [{ rolledBack: true, attempt: 1 }]]);
});

it('is refused after one that was not, though the rescue still runs', async () => {
  const [{ account, failures }, reports] = [accountOf(), rollbackFailures()];
  const paying = account.payFirst(10);
  account.add(1);
  await expect(paying).rejects.toThrow('503');
  expect([account.balance, failures]).toEqual([91, [{ rolledBack: false, attempt: 1 }]]);
  expect(reports.map(({ message }) => message)).toEqual([expect.stringContaining('\n  So it cannot be retried.')]);
});

it('is refused without async context, where an inner call after an await looks like any other', async () => {
  const library = freshCopy({ asyncStorage: false });
  const [{ account }, reports] = [accountOf(library), rollbackFailures(library.onViolation)];
  await expect(account.payBetween(10)).rejects.toThrow('503');
  expect([account.balance, reports.length]).toEqual([90, 1]);
});

it.each(['pay', 'payFirst', 'payBetween'] as const)(
  'an inner call of %s is undone by itself before its retry',
  async (method) => {
    const { account } = accountOf();
    await account.checkout((self) => self[method](10));
    expect(account.balance).toBe(89);
  },
);

it('what a retried inner call has done is undone with the outer call', async () => {
  const { account } = accountOf();
  await expect(account.checkout((self) => self.payBetween(10).then(() => self.add(-90)))).rejects.toThrow('was undone');
  expect(account.balance).toBe(100);
});

describe('old', () => {
  it('stays while nobody else changes the object', async () => {
    const { account, olds } = accountOf();
    await account.payLast(10);
    expect(olds).toEqual([100]);
  });

  it.each([
    ['the failed attempt', () => undefined],
    ['the rescue', tick],
  ])('is fresh for ensures after a change during %s, and the first for rescue', async (_, wait) => {
    const { account, failures, olds, outages } = accountOf();
    outages(2);
    const paying = account.payLast(10);
    if (wait === tick) await wait();
    account.add(50);
    await paying;
    expect([account.balance, olds, failures.map(({ old }) => old)]).toEqual([140, [150], [100, 100]]);
  });

  it("stays after the rescue's own change", async () => {
    const olds: number[] = [];
    @invariant([], { rollback: true })
    class Feed {
      host = 0;
      @contract({
        old: ({ self }) => self.host,
        ensures: ({ old, result }) => olds.push(old) > 0 && result === 1,
        rescue: async ({ self }) => (await tick(), self.host++, 'retry' as const),
      })
      async read() {
        return this.host;
      }
    }
    expect([await new Feed().read(), olds]).toEqual([1, [0, 0]]);
  });
});

it('a getter and a method in except retry on top of what they have changed', () => {
  const again = { ensures: ({ result }: { result: number }) => result % 2 === 0, rescue: () => 'retry' as const };
  @invariant([], { rollback: true, except: ['drain'] })
  class Pump {
    runs = 0;
    @contract(again)
    get level() {
      return ++this.runs;
    }
    @contract(again)
    drain() {
      return ++this.runs;
    }
  }
  expect([new Pump().level, new Pump().drain()]).toEqual([2, 2]);
});
