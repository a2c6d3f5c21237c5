import { runInNewContext } from 'node:vm';
import { contract, invariant, mutate, onViolation, precondition, withContract } from 'proviso';
import { registerSignal } from 'proviso/extend';
import { afterTest, caught, rejectionOf, tick, violationOf } from '../contract/caught';

const throwing = (error: unknown) => (): never => {
  throw error;
};
function charge(first: unknown, second: unknown) {
  return caught(withContract(throwing(first), { name: 'charge', rescue: throwing(second) })) as Error;
}

describe('an error from a rescue', () => {
  const first = new Error('first');

  it('is not its own cause, if it is the first one again', () => {
    expect(charge(first, first)).toBe(first);
    expect(charge('text', 'text')).toBe('text');
    expect(first).not.toHaveProperty('cause');
  });

  it('keeps a chain of causes that has the first error already', () => {
    const second = new Error('second', { cause: new Error('between', { cause: first }) });
    expect(charge(first, second)).toBe(second);
    expect(first).not.toHaveProperty('cause');
  });

  it('gets a cause like that of any other error, also if it is from another realm', () => {
    const second: Error = runInNewContext('new Error("second")');
    expect(charge(first, second)).toBe(second);
    expect(Object.getOwnPropertyDescriptor(second, 'cause')).toEqual(
      Object.getOwnPropertyDescriptor(new Error('', { cause: first }), 'cause'),
    );
  });

  it('gets a cause, if it is an error with a tag of its own', () => {
    const second = Object.assign(new Error('second'), { [Symbol.toStringTag]: 'DatabaseError' });
    expect(charge(first, second)).toBe(second);
    expect(second.cause).toBe(first);
  });

  it('is wrapped, if it can take no cause', () => {
    expect(charge(first, 'text')).toMatchObject({
      name: 'AggregateError',
      message: 'The rescue of charge failed.',
      errors: ['text'],
      cause: first,
    });
  });

  it('stays as it is, if it is a signal', () => {
    const redirect = { digest: 'redirect' };
    afterTest(registerSignal((thrown) => thrown === redirect));
    expect(charge(first, redirect)).toBe(redirect);
    expect(redirect).toEqual({ digest: 'redirect' });
  });

  it('blames the implementation, if the rescue has made a call that was refused', () => {
    const refund = withContract(() => {}, { requires: () => false });
    const run = withContract(throwing(first), { rescue: () => refund() });
    expect(violationOf(run)).toMatchObject({ blame: 'implementation', cause: first });
  });

  it('takes the name of the contract, if it is an inline assertion', () => {
    const run = withContract(throwing(first), { name: 'charge', rescue: () => precondition(false, 'is open') });
    expect(violationOf(run).contractName).toBe('charge');
  });
});

it('tells the listeners of a failure that was not retried only when the call has ended', () => {
  const heard: string[] = [];
  afterTest(onViolation(({ message }) => void heard.push(message)));
  @invariant({ sound: ({ size }) => size >= 0 }, { rollback: true })
  class Box {
    size = 0;
    @contract({ rescue: () => {} })
    shrink() {
      this.size--;
    }
  }
  const { message } = violationOf(() => new Box().shrink());
  expect(message).toMatch(/The call was undone\.$/);
  expect(heard).toEqual([message]);
});

describe('the object of a rescue', () => {
  @invariant({ sound: ({ size }) => size >= 0 }, { watch: 'calls' })
  class Tank {
    size = 0;
    gate: Promise<unknown> = Promise.resolve();

    set(size: number) {
      this.size = size;
    }
    @contract({ ensures: () => false, rescue: ({ self }) => self.set(-1) })
    spill() {}

    @contract({
      ensures: ({ self }) => self.size === 2,
      rescue: async ({ self }) => {
        self.set(-1);
        await self.gate;
        self.set(1);
      },
    })
    async refill() {}

    @contract({ rescue: ({ self, attempt }) => (self.set(0), attempt === 1 ? 'retry' : undefined) })
    drain(sizes: number[]) {
      this.size = sizes.shift()!;
    }
  }

  it('names the rescue at the next call, if that has left it broken', () => {
    const tank = new Tank();
    caught(() => tank.spill());
    expect(violationOf(() => tank.set(1))).toMatchObject({
      blame: 'implementation',
      message: expect.stringContaining('broken by spill or its rescue, found before set'),
    });
  });

  it('may be broken while an async rescue waits, and is checked again afterwards', async () => {
    const tank = Object.assign(new Tank(), { gate: tick().then(tick) });
    const failed = rejectionOf(tank.refill());
    await tick();
    expect(violationOf(() => tank.set(5)).message).toContain('while refill is suspended');
    expect(await failed).not.toHaveProperty('cause');
    expect(tank.size).toBe(1);
    tank.set(1);
    tank.size = -1;
    expect(violationOf(() => tank.set(1)).message).toContain('broken from outside');
  });

  it('is judged afresh after a retry', () => {
    expect(violationOf(() => new Tank().drain([-1, -2])).message).toMatch(/^Invariant of Tank broken by drain: sound/);
  });
});

it('returns the result of a retry whose body has not thrown', () => {
  const outcomes = [throwing(new Error('busy')), () => 7];
  const seen: unknown[] = [];
  const run = withContract(() => outcomes.shift()!(), {
    invariants: ({ args }) => seen.push(args) > 0,
    rescue: () => 'retry',
  });
  expect([run(), seen.length]).toEqual([7, 2]);
});

describe('an error that a rescue throws for several calls', () => {
  it('carries the failure of none', () => {
    const shared = new Error('Shutting down');
    const first = new Error('first');
    expect(charge(first, shared).cause).toBe(first);
    for (const user of ['second', 'third']) expect(charge(new Error(user), shared)).toBe(shared);
    expect(shared).not.toHaveProperty('cause');
  });

  it('does so as the cause of a new error too', () => {
    const shared = new Error('Shutting down');
    for (const user of ['first', 'second']) charge(new Error(user), new Error('Gave up', { cause: shared }));
    expect(shared).not.toHaveProperty('cause');
  });

  it('keeps a cause of its own', () => {
    const shared = new Error('Shutting down');
    charge(new Error('first'), shared);
    shared.cause = 'SIGTERM';
    expect(charge(new Error('second'), shared).cause).toBe('SIGTERM');
  });
});

it.each([new Error('Gave up'), new Error('Gave up', { cause: 'text' })])(
  'a frozen error from a rescue arrives as it is',
  (error) => {
    expect(charge(new Error('first'), Object.freeze(error))).toBe(error);
  },
);

it('undoes a call through the proxy that it was made on', () => {
  @invariant([], { rollback: true, watch: 'calls' })
  class Counter {
    n = 0;
    fail() {
      this.n = 1;
      throw new Error('no');
    }
  }
  const writes: unknown[] = [];
  const view = new Proxy(new Counter(), {
    set: (target, key, value) => (writes.push(value), Reflect.set(target, key, value)),
  });
  caught(() => view.fail());
  caught(() => mutate(view, (counter) => counter.fail()));
  expect(writes).toEqual([1, 0, 1, 0]);
});
