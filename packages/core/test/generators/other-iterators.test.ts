import { EventEmitter, on } from 'node:events';
import { ReadableStream } from 'node:stream/web';
import { invariant, withContract } from 'proviso';
import { defineGuard } from 'proviso/extend';

const notZero = { ensures: { 'is not zero': ({ result }: { result: unknown }) => result !== 0 } };

class Countdown implements IterableIterator<number> {
  #left = 2;
  get left() {
    return this.#left;
  }
  next() {
    return { value: --this.#left, done: this.#left < -1, page: 1 };
  }
  [Symbol.iterator]() {
    return this;
  }
}

describe('ensures sees the items', () => {
  test('of a hand-written iterator, which stays itself and is checked after a failure too', () => {
    const own = new Countdown();
    const countdown = withContract(() => own, { ensures: ({ result }) => result > 0 })();
    expect(countdown).toBe(own);
    expect([countdown.next(), countdown.left]).toEqual([{ value: 1, done: false, page: 1 }, 1]);
    expect(() => countdown.next()).toThrow('result = 0');
    expect(() => countdown.next()).toThrow('result = -1');
  });

  test('of a frozen one', () => {
    expect(() => [...withContract(() => Object.freeze(new Countdown()), notZero)()]).toThrow('is not zero');
  });

  test('of a web stream', async () => {
    const stream = new ReadableStream<number>({ start: (source) => [1, 0].forEach((n) => source.enqueue(n)) });
    const values = withContract(() => stream.values(), notZero)();
    expect((await values.next()).value).toBe(1);
    await expect(values.next()).rejects.toThrow('is not zero');
    expect(stream.locked).toBe(false);
  });

  test('of events.on, whose return ends a pending next, once', async () => {
    const [emitter, ended] = [new EventEmitter(), jest.fn()];
    const seen: unknown[] = [];
    const events = withContract(() => on(emitter, 'tick'), {
      ensures: [({ result }) => seen.push(result) > 0, defineGuard({ name: 'counted', ended })],
    })();
    emitter.emit('tick', 1);
    await events.next();
    const pending = events.next();
    await events.return!();
    expect([(await pending).done, seen, ended.mock.calls.length]).toEqual([true, [[1]], 1]);
  });
});

test('something iterable with a next of another meaning is the result as a whole', () => {
  const page = { next: () => 'page 2', [Symbol.iterator]: () => [0].values() };
  expect(withContract(() => page, { ensures: ({ result }) => result === page })()).toBe(page);
});

test('an iterator that is returned again and again is checked once for each item', () => {
  const [iterator, ensures] = [[1].values(), jest.fn(() => true)];
  const cached = withContract(() => iterator, { ensures });
  for (let round = 0; round < 20_000; round++) cached();
  expect([[...cached()], ensures.mock.calls.length]).toEqual([[1], 1]);
});

describe('under an invariant', () => {
  @invariant(() => true)
  class Source {
    echo<T>(value: T) {
      return value;
    }
  }

  test('a generator keeps its identity and its own members', () => {
    const rows = Object.assign(
      (function* () {
        yield 1;
      })(),
      { columns: ['id'] },
    );
    expect(new Source().echo(rows)).toBe(rows);
    expect([Object.keys(rows), [...rows]]).toEqual([['columns'], [1]]);
  });

  test("a generator's own return does not wait for a pending next", async () => {
    let wake!: () => void;
    const feed = (async function* () {
      await new Promise<void>((resolve) => (wake = resolve));
      yield 1;
    })();
    feed.return = async () => (wake(), { done: true, value: undefined });
    const pending = new Source().echo(feed).next();
    await feed.return();
    expect((await pending).value).toBe(1);
  });

  test('no getter of a result or of a new object is run', () => {
    const runs: PropertyKey[] = [];
    const keys = ['next', 'then', 'constructor', Symbol.toStringTag, Symbol.iterator, Symbol.asyncIterator];
    const spy = (object: object, names: PropertyKey[]) =>
      names.reduce((all, key) => Object.defineProperty(all, key, { get: () => void runs.push(key) }), object);
    class Tickets {}
    spy(
      Tickets.prototype,
      keys.filter((key) => key !== 'constructor'),
    );
    const Checked = invariant(() => true)(Tickets);
    for (let round = 0; round < 3; round++) new Source().echo(round ? spy({}, keys) : new Checked());
    expect(runs).toEqual([]);
  });
});
