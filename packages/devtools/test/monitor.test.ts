import fc from 'fast-check';
import { configure, ContractUsageError, withContract } from 'proviso';
import { ContractPerformanceMonitor } from 'proviso/devtools';
import { Account } from './account';
import { started } from './started';

// Time passes only where a test says so.
let now = 0;
beforeEach(() => {
  now = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => now);
});
const spend = (ms: number) => ((now += ms), true);
const named = (name: string, label = 'ok') => withContract(() => {}, { name, requires: { [label]: () => spend(1) } });

describe('success', () => {
  test('the costly condition heads the table', () => {
    const post = withContract((_amount: number) => spend(2), {
      name: 'post',
      requires: { 'amount is positive': ({ input }) => spend(0.002) && input > 0 },
      ensures: { 'the books balance': () => spend(16) },
    });
    const monitor = started(new ContractPerformanceMonitor());
    named('ping')();
    for (let i = 0; i < 99; i++) post(1);
    expect(() => post(0)).toThrow();
    expect(monitor.report().split('\n')).toEqual([
      'Condition           Contract  Clause    Runs  Failed   Total      p50      p99  Share',
      'the books balance   post      ensures     99       0   1.6 s  16.0 ms  16.0 ms   100%  ##########',
      'ok                  ping      requires     1       0  1.0 ms   1.0 ms   1.0 ms     0%',
      'amount is positive  post      requires   100       1  200 µs   2.0 µs   2.0 µs     0%',
      '',
      'Contract  Calls  Refused  Errors  Reported  Checks      p50      p99    Body     p50     p99  In checks',
      'post        100        1       0         0   1.6 s  16.0 ms  16.0 ms  198 ms  2.0 ms  2.0 ms        89%',
      'ping          1        0       0         0  1.0 ms   1.0 ms   1.0 ms       0       0       0       100%',
    ]);
  });

  test('percentiles are within 2.2 % of the exact ones', () => {
    const work = withContract((ms: number) => spend(ms), { name: 'work', requires: () => true });
    const monitor = started(new ContractPerformanceMonitor());
    const duration = fc.oneof(
      fc.constant(0),
      fc.integer({ min: -1300, max: 2000 }).map((n) => 2 ** (n / 100)),
    );
    fc.assert(
      fc.property(fc.array(duration, { minLength: 1, maxLength: 300, size: 'max' }), (durations) => {
        monitor.clear();
        for (const ms of durations) {
          now = 0;
          work(ms);
        }
        const { body } = monitor.stats()[0]!;
        const sorted = [...durations].sort((a, b) => a - b);
        for (const percent of [50, 95, 99] as const) {
          const exact = sorted[Math.ceil((sorted.length * percent) / 100) - 1]!;
          expect(Math.abs(body[`p${percent}Ms`] - exact)).toBeLessThanOrEqual(exact * 0.022);
        }
        expect(body.maxMs).toBe(sorted.at(-1));
        expect(body.totalMs).toBe(durations.reduce((sum, ms) => sum + ms, 0));
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test('the wait for an async condition counts as checks, not as body', async () => {
    const load = withContract(async () => spend(await Promise.resolve(4)), {
      name: 'load',
      requires: async () => spend(await Promise.resolve(8)),
    });
    const monitor = started(new ContractPerformanceMonitor());
    await load();
    expect(monitor.stats()).toMatchObject([{ checks: { totalMs: 8 }, body: { totalMs: 4 } }]);
  });

  test('names past the limit share one entry, and no call is lost', () => {
    const monitor = started(new ContractPerformanceMonitor({ limit: 2 }));
    for (const name of ['a', 'b', 'c', 'd', 'e', 'a']) named(name)();
    expect(monitor.stats().map(({ contractName, calls }) => [contractName, calls])).toEqual([
      ['(other contracts)', 3],
      ['a', 2],
      ['b', 1],
    ]);
  });

  test("conditions past a contract's first 100 share one entry", () => {
    const monitor = started(new ContractPerformanceMonitor());
    for (let i = 0; i < 130; i++) named('a', `rule ${i}`)();
    const { conditions } = monitor.stats()[0]!;
    expect(conditions).toHaveLength(101);
    expect(conditions[0]).toMatchObject({ source: '(other conditions)', runs: 30 });
    expect(monitor.report(2).split('\n')[3]).toBe('… and 99 more');
  });

  test('figures that were handed out do not change, and none are taken after stop', () => {
    const monitor = started(new ContractPerformanceMonitor());
    named('a')();
    const before = monitor.stats();
    named('a')();
    monitor.stop();
    named('a')();
    expect([before, monitor.stats()].map(([stats]) => [stats?.calls, stats?.conditions[0]?.runs])).toEqual([
      [1, 1],
      [2, 2],
    ]);
    expect(monitor.clear().report()).toBe('No contracted call was recorded.');
  });

  test('a name or a label stays in its cell', () => {
    const monitor = started(new ContractPerformanceMonitor());
    named('a\nb', `c\u001b[2J\n${'d'.repeat(99)}`)();
    expect(monitor.report().split('\n')[1]).toMatch(/^c\\u001b\[2J ↵ d{34}… {2}a\\nb +requires /);
  });
});

describe('violation', () => {
  test('counts refusals, errors and reported failures apart', () => {
    const [account, other] = [new Account(), new Account()];
    const monitor = started(new ContractPerformanceMonitor());
    expect(() => account.withdraw(-1)).toThrow();
    expect(() => account.chargeFee(500)).toThrow();
    configure({ mode: 'report' });
    other.withdraw(-1);
    expect(monitor.stats()).toMatchObject([
      { contractName: 'Account.withdraw', calls: 2, refused: 1, errors: 0, reported: 1 },
      { contractName: 'Account.chargeFee', calls: 1, refused: 0, errors: 1, reported: 0 },
    ]);
  });

  test("refused calls stay out of the body's percentiles", () => {
    const work = withContract((_ok: boolean) => spend(4), { name: 'work', requires: ({ input }) => input });
    const monitor = started(new ContractPerformanceMonitor());
    work(true);
    for (let i = 0; i < 3; i++) expect(() => work(false)).toThrow();
    expect(monitor.stats()[0]?.body.p50Ms).toBe(4);
  });

  test('holds no value and no message', () => {
    const signIn = withContract((text: string): unknown => JSON.parse(text), { name: 'signIn', requires: () => true });
    const monitor = started(new ContractPerformanceMonitor());
    expect(() => signIn('hunter2')).toThrow('hunter2');
    expect(monitor.stats()).toMatchObject([{ errors: 1 }]);
    expect(monitor.report() + JSON.stringify(monitor.stats())).not.toContain('hunter2');
  });
});

describe('misuse', () => {
  test.each([
    [
      () => new ContractPerformanceMonitor({ top: 1 } as never),
      "ContractPerformanceMonitor: there is no option 'top'. The only option is limit.",
    ],
    [
      () => new ContractPerformanceMonitor({ limit: 1.5 }),
      'The limit of ContractPerformanceMonitor must be a whole number of at least 1, but is 1.5.',
    ],
    [
      () => new ContractPerformanceMonitor().report(0),
      'The number of rows of ContractPerformanceMonitor.report must be a whole number of at least 1, but is 0.',
    ],
  ])('%#: says what is wrong', (misuse, message) => {
    expect(misuse).toThrow(new ContractUsageError(message));
  });
});
