import { configure, guard, observe, withContract, type CompletedCall } from 'proviso';
import { z } from 'zod';
import { afterTest, misuseOf, observed, rejectionOf, tick, violationOf } from './caught';

const identity = (n: number) => n;
const positive = withContract(identity, { requires: { positive: ({ input }) => input > 0 } });
const guarded = withContract(identity, { requires: { positive: guard(({ input }) => input > 0) } });

describe('enforce', () => {
  it('is the default, in production too', () => {
    afterTest(jest.replaceProperty(process, 'env', { NODE_ENV: 'production' }).restore);
    expect(configure({})).toEqual({ mode: 'enforce', showValues: undefined });
    expect(violationOf(() => positive(0)).label).toBe('positive');
  });
});

describe('report', () => {
  const failing = withContract(identity, {
    requires: { first: () => false, 'relies on the first': () => false },
    ensures: { last: () => false },
  });

  it('warns and goes on, past the rest of the clause', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    configure({ mode: 'report' });
    expect(failing(1)).toBe(1);
    expect(warn.mock.calls.map(([violation]) => violation.label)).toEqual(['first', 'last']);
  });

  it('tells the observers instead, if there are any', () => {
    configure({ mode: 'report' });
    const events = observed();
    failing(1);
    expect(events).toMatchObject([
      { outcome: 'success', error: undefined, reported: [{ label: 'first' }, { label: 'last' }] },
    ]);
  });

  it('warns if the last observer leaves during the call', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    configure({ mode: 'report' });
    withContract(
      observe(() => {}),
      { requires: { first: () => false } },
    )();
    expect(warn.mock.calls).toMatchObject([[{ label: 'first' }]]);
  });

  it('still runs a guard that follows a failed assertion', () => {
    configure({ mode: 'report' });
    observed();
    expect(violationOf(withContract(() => {}, { requires: [() => false, { door: guard(() => false) }] })).label).toBe(
      'door',
    );
  });

  it('still refuses an answer that is no verdict', () => {
    configure({ mode: 'report' });
    expect(misuseOf(withContract(identity, { requires: { rule: () => 1 as never } }) as never)).toBe(
      "The condition 'rule' in requires of identity returned a number. It must return true, false or a ContractError.",
    );
  });
});

describe('off', () => {
  it('runs no assertion and no old, until the mode changes again', () => {
    const test = jest.fn(() => true);
    const checked = withContract(identity, {
      requires: test,
      invariants: test,
      old: test,
      ensures: [test, z.number()],
    });
    checked(1);
    expect(test).toHaveBeenCalledTimes(5);
    const before = configure({ mode: 'off' });
    expect([checked(1), positive(0)]).toEqual([1, 0]);
    expect(test).toHaveBeenCalledTimes(5);
    configure(before);
    expect(violationOf(() => positive(0)).label).toBe('positive');
  });

  it('still gives a guard its old', () => {
    configure({ mode: 'off' });
    const unchanged = guard(({ old, result }: CompletedCall) => old === result);
    expect(withContract(identity, { old: ({ input }) => input, ensures: unchanged })(3)).toBe(3);
  });
});

it.each(['enforce', 'report', 'off'] as const)('guards and schemas refuse in mode %s', (mode) => {
  configure({ mode });
  expect(guarded(1)).toBe(1);
  expect(violationOf(() => guarded(0)).code).toBe('PRECONDITION_FAILED');
  expect(violationOf(() => withContract(identity, { requires: z.int() })(0.5)).code).toBe('VALIDATION_FAILED');
  expect(violationOf(() => withContract(identity, { ensures: z.int() })(0.5)).code).toBe('OUTPUT_VALIDATION_FAILED');
});

describe('a call made by a condition', () => {
  it('runs no assertions, so conditions may call each other', () => {
    const size: () => number = withContract(() => 0, {
      old: () => positive(0),
      ensures: ({ result }) => result === size(),
    });
    expect(size()).toBe(0);
    expect(violationOf(() => positive(0)).label).toBe('positive');
  });

  it('runs its guards', () => {
    expect(violationOf(withContract(() => {}, { requires: () => guarded(0) === 0 })).contractName).toBe('identity');
  });

  it('runs its assertions if the condition is a guard', () => {
    expect(violationOf(withContract(() => {}, { requires: guard(() => positive(0) === 0) })).label).toBe('positive');
  });

  it('runs none after an await either, while calls from elsewhere do', async () => {
    const waiting = withContract(async () => 1, { requires: async () => (await tick(), positive(0) === 0) })();
    expect(violationOf(() => positive(0)).label).toBe('positive');
    await expect(waiting).resolves.toBe(1);
  });

  it('does not switch off the assertions of the body that follows', async () => {
    const run = withContract(async () => positive(0), { requires: async () => true });
    expect((await rejectionOf(run())).label).toBe('positive');
  });
});

describe('configure', () => {
  it('returns the earlier settings, and changes only those that it is given', () => {
    configure({ showValues: false });
    expect(configure({ mode: 'report' })).toEqual({ mode: 'enforce', showValues: false });
    expect(configure({ showValues: undefined })).toEqual({ mode: 'report', showValues: false });
    expect(configure({})).toEqual({ mode: 'report', showValues: undefined });
  });

  it.each([
    ['off', 'configure: the options must be an object, but are a string.'],
    [new Map([['mode', 'off']]), 'configure: the options must be a plain object, not an instance of a class.'],
    [{ mode: 'warn', showValues: true }, "mode must be 'enforce', 'report' or 'off', but is 'warn'."],
    [
      { mode: 'off', values: true },
      "configure: there is no option 'values'. The options are mode, showValues, untrack, modes, secrets.",
    ],
    [{ mode: 'off', showValues: 'no' }, 'showValues must be true or false.'],
  ])('refuses %p, and changes nothing', (settings, message) => {
    expect(misuseOf(() => configure(settings as never))).toBe(message);
    expect(configure({})).toEqual({ mode: 'enforce', showValues: undefined });
  });
});

describe('from the first call on, an assertion runs no other after an await', () => {
  const refusing = withContract(() => true, { requires: () => false });

  it.each([
    ['an async function', async () => (await tick(), refusing())],
    ['a chain of promises', () => tick().then(() => refusing())],
  ])('in %s', async (_, requires) => {
    expect(await withContract(async () => 'done', { requires })()).toBe('done');
  });
});

it('an assertion that only passes a promise on is followed from its second call on', async () => {
  const inner = jest.fn(() => true);
  const nested = withContract(() => true, { requires: inner });
  const later = async () => (await tick(), nested());
  const outer = withContract(async () => {}, { requires: [guard(() => true), () => later()] });
  await outer();
  inner.mockClear();
  await outer();
  expect(inner).not.toHaveBeenCalled();
});

describe("mode 'off' runs just the old that a guard may read", () => {
  const grew = guard(({ result, old }: CompletedCall) => Number(result) > Number(old));

  it('also beside an assertion', () => {
    const grow = withContract(identity, { old: () => 1, ensures: [() => true, grew] });
    configure({ mode: 'off' });
    expect([grow(2), violationOf(() => grow(1)).type]).toEqual([2, 'postcondition']);
  });

  it('and not that of a contract stacked on it', () => {
    const old = jest.fn();
    const grow = withContract(withContract(identity, { old: () => 1, ensures: grew }), { old, ensures: () => true });
    configure({ mode: 'off' });
    expect([grow(2), old.mock.calls]).toEqual([2, []]);
  });
});

it("mode 'off' lets an undeclared error of a guarded function through, without a trace of the check", () => {
  const events = observed();
  const parse = withContract(() => JSON.parse('{'), { requires: guard(() => true), throws: [] });
  configure({ mode: 'off' });
  expect(parse).toThrow('JSON');
  expect(events[0]!.checks.map(({ clause }) => clause)).toEqual(['requires']);
});

it("a call that is under way when the mode becomes 'off' neither throws nor warns", async () => {
  const pending = withContract(async () => (await tick(), 'done'), { ensures: () => false })();
  configure({ mode: 'off' });
  expect(await pending).toBe('done');
});

it('work that an async assertion leaves behind is checked again once the assertion has ended', async () => {
  let release!: (verdict: boolean) => void;
  let leftBehind!: Promise<unknown>;
  const waiting = withContract(async () => {}, {
    requires: async () => new Promise<boolean>((resolve) => (release = resolve)),
  })();
  const requires = async () => ((leftBehind = tick().then(() => positive(0))), true);
  await withContract(async () => {}, { requires })();
  expect((await rejectionOf(leftBehind)).label).toBe('positive');
  release(true);
  await waiting;
});
