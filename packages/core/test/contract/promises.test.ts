import { contract, guard, withContract } from 'proviso';
import { defineGuard } from 'proviso/extend';
import { caught, misuseOf, rejectionOf, tick, violationOf } from './caught';

const ADVICE = 'save is synchronous, so it cannot wait: make it async, or add async: true if it returns a promise.';

/** A query builder: it starts its work when it is awaited. */
const builder = <T>(value: T) => ({ then: jest.fn((resolve: (value: T) => void) => resolve(value)), where: 'id' });

describe('an async function', () => {
  it('rejects rather than throws, whatever goes wrong before the body', async () => {
    const error = new Error('oops');
    const throwing = () => {
      throw error;
    };
    const calls = [() => false, () => 1 as never, throwing].map((requires) =>
      withContract(async () => {}, { requires })(),
    );
    const names = (await Promise.allSettled(calls)).map((end) => end.status === 'rejected' && end.reason.name);
    expect(names).toEqual(['ContractViolationError', 'ContractUsageError', 'Error']);
  });

  it('starts its body in the same tick when no condition waits', async () => {
    let started = false;
    const pending = withContract(async () => void (started = true), { requires: () => true, old: () => 1 })();
    expect(started).toBe(true);
    await pending;
  });

  it('awaits a verdict that is a thenable', async () => {
    const run = (verdict: boolean) => withContract(async () => 1, { requires: () => builder(verdict) as never })();
    await expect(run(true)).resolves.toBe(1);
    expect((await rejectionOf(run(false))).type).toBe('precondition');
  });
});

describe('a function that returns a promise without being async', () => {
  it('has ensures checked on the resolved value', async () => {
    const load = withContract((n: number) => Promise.resolve(n), { ensures: async ({ result }) => result > 0 });
    await expect(load(1)).resolves.toBe(1);
    expect((await rejectionOf(load(0))).type).toBe('postcondition');
  });

  it('throws for a precondition, and rejects with async: true', async () => {
    const body = (n: number) => Promise.resolve(n);
    expect(violationOf(() => withContract(body, { requires: () => false, async: false })(1)).type).toBe('precondition');
    const load = withContract(body, { async: true, requires: async ({ input }) => input > 0 });
    await expect(load(1)).resolves.toBe(1);
    expect((await rejectionOf(load(0))).type).toBe('precondition');
  });

  it('returns the very promise when nothing follows the body', () => {
    const promise = Promise.resolve(1);
    expect(withContract(() => promise, { requires: () => true })()).toBe(promise);
  });

  it('keeps what the body has hung on its promise', async () => {
    const cancel = () => {};
    const pending = withContract(() => Object.assign(Promise.resolve(1), { cancel }), { ensures: () => true })();
    expect([pending.cancel, await pending]).toEqual([cancel, 1]);
  });
});

describe('a thenable that is not a native promise', () => {
  it('is not started for requires, invariants or throws', async () => {
    const query = builder(1);
    expect(withContract(() => query, { requires: () => true, invariants: () => true, throws: [] })()).toBe(query);
    await tick();
    expect(query.then).not.toHaveBeenCalled();
  });

  it('is not started if it is a subclass of Promise either', () => {
    class Lazy extends Promise<number> {}
    const lazy = new Lazy(() => {});
    expect(withContract(() => lazy, { invariants: () => true })()).toBe(lazy);
  });

  it('is started once for ensures, which is about its value', async () => {
    const query = builder(0);
    const find = withContract(() => query as unknown as PromiseLike<number>, { ensures: ({ result }) => result > 0 });
    expect((await rejectionOf(find())).type).toBe('postcondition');
    expect(query.then).toHaveBeenCalledTimes(1);
  });
});

describe('misuse: a promise in a sync call', () => {
  it.each(['requires', 'invariants', 'ensures'])('from %s', (clause) => {
    expect(misuseOf(withContract(() => {}, { name: 'save', [clause]: { free: async () => true } }))).toBe(
      `The condition 'free' in ${clause} of save returned a promise. ${ADVICE}`,
    );
  });

  it('from old', () => {
    expect(misuseOf(withContract(() => {}, { name: 'save', old: async () => 1 }))).toBe(
      `The old of save returned a promise. ${ADVICE}`,
    );
  });

  it('in a setter, which cannot be made async', () => {
    class Form {
      @contract({ requires: { free: async () => true } })
      set name(_name: string) {}
    }
    expect(misuseOf(() => (new Form().name = 'a'))).toBe(
      "The condition 'free' in requires of Form.name returned a promise. It must be synchronous.",
    );
  });

  it.each(['requires', 'old'])('from %s leaves no unhandled rejection', (clause) => {
    const promise = Promise.reject(new Error('late'));
    const handled = jest.spyOn(promise, 'catch');
    caught(withContract(() => {}, { [clause]: () => promise }));
    expect(handled).toHaveBeenCalledTimes(1);
  });

  it('does not start a thenable', () => {
    const query = builder(true);
    expect(misuseOf(withContract(() => {}, { name: 'save', requires: { free: () => query as never } }))).toBe(
      `The condition 'free' in requires of save returned a promise. ${ADVICE}`,
    );
    expect(query.then).not.toHaveBeenCalled();
  });
});

describe('a promise from a method that is not async is followed', () => {
  it('for invariants alone, and for invariants beside ensures or throws', async () => {
    for (const others of [{}, { ensures: () => true }, { throws: RangeError }]) {
      let sound = true;
      const save = withContract(() => tick().then(() => (sound = false)), { invariants: () => sound, ...others });
      expect((await rejectionOf(save())).type).toBe('invariant');
    }
  });

  it.each(['returned', 'ended'])('for a guard with the hook %s', async (hook) => {
    const log: string[] = [];
    const requires = defineGuard({ name: 'noting', [hook]: () => void log.push(hook) });
    await withContract(() => tick().then(() => log.push('settled')), { requires })();
    expect(log).toEqual(['settled', hook]);
  });

  it('and is not, after a guard that only checks', () => {
    const promise = Promise.resolve();
    expect(withContract(() => promise, { requires: guard(() => true) })()).toBe(promise);
  });
});

test('a promise that the body throws, as for React Suspense, is thrown on and not taken for the result', () => {
  const pending = Promise.resolve('loaded');
  const read = withContract(
    (): string => {
      throw pending;
    },
    { ensures: ({ result }) => result === 'loaded' },
  );
  expect(caught(read)).toBe(pending);
});
