import { configure, contract, invariant, mutate } from 'proviso';

@invariant({ 'is not negative': (tank) => tank.level >= 0 })
class Tank {
  level = 0;
  note = '';

  async dip(before: Promise<void>, during?: Promise<void>) {
    await before;
    this.level--;
    await during;
    this.level++;
  }

  leak() {
    this.level = -1;
  }
}

function gate() {
  let open!: () => void;
  return { promise: new Promise<void>((resolve) => (open = resolve)), open };
}

const headlineOf = (error: Error & { blame?: string }) => `${error.blame}: ${error.message.split('\n')[0]}`;

function failureOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return headlineOf(error as Error);
  }
  return 'no failure';
}

afterEach(() => configure({ mode: 'enforce' }));

describe('switching the checks on', () => {
  test.each<[string, (tank: Tank, wait: Promise<void>) => Promise<void>]>([
    ['a method', (tank, wait) => tank.dip(wait)],
    ['mutate', (tank, wait) => mutate(tank, async () => void (await wait, tank.level--, tank.level++))],
  ])('does not refuse the inner writes of %s that is in flight', async (_, start) => {
    const [tank, { promise, open }] = [new Tank(), gate()];
    configure({ mode: 'off' });
    const call = start(tank, promise);
    configure({ mode: 'enforce' });
    expect(failureOf(() => (tank.level = -1))).toBe(
      'caller: Invariant of Tank broken by a write to level: is not negative',
    );
    open();
    await call;
    expect(tank.level).toBe(0);
  });
});

describe('a failed mutate', () => {
  test('names the method that had broken the object', () => {
    const tank = new Tank();
    expect(() => tank.leak()).toThrow('broken by leak');
    expect(failureOf(() => mutate(tank, () => (tank.note = 'x')))).toBe(
      'implementation: Invariant of Tank broken by leak, found after mutate: is not negative',
    );
  });

  test('names a suspended method only while that has the object broken', async () => {
    const [tank, before, during] = [new Tank(), gate(), gate()];
    const call = tank.dip(before.promise, during.promise);
    expect(failureOf(() => mutate(tank, () => (tank.level = -5)))).toBe(
      'caller: Invariant of Tank broken by mutate: is not negative',
    );
    before.open();
    await before.promise;
    expect(failureOf(() => mutate(tank, () => (tank.note = 'x')))).toBe(
      'implementation: Invariant of Tank broken while dip is suspended, found after mutate: is not negative',
    );
    during.open();
    await call;
  });

  test('names a method that broke the object while it waited', async () => {
    const [tank, waiting, during] = [new Tank(), gate(), gate()];
    const change = mutate(tank, async () => void (await waiting.promise));
    const call = tank.dip(Promise.resolve(), during.promise).catch(() => undefined);
    await Promise.resolve();
    waiting.open();
    expect(await change.catch(headlineOf)).toBe(
      'implementation: Invariant of Tank broken while dip is suspended, found after mutate: is not negative',
    );
    during.open();
    await call;
  });
});

test('an assertion that goes on in a then callback skips nested assertions from its first call', async () => {
  class Service {
    @contract({ requires: () => false })
    refuses() {
      return true;
    }

    @contract({ requires: ({ self }) => Promise.resolve().then(() => self.refuses()) })
    async run() {
      return 'ran';
    }
  }
  await expect(new Service().run()).resolves.toBe('ran');
});

test('a generator made while the checks were off is not taken for outside code', () => {
  @invariant((tank) => tank.level >= 0)
  class Pump {
    level = 0;
    *strokes() {
      this.level--;
      this.level++;
      yield this.level;
    }
  }
  const pump = new Pump();
  configure({ mode: 'off' });
  const strokes = pump.strokes();
  configure({ mode: 'enforce' });
  expect([...strokes]).toEqual([0]);
});

test('each of two overlapping calls of mutate undoes its nested changes, and none twice', async () => {
  @invariant([], { watch: 'deep' })
  class Queue {
    items = [1, 2, 3];
  }
  const [queue, first, second] = [new Queue(), gate(), gate()];
  const failing = (wait: Promise<void>) =>
    mutate(queue, async () => {
      await wait;
      queue.items.shift();
      throw new Error('failed');
    });
  const calls = [failing(first.promise), failing(second.promise)];
  first.open();
  await expect(calls[0]).rejects.toThrow('failed');
  second.open();
  await expect(calls[1]).rejects.toThrow('failed');
  expect([...queue.items]).toEqual([1, 2, 3]);
});

test('a nested change that one failed mutate has undone is not brought back by an overlapping one', async () => {
  @invariant([], { watch: 'deep' })
  class Queue {
    items = [1];
  }
  const [queue, first, second] = [new Queue(), gate(), gate()];
  const failing = (item: number, wait: Promise<void>) =>
    mutate(queue, async () => {
      queue.items.push(item);
      await wait;
      throw new Error('failed');
    });
  const calls = [failing(2, first.promise), failing(3, second.promise)];
  first.open();
  await expect(calls[0]).rejects.toThrow('failed');
  second.open();
  await expect(calls[1]).rejects.toThrow('failed');
  expect([...queue.items]).toEqual([1]);
});
