import { contract, guard, invariant } from 'proviso';
import { observed, tick } from '../contract/caught';
import { covered, uncovered } from '../invariant/fixtures/account';
import { lines, messageOf, rejectionOf, thrownBy, TAKE_TURNS, UNDONE } from '../invariant/fixtures/failures';
import { gate } from '../invariant/fixtures/gate';

async function collect<Item>(items: AsyncIterable<Item>) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

@invariant(covered)
class Feed {
  balance = 0;
  closed = false;

  @contract({ requires: ({ args }) => args.length > 0, ensures: async ({ result }) => result < 100 })
  async *post(...amounts: number[]) {
    try {
      for (const amount of amounts) {
        this.balance -= 1000;
        await tick();
        yield (this.balance += 1000 + amount);
      }
      return 500;
    } finally {
      await tick();
      this.closed = true;
    }
  }
}

describe('success', () => {
  it('lets each step pass through broken states across await', async () => {
    const steps = new Feed().post(1, 2);
    expect(String(steps)).toBe('[object AsyncGenerator]');
    expect(await collect(steps)).toEqual([1, 3]);
  });

  it('takes steps that are asked for at once in order, and ends once', async () => {
    const steps = new Feed().post(1, 2);
    expect(await Promise.all([steps.next(), steps.next(), steps.next(), steps.next()])).toEqual([
      { value: 1, done: false },
      { value: 3, done: false },
      { value: 500, done: true },
      { value: undefined, done: true },
    ]);
  });

  it('starts a step at once when it is idle', async () => {
    const feed = new Feed();
    const steps = feed.post(0, 0);
    for (let round = 0; round < 2; round++) {
      const step = steps.next();
      expect(feed.balance).toBe(-1000);
      await step;
    }
  });

  it('runs the clean-up of a loop that leaves early, and tells observers once', async () => {
    const feed = new Feed();
    const events = observed();
    const steps = feed.post(1, 2);
    for await (const _ of steps) break;
    await steps.next();
    expect([feed.closed, events]).toMatchObject([true, [{ outcome: 'success' }]]);
  });

  it('waits for a precondition before the first step', async () => {
    const allowed = gate();
    class Private {
      @contract({ requires: guard(() => allowed.then(() => true)) })
      async *read(): AsyncGenerator<unknown> {
        yield yield 1;
      }
    }
    const steps = new Private().read();
    const pending = Promise.all([steps.next(), steps.next('in'), steps.return(7)]);
    allowed.open();
    expect((await pending).map(({ value }) => value)).toEqual([1, 'in', 7]);
  });

  it('checks an override that only returns an async generator', async () => {
    class Relay extends Feed {
      override post(...amounts: number[]) {
        return new Feed().post(...amounts, 1);
      }
    }
    expect(await collect(new Relay().post(1))).toEqual([1, 2]);
    expect((await rejectionOf(collect(new Relay().post()))).contractName).toBe('Relay.post');
  });
});

describe('violation', () => {
  it.each([() => false, async () => false])(
    'rejects the first step if refused, and is then done (%#)',
    async (test) => {
      const body = jest.fn();
      class Private {
        @contract({ requires: { allowed: test } })
        async *read() {
          yield body();
        }
      }
      const steps = new Private().read();
      await tick();
      expect((await rejectionOf(steps.next())).message).toBe(
        lines('Precondition of Private.read failed: allowed', String(test)),
      );
      expect(await steps.next()).toEqual({ value: undefined, done: true });
      expect(body).not.toHaveBeenCalled();
    },
  );

  it('checks each yielded value, and closes the generator', async () => {
    const feed = new Feed();
    const steps = feed.post(100, 1);
    const [failed, next] = [rejectionOf(steps.next()), steps.next()];
    expect((await failed).message).toBe(
      lines(
        'Postcondition of Feed.post failed',
        'async ({ result }) => result < 100',
        'amounts = [100, 1]',
        'result = 100',
      ),
    );
    expect([feed.closed, (await next).done]).toEqual([true, true]);
    expect(messageOf(() => (feed.balance = -1))).toBe(uncovered('Feed broken by a write to balance', -1, UNDONE));
  });

  it('checks the object after each step, and lets the generator clean up', async () => {
    const feed = new Feed();
    expect((await rejectionOf(collect(feed.post(1, -2)))).message).toBe(
      uncovered('Feed broken by post', -1, 'amounts = [1, -2]'),
    );
    expect(feed.closed).toBe(true);
  });

  it('is not hidden by an error of the clean-up', async () => {
    class Messy {
      @contract({ ensures: () => false })
      async *run() {
        try {
          yield 1;
        } finally {
          JSON.parse('{');
        }
      }
    }
    expect((await rejectionOf(collect(new Messy().run()))).type).toBe('postcondition');
  });

  it('is named while a step is suspended, and not between steps', async () => {
    const feed = new Feed();
    const step = feed.post(0).next();
    expect(messageOf(() => (feed.closed = true))).toBe(
      uncovered(
        'Feed broken while post is suspended, found after a write to closed',
        -1000,
        'closed = true',
        TAKE_TURNS,
        UNDONE,
      ),
    );
    await step;
    expect(thrownBy(() => (feed.balance = -1)).blame).toBe('caller');
  });

  it('checks the steps of an async generator that a plain method returns', async () => {
    async function* drain(object: { balance: number }) {
      await tick();
      object.balance = -5;
      yield (object.balance = -1);
    }
    @invariant(covered)
    class Source {
      balance = 0;
      open() {
        return drain(this);
      }
    }
    expect((await rejectionOf(collect(new Source().open()))).message).toBe(uncovered('Source broken by open', -1));
  });
});

it('an outside write is checked while a refused generator is cleaning up', async () => {
  const [begun, wait] = [gate(), gate()];
  @invariant(covered)
  class Stream {
    balance = 0;
    @contract({ ensures: () => false })
    async *items() {
      try {
        yield 1;
      } finally {
        begun.open();
        await wait;
      }
    }
  }
  const stream = new Stream();
  const step = rejectionOf(stream.items().next());
  await begun;
  expect(thrownBy(() => (stream.balance = -1)).type).toBe('invariant');
  wait.open();
  expect((await step).type).toBe('postcondition');
  expect(messageOf(() => (stream.balance = -1))).toBe(uncovered('Stream broken by a write to balance', -1, UNDONE));
});
