import { AsyncLocalStorage } from 'node:async_hooks';
import { configure, contract, getContracts, invariant, mutate } from 'proviso';
import { afterTest, firstFrameOf, misuseOf, rejectionOf, tick } from '../contract/caught';
import { freshCopy } from '../invariant/fixtures/fresh-copy';
import { gate } from '../invariant/fixtures/gate';
import { warnings } from './reports';

type Work = () => unknown;
const nothing = () => {};

function showOf(decorate = invariant) {
  @decorate((show: Show) => show.free >= 0, { serial: true, except: ['closed'] })
  class Show {
    free = 1;

    async book() {
      if (this.free === 0) return 'sold out';
      await tick();
      this.free--;
      return 'booked';
    }
    async run(work: Work) {
      return work();
    }
    now(work: Work) {
      return work();
    }
    async closed(work: Work) {
      return work();
    }
    async *steps(work: Work) {
      yield work();
    }
  }
  return new Show();
}

/** Whether a call that `start` makes now, while another holds the turn, runs at once. */
async function runsAtOnce(start: (show: ReturnType<typeof showOf>, work: Work) => unknown) {
  const [show, wait, work] = [showOf(), gate(), jest.fn()];
  const calls = [show.run(() => wait), start(show, work)];
  await tick();
  const early = work.mock.calls.length;
  wait.open();
  await Promise.all(calls);
  expect(work).toHaveBeenCalledTimes(1);
  return early === 1;
}

it.each(['enforce', 'report', 'off'] as const)("two callers cannot oversell a show in mode '%s'", async (mode) => {
  configure({ mode });
  const show = showOf();
  expect(await Promise.all([show.book(), show.book()])).toEqual(['booked', 'sold out']);
});

it('nor under PROVISO_MODE=off', async () => {
  const show = showOf(freshCopy({ mode: 'off' }).invariant);
  expect(await Promise.all([show.book(), show.book()])).toEqual(['booked', 'sold out']);
});

it('calls run in the order in which they came, after a failure too, and the first starts at once', async () => {
  const [show, log] = [showOf(), [] as number[]];
  const calls = [0, 1, 2, 3].map((n) =>
    show.run(async () => (log.push(n), await tick(), n === 1 ? Promise.reject(n) : log.push(-n))),
  );
  expect(log).toEqual([0]);
  await Promise.allSettled(calls);
  expect(log).toEqual([0, -0, 1, 2, -2, 3, -3]);
});

it('objects do not wait for each other', async () => {
  expect(await runsAtOnce((_, work) => showOf().run(work))).toBe(true);
});

it('20,000 calls that are refused at once do not overflow the stack', async () => {
  const show = showOf();
  const calls = Array.from({ length: 20_000 }, (_, n) => show.run(() => (n === 0 ? tick() : Promise.reject(n))));
  expect((await Promise.allSettled(calls)).at(-1)).toEqual({ status: 'rejected', reason: 19_999 });
});

describe('the checks of a call', () => {
  const user = new AsyncLocalStorage<string>();
  const seen: unknown[] = [];

  @invariant([], { serial: true, rollback: true })
  class Wallet {
    balance = 10;
    outages = 0;

    @contract({
      requires: async ({ self, input }) => seen.push(user.getStore()) > 0 && input <= (await self.read()),
      old: ({ self }) => self.balance,
      ensures: async ({ self, old, input }) => (await self.read()) === old - input,
      rescue: async ({ self, attempt }) => (await tick(), self.outages--, attempt < 3 ? 'retry' : undefined),
    })
    async take(amount: number) {
      await tick();
      this.balance -= amount;
      await tick();
      if (this.outages > 0) throw new Error('503');
    }
    async read() {
      return this.balance;
    }
    @contract({ async: true })
    later(work: Work) {
      return Promise.resolve().then(work);
    }
  }

  it("run in its turn, under its own caller's identity, and may call the object", async () => {
    const wallet = new Wallet();
    const calls = ['ann', 'bob', 'cat'].map((name) => user.run(name, () => wallet.take(4)));
    const ends = await Promise.allSettled(calls);
    expect([ends.map(({ status }) => status), wallet.balance, seen]).toEqual([
      ['fulfilled', 'fulfilled', 'rejected'],
      2,
      ['ann', 'bob', 'cat'],
    ]);
  });

  it('and its retries come before the next call', async () => {
    const wallet = Object.assign(new Wallet(), { outages: 2 });
    expect(await Promise.all([wallet.take(4), wallet.read()])).toEqual([undefined, 6]);
  });

  it('a method with async: true waits', async () => {
    const wallet = new Wallet();
    expect(await Promise.all([wallet.take(4), wallet.later(() => wallet.balance)])).toEqual([undefined, 6]);
  });

  it('give a stack that leads to the caller, also after a wait', async () => {
    const show = showOf();
    void show.run(() => tick().then(() => (show.free = -1))).catch(nothing);
    async function reserve() {
      await show.book();
    }
    expect(firstFrameOf(await rejectionOf(reserve()))).toContain('reserve');
  });
});

describe('who waits', () => {
  it.each<[string, boolean, Parameters<typeof runsAtOnce>[0]]>([
    ['an async method', false, (show, work) => show.run(work)],
    ['an async mutate', false, (show, work) => mutate(show, async () => work())],
    ['a sync method', true, (show, work) => show.now(work)],
    ['an inner call of a sync method', true, (show, work) => show.now(() => show.run(work))],
    ['a method in except', true, (show, work) => show.closed(work)],
    ['a generator', true, (show, work) => show.steps(work).next()],
    ['a sync mutate', true, (show, work) => mutate(show, work)],
  ])('%s runs at once: %s', async (_, atOnce, start) => {
    expect(await runsAtOnce(start)).toBe(atOnce);
  });

  it('an inner call does not, after an await or through another object', async () => {
    const [show, other] = [showOf(), showOf()];
    expect(await show.run(() => tick().then(() => other.run(() => show.book())))).toBe('booked');
  });

  it('a call from a turn that has ended does', async () => {
    const [show, late, wait, work] = [showOf(), gate(), gate(), jest.fn()];
    let left!: Promise<unknown>;
    await show.run(() => void (left = late.then(() => show.run(work))));
    const holder = show.run(() => wait);
    late.open();
    await tick();
    expect(work).not.toHaveBeenCalled();
    wait.open();
    await Promise.all([holder, left]);
    expect(work).toHaveBeenCalled();
  });
});

describe('a turn', () => {
  it('lasts until its inner calls have settled', async () => {
    const show = showOf();
    await show.run(() => void show.book());
    expect(await show.book()).toBe('sold out');
  });

  it('does not last for a method in except that it has called', async () => {
    const show = showOf();
    await show.run(() => void show.closed(() => new Promise(nothing)));
    expect(await show.book()).toBe('booked');
  });

  it('is not in flight while it is waited for, so the call before it is undone', async () => {
    @invariant([], { serial: true, rollback: true })
    class Till {
      cash = 0;
      async add(amount: number) {
        await tick();
        this.cash += amount;
        await tick();
        if (amount === 1) throw new Error('Declined');
      }
    }
    const till = new Till();
    await Promise.allSettled([till.add(1), till.add(2)]);
    expect(till.cash).toBe(2);
  });
});

describe('a long wait', () => {
  beforeEach(() => {
    jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick', 'performance'] });
    afterTest(() => jest.useRealTimers());
  });

  it('warns once, and names the holder', async () => {
    const [show, wait, seen] = [showOf(), gate(), warnings()];
    const calls = [show.run(() => wait), show.book(), show.book()];
    jest.advanceTimersByTime(4999);
    expect(seen).toEqual([]);
    jest.advanceTimersByTime(60_000);
    expect(seen).toEqual([
      expect.stringMatching(/^Proviso: Show\.book has waited 5 seconds for its turn, which Show\.run holds\./),
    ]);
    wait.open();
    await Promise.all(calls);
  });

  it('is not assumed of a queue that moves, and leaves no timer', async () => {
    const [show, waits, seen] = [showOf(), [gate(), gate(), gate()], warnings()];
    const calls = waits.slice(0, 2).map((wait) => show.run(() => wait));
    jest.advanceTimersByTime(4000);
    calls.push(show.run(() => waits[2]));
    waits[0]!.open();
    await tick();
    jest.advanceTimersByTime(4000);
    waits.forEach((wait) => wait.open());
    await Promise.all(calls);
    expect([seen, jest.getTimerCount()]).toEqual([[], 0]);
  });
});

it('shows in getContracts, is inherited, and can be switched off', () => {
  const Show = showOf().constructor as new () => object;
  class Matinee extends Show {}
  @invariant([], { serial: false })
  class Rehearsal extends Show {}
  expect([Show, Matinee, Rehearsal].map((each) => getContracts(each).serial)).toEqual([true, true, undefined]);
  expect(misuseOf(() => invariant([], { serial: 1 as never })(class Gig {}))).toBe(
    '@invariant on Gig: serial must be true or false.',
  );
});
