import { expectTypeOf } from 'expect-type';
import { configure, contract, guard, invariant, withContract, type FailedCall } from 'proviso';
import { defineGuard, registerSignal } from 'proviso/extend';
import { afterTest, caught, misuseOf, observed, rejectionOf, tick, violationOf } from '../contract/caught';
import { freshCopy } from '../invariant/fixtures/fresh-copy';

const error = new Error('first');
const fail = (): number => {
  throw error;
};

it('retries with the same arguments and old, and runs guards and requires once', () => {
  const [requires, ended, old] = [jest.fn(() => true), jest.fn(), jest.fn(() => 'before')];
  const seen: FailedCall[] = [];
  const events = observed();
  let runs = 0;
  const next = withContract((step: number) => (++runs === 1 ? fail() : runs * step), {
    requires: [requires, guard(requires), defineGuard({ name: 'audit', ended })],
    old,
    ensures: ({ result }) => result > 20,
    rescue: (failure) => (seen.push(failure), 'retry'),
  });
  expect(next(10)).toBe(30);
  expect(seen).toEqual([
    { self: undefined, args: [10], input: 10, old: 'before', error, result: undefined, attempt: 1 },
    {
      self: undefined,
      args: [10],
      input: 10,
      old: 'before',
      error: expect.objectContaining({ type: 'postcondition' }),
      result: 20,
      attempt: 2,
    },
  ]);
  expect([requires, ended, old].map(({ mock }) => mock.calls.length)).toEqual([2, 1, 1]);
  expect(events).toMatchObject([{ outcome: 'success', attempts: 3 }]);
});

it('lets the failure stand after 100 attempts', () => {
  const body = jest.fn(fail);
  expect(caught(withContract(body, { rescue: () => 'retry' }))).toBe(error);
  expect(body).toHaveBeenCalledTimes(100);
});

it('cannot make a result, and does not run for a refusal or a signal', () => {
  afterTest(registerSignal((thrown) => thrown === 'redirect'));
  const rescue = jest.fn(() => 42 as never);
  expect(caught(withContract(fail, { rescue }))).toBe(error);
  violationOf(withContract(fail, { requires: () => false, rescue }));
  expect(
    caught(
      withContract(
        () => {
          throw 'redirect';
        },
        { rescue },
      ),
    ),
  ).toBe('redirect');
  expect(rescue).toHaveBeenCalledTimes(1);
});

it('gives its own error the first as a cause, and loses no other', () => {
  const inner = new Error('inner');
  const thrown = [new Error('second'), new Error('third', { cause: inner }), error, 'text'].map((own) =>
    caught(
      withContract(fail, {
        rescue() {
          throw own;
        },
      }),
    ),
  );
  expect(thrown).toMatchObject([
    { message: 'second', cause: error },
    { message: 'third', cause: inner },
    error,
    { errors: ['text'], cause: error },
  ]);
  expect([inner.cause, error.cause]).toEqual([error, undefined]);
});

describe('on an object', () => {
  function defineRange(rollback: boolean) {
    @invariant((self) => self.low <= self.high, { rollback })
    class Range {
      low = 0;
      high = 1;
      seen: number[] = [];

      @contract({
        old: ({ self }) => self.low,
        rescue: ({ self, old, result, input }) => {
          expectTypeOf([old, result, input] as const).toEqualTypeOf<readonly [number, string | undefined, boolean]>();
          self.seen.push(self.low);
          self.low = 50;
          self.high = 60;
        },
      })
      spoil(throws: boolean) {
        this.low = 9;
        return throws ? String(fail()) : 'done';
      }

      @contract({
        async rescue({ self, attempt }) {
          self.low = 100;
          await tick();
          [self.low, self.high] = [0, attempt * 5];
          return 'retry' as const;
        },
      })
      async raise() {
        await tick();
        return (this.low += 9);
      }
    }
    return new Range();
  }

  it.each([
    [false, 9],
    [true, 0],
  ])('repairs as inner code, after any rollback (%s)', (rollback, low) => {
    const [broken, thrown] = [defineRange(rollback), defineRange(rollback)];
    expect([violationOf(() => broken.spoil(false)).type, caught(() => thrown.spoil(true))]).toEqual([
      'invariant',
      error,
    ]);
    for (const range of [broken, thrown]) {
      range.high = 70;
      expect({ ...range }).toEqual({ low: 50, high: 70, seen: [low] });
    }
  });

  it.each([false, true])('may be async (%s)', async (rollback) => {
    const range = defineRange(rollback);
    expect([await range.raise(), range.high]).toEqual([9, 10]);
  });
});

it('is that of the most derived class, also through super', async () => {
  const runs: string[] = [];
  class Base {
    @contract({ rescue: ({ attempt }) => (runs.push('base'), attempt < 2 ? 'retry' : undefined) })
    async run() {
      return fail();
    }
  }
  class Quiet extends Base {
    @contract()
    override async run() {
      await tick();
      return super.run();
    }
  }
  class Own extends Base {
    @contract({ rescue: () => void runs.push('own') })
    override async run() {
      return super.run();
    }
  }
  for (const object of [new Quiet(), new Own()]) await expect(object.run()).rejects.toBe(error);
  expect(runs).toEqual(['base', 'base', 'own']);
});

it('works when the body throws in every mode, with its old', () => {
  const make = (wrap: typeof withContract) => {
    let runs = 0;
    return wrap(() => (++runs < 3 ? fail() : runs), { old: () => 'retry' as const, rescue: ({ old }) => old })();
  };
  const erased = make(freshCopy({ mode: 'off' }).withContract);
  expect([erased, ...(['report', 'off'] as const).map((mode) => (configure({ mode }), make(withContract)))]).toEqual([
    3, 3, 3,
  ]);
});

it('follows a promise from a method that is not async', async () => {
  let runs = 0;
  const next = withContract(() => Promise.resolve(++runs), {
    ensures: ({ result }) => result > 5,
    rescue: ({ attempt }) => (attempt < 2 ? 'retry' : undefined),
  });
  expect([(await rejectionOf(next())).type, runs]).toEqual(['postcondition', 2]);
});

it('runs for a step of a generator, which cannot retry', () => {
  const rescue = jest.fn<'retry' | undefined, []>();
  const steps = withContract(
    function* steps() {
      yield 1;
      yield fail();
    },
    { rescue },
  );
  expect([caught(() => [...steps()]), rescue.mock.calls.length]).toEqual([error, 1]);
  rescue.mockReturnValue('retry');
  expect(misuseOf(() => [...steps()])).toBe(
    'The rescue of steps cannot retry, because an iteration that has failed is over.',
  );
});

it('misuse', () => {
  expect(caught(withContract(fail, { rescue: async () => {} }))).toMatchObject({
    message:
      'The rescue of fail returned a promise. fail is synchronous, so it cannot wait: make it async, or add async: true if it returns a promise.',
    cause: error,
  });
  expect(misuseOf(() => contract({ rescue: () => {} })(class Pump {}))).toBe(
    '@contract on Pump: a constructor that fails leaves no object to rescue.',
  );
  // @ts-expect-error -- It cannot give a result.
  expect(caught(withContract(fail, { rescue: () => 1 }))).toBe(error);
});

it('is inner code on a getter too', () => {
  @invariant((self) => self.a === self.b)
  class Pair {
    a = 0;
    b = 0;
    @contract({ rescue: ({ self }) => (((self.a = 1), (self.b = 1)), 'retry') })
    get sum() {
      return this.a + this.b || fail();
    }
  }
  expect(new Pair().sum).toBe(2);
});

it('is to blame for a precondition that it fails', () => {
  const positive = withContract((n: number) => n, { requires: ({ input }) => input > 0 });
  expect(violationOf(withContract(fail, { rescue: () => void positive(0) })).blame).toBe('implementation');
});

it('is not blamed for later damage, if it ran during construction', () => {
  @invariant({ sound: (self) => self.size >= 0 }, { watch: 'calls' })
  class Cache {
    size = 0;
    constructor() {
      caught(() => this.load());
    }
    @contract({ rescue: () => {} })
    load() {
      return fail();
    }
  }
  const cache = Object.assign(new Cache(), { size: -1 });
  expect(violationOf(() => cache.load())).toMatchObject({
    blame: 'caller',
    message: expect.stringContaining('broken from outside, found before load'),
  });
});
