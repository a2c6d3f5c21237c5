import { contract, invariant, withContract } from 'proviso';
import { defineGuard } from 'proviso/extend';
import { caught, rejectionOf, tick, violationOf } from '../contract/caught';

function* count() {
  for (let n = 1; ; n++) yield n;
}

describe('a method that keeps returning one iterator', () => {
  function define(iterator: Iterator<number> = count()) {
    const log: string[] = [];
    class Feed {
      constructor(readonly name: string) {}
      @contract({
        requires: defineGuard({ name: 'log', ended: ({ outcome }) => void log.push(outcome) }),
        ensures: ({ self, input, result }) => log.push(`${self.name}.open(${input}) saw ${result}`) > 0,
      })
      open(_limit: number) {
        return iterator;
      }
      @contract({ ensures: ({ result }) => log.push(`peek saw ${result}`) > 0 })
      peek(_limit: number) {
        return iterator;
      }
    }
    return { log, a: new Feed('a'), b: new Feed('b') };
  }

  it('checks each value once for the same call, and ends the earlier call', () => {
    const { log, a } = define();
    a.open(1);
    a.open(1).next();
    expect(log).toEqual(['success', 'a.open(1) saw 1']);
  });

  it('checks it for each call that has other arguments, another object or another method', () => {
    const { log, a, b } = define();
    a.open(1);
    a.open(2);
    b.open(1);
    a.peek(1);
    a.open(1).next();
    expect(log).toEqual(['success', 'a.open(1) saw 1', 'a.open(2) saw 1', 'b.open(1) saw 1', 'peek saw 1']);
  });

  it('keeps the checks of 51 calls at most', () => {
    const { log, a } = define();
    for (let limit = 0; limit < 60; limit++) a.open(limit);
    log.length = 0;
    a.open(60).next();
    expect(log.filter((line) => line.endsWith('saw 1'))).toHaveLength(51);
    expect(log).toContain('a.open(60) saw 1');
  });

  it('ends no call twice', () => {
    const { log, a } = define([1].values());
    const first = a.open(1);
    first.next();
    first.next();
    a.open(1);
    expect(log).toEqual(['a.open(1) saw 1', 'success']);
  });

  it('does not end the call whose turn is asking for it', () => {
    function* asking(): Generator<number> {
      a.open(1);
      log.push('asked');
      yield 1;
    }
    const { log, a } = define(asking());
    a.open(1).next();
    expect(log).toEqual(['asked', 'a.open(1) saw 1']);
  });
});

describe('an iterator that is no generator', () => {
  const positive = { ensures: ({ result }: { result: unknown }) => (result as number) > 0 };
  function cursor(next: () => IteratorResult<number>, more = {}) {
    const iterator = { next, [Symbol.iterator]: () => iterator, ...more };
    return iterator as IterableIterator<number>;
  }

  it('is closed when a value is refused, and not when its own next throws', () => {
    const end = jest.fn(() => ({ done: true }));
    const error = new Error('gone');
    const failing = cursor(
      () => {
        throw error;
      },
      { return: end },
    );
    expect(caught(() => withContract(() => failing, positive)().next())).toBe(error);
    expect(end).not.toHaveBeenCalled();
    violationOf(() => withContract(() => cursor(() => ({ value: 0 }), { return: end }), positive)().next());
    expect(end.mock.calls).toEqual([[undefined]]);
  });

  it('is closed when its next throws an error that is not declared', () => {
    const end = jest.fn(() => ({ done: true }));
    const failing = cursor(() => JSON.parse('{'), { return: end });
    const open = withContract(() => failing, { ...positive, throws: RangeError });
    expect(violationOf(() => open().next()).type).toBe('postcondition');
    expect(end).toHaveBeenCalledTimes(1);
  });

  it.each(['IdGenerator', 'GeneratorPool'])('may go on after its end, though its tag is %s', (tag) => {
    const turns = [{ done: true, value: undefined }, { value: 0 }] as IteratorResult<number>[];
    const queue = Object.create(cursor(() => turns.shift()!, { [Symbol.toStringTag]: tag }));
    queue[Symbol.iterator] = () => queue;
    const followed = withContract(() => queue, positive)();
    expect(followed.next().done).toBe(true);
    expect(violationOf(() => followed.next()).type).toBe('postcondition');
  });

  it('yields what a guard has put in the place of its value', () => {
    const doubled = defineGuard({ name: 'doubled', check: (_, context) => (context.replaceResult(2), true) });
    const open = withContract(count, { ensures: doubled as never });
    expect(open().next()).toEqual({ value: 2, done: false });
  });

  it('is one value, if it is iterable but does not iterate itself, or has no next', () => {
    const seen: unknown[] = [];
    const page = { next: () => page, [Symbol.iterator]: () => [1].values() };
    const endless = { [Symbol.iterator]: () => endless };
    for (const result of [page, endless]) {
      withContract(() => result, { ensures: ({ result }) => seen.push(result) > 0 })();
    }
    expect([seen.length, seen[0] === page, seen[1] === endless]).toEqual([2, true, true]);
  });

  it('may be constructed under a contract', () => {
    const seen: unknown[] = [];
    @contract({ ensures: ({ self }) => seen.push(self) > 0 })
    class Cursor {
      next() {
        return { done: true, value: undefined };
      }
      [Symbol.iterator]() {
        return this;
      }
    }
    const made = new Cursor();
    expect([seen[0] === made, Object.getOwnPropertyNames(made)]).toEqual([true, []]);
  });
});

it('undoes the clean-up of an async generator whose step was undone, after its await too', async () => {
  @invariant({ sound: ({ open }) => open >= 0 }, { rollback: true })
  class Reader {
    open = 0;
    @contract({ ensures: () => false })
    async *read() {
      this.open++;
      try {
        yield 1;
      } finally {
        await tick();
        this.open--;
      }
    }
  }
  const reader = new Reader();
  expect((await rejectionOf(reader.read().next())).type).toBe('postcondition');
  expect(reader.open).toBe(0);
});

it('lets a spy watch the next of a checked iterator, and be restored', () => {
  const iterator = withContract(count, { ensures: ({ result }) => (result as unknown as number) < 2 })();
  expect(Object.getOwnPropertyDescriptor(iterator, 'next')).toMatchObject({ writable: true, configurable: true });
  const spy = jest.spyOn(iterator, 'next');
  expect(iterator.next().value).toBe(1);
  spy.mockRestore();
  expect(violationOf(() => iterator.next()).type).toBe('postcondition');
});

it('leaves a generator untouched that a plain function returns, if nothing is checked after the call', () => {
  const generator = withContract(() => count(), { requires: () => true })();
  expect(Object.getOwnPropertyNames(generator)).toEqual([]);
});

it("checks each value of a compiler's own async generator, which has no tag", async () => {
  class Feed {
    @contract({ ensures: ({ result }) => (result as unknown) === 1 })
    async *read() {
      yield 1;
    }
  }
  const next = jest.fn().mockResolvedValueOnce({ value: 1, done: false }).mockResolvedValue({ value: 2, done: false });
  const lowered = Object.create({ next, [Symbol.asyncIterator]: () => ({}) });
  class Lowered extends Feed {
    @contract()
    override read() {
      return lowered;
    }
  }
  const values = new Lowered().read();
  const [first, second, third] = [values.next(), values.next(), values.next()];
  expect(next).toHaveBeenCalledTimes(1);
  expect(await first).toEqual({ value: 1, done: false });
  expect((await rejectionOf(second)).type).toBe('postcondition');
  await third.catch(() => {});
});
