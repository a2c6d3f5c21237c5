import { z } from 'zod';
import { caught, rejectionOf, violationOf } from '../contract/caught';
import { load } from './copies';

const { configure, contract, engineCalls, invariant, onViolation, validates, withContract } = load('codegen');
const failureOf = (run: () => unknown) => caught(run) as ReturnType<typeof violationOf>;
const failureOfAsync = (promise: Promise<unknown>) =>
  promise.then(
    () => rejectionOf(promise),
    (error) => error,
  );

afterEach(() => configure({ mode: 'enforce', modes: {} }));

async function engineCallsWhenWarm(action: () => unknown) {
  for (let round = 0; round < 3; round++) await action();
  const before = engineCalls();
  await action();
  return engineCalls() - before;
}

describe('no call reaches the engine', () => {
  it('for an async function whose schema has a refinement', async () => {
    const run = withContract(async (n: number) => n, { requires: z.number().refine((n) => n > 0) });
    expect(await engineCallsWhenWarm(() => run(1))).toBe(0);
    expect(await run(2)).toBe(2);
    expect((await failureOfAsync(run(0))).code).toBe('VALIDATION_FAILED');
  });

  it('for an async method under an invariant', async () => {
    @invariant(() => true)
    class Job {
      async run() {}
    }
    const job = new Job();
    expect(await engineCallsWhenWarm(() => job.run())).toBe(0);
  });

  it('for a class whose invariants are switched off by name, and none of them runs', async () => {
    const rule = jest.fn(() => true);
    @invariant(rule)
    class Job {
      run() {}
    }
    const job = new Job();
    configure({ modes: { Job: 'off' } });
    rule.mockClear();
    expect(await engineCallsWhenWarm(() => job.run())).toBe(0);
    expect(rule).not.toHaveBeenCalled();
  });
});

describe('a call that leaves the fast path', () => {
  const later = (_?: undefined) => Promise.resolve(1);

  it.each([[{ mode: 'off' }], [{ modes: { later: 'off' } }]] as const)('keeps the settings %j', async (settings) => {
    const ensures = jest.fn(() => false);
    const run = withContract(later, { requires: validates(z.undefined()), ensures });
    configure(settings);
    expect([await run(), await run()]).toEqual([1, 1]);
    expect(ensures).not.toHaveBeenCalled();
  });

  it('is reported and goes on in report mode', () => {
    const heard: unknown[] = [];
    const stop = onViolation(({ label }) => void heard.push(label));
    const run = withContract((n: number) => n, { requires: { positive: ({ input }) => input > 0 } });
    configure({ mode: 'report' });
    expect([run(1), run(0)]).toEqual([1, 0]);
    stop();
    expect(heard).toEqual(['positive']);
  });

  it('is refused for the one argument that is too deep for its schema', () => {
    const Tree: z.ZodType = z.object({
      get child() {
        return Tree.optional();
      },
    });
    let deep = {};
    for (let depth = 0; depth < 20_000; depth++) deep = { child: deep };
    const run = withContract((_a: unknown, _b: unknown) => 1, { requires: validates(Tree, Tree) });
    expect(run({}, {})).toBe(1);
    expect(failureOf(() => run({}, deep))).toMatchObject({
      code: 'VALIDATION_FAILED',
      message: expect.stringContaining('The value is nested too deeply'),
    });
  });
});

it('runs a guard, and no assertion, in a call that an assertion makes', () => {
  const inner = jest.fn(() => true);
  const half = withContract((n: number) => n / 2, { requires: [z.number(), inner] });
  const run = withContract((n: unknown) => n, { requires: ({ input }) => half(input as number) > 0 });
  half(2);
  inner.mockClear();
  expect(run(2)).toBe(2);
  expect(inner).not.toHaveBeenCalled();
  expect(failureOf(() => run('2')).code).toBe('VALIDATION_FAILED');
});

it('gives the conditions of a constructor no self before its body', () => {
  const seen: unknown[] = [];
  @contract({ requires: ({ self }) => seen.push(self) > 0 })
  class Job {}
  for (let round = 0; round < 3; round++) new Job();
  expect(seen).toEqual([undefined, undefined, undefined]);
});
