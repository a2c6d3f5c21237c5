import { invariant } from 'proviso';
import { tick, violationOf } from '../contract/caught';
import { freshCopy } from '../invariant/fixtures/fresh-copy';

const sound = { sound: ({ size }: { size: number }) => size >= 0 };

function define(decorate: typeof invariant) {
  @decorate(sound, { except: ['drain', 'poke'], watch: 'calls' })
  class Pool {
    size = 0;
    set(size: number) {
      this.size = size;
    }
    drain() {
      return tick();
    }
    poke() {}
    async fill(gate: Promise<unknown>) {
      await gate;
      this.size = -1;
    }
  }
  return Pool;
}

describe.each([
  ['on Node', define(invariant)],
  ['outside Node', define(freshCopy({ asyncStorage: false }).invariant)],
])('%s', (_, Pool) => {
  it('the checks go on once the promise of a method in except has settled', async () => {
    const pool = new Pool();
    await pool.drain();
    expect(() => pool.set(-1)).toThrow('broken by set:');
  });

  it('a method in except is only a suspect, until a check finds who broke the object', async () => {
    const pool = new Pool();
    const filled = pool.fill(tick());
    pool.poke();
    await expect(filled).rejects.toThrow('broken by fill:');
  });
});

describe.each([
  ['with async context', invariant],
  ['without async context', freshCopy({ asyncStorage: false }).invariant],
])('%s', (_, decorate) => {
  const never = new Promise<void>(() => {});

  @decorate(sound, {
    except: ['closed', 'closedLater', 'closedWithin', 'closedWithinPlain', 'drain', 'events', 'stop'],
  })
  class Channel {
    size = 0;
    set(size: number) {
      this.size = size;
    }
    closed() {
      return never;
    }
    async closedLater() {
      await never;
    }
    async closedWithin() {
      await this.wait();
    }
    closedWithinPlain() {
      return this.waitPlain();
    }
    async *events() {
      yield await never;
    }
    async drain() {
      await this.flush();
    }
    stop() {
      return { flushed: this.flush() };
    }
    async wait() {
      await never;
    }
    waitPlain() {
      return never;
    }
    async flush() {
      await tick();
      this.size = -1;
      this.size = 0;
    }
  }

  it.each<[string, (channel: Channel) => unknown]>([
    ['returns a promise', (channel) => channel.closed()],
    ['is async', (channel) => channel.closedLater()],
    ['is an async generator', (channel) => channel.events().next()],
  ])('a pending method in except leaves the checks on, if it %s', async (_, start) => {
    const channel = new Channel();
    start(channel);
    await tick();
    expect(() => (channel.size = -1)).toThrow('broken by a write to size');
    expect(() => channel.set(-1)).toThrow('Invariant of Channel broken');
  });

  it.each(['closedWithin', 'closedWithinPlain'] as const)(
    'calls are checked while %s waits for another method',
    async (name) => {
      const channel = new Channel();
      void channel[name]();
      await tick();
      expect(() => channel.set(-1)).toThrow('Invariant of Channel broken');
    },
  );

  it('that other method may break the object for a moment', async () => {
    await expect(new Channel().drain()).resolves.toBeUndefined();
  });

  it('a call that outlives the method in except which started it is followed like any other', async () => {
    const channel = new Channel();
    await channel.stop().flushed;
    expect(() => (channel.size = -1)).toThrow('broken by a write to size');
  });
});

it('blames the implementation for what is found after a method in except', () => {
  const pool = new (define(invariant))();
  pool.poke();
  pool.size = -1;
  expect(violationOf(() => pool.set(1)).blame).toBe('implementation');
});

it('takes a method in except for ended, if its promise has settled while another call waited', async () => {
  const pool = new (define(invariant))();
  const filled = pool.fill(tick().then(tick));
  void pool.drain();
  await expect(filled).rejects.toThrow('broken by fill:');
});
