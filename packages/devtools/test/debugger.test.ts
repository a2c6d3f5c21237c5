import { expectTypeOf } from 'expect-type';
import { configure, ContractUsageError, guard, observe, withContract } from 'proviso';
import { ContractDebugger, type CallTrace } from 'proviso/devtools';
import { z } from 'zod';
import { Account } from './account';
import { started } from './started';

const echo = withContract((value: unknown) => value, { name: 'echo', requires: { always: () => true } });
const failing = (thrown: unknown) =>
  withContract(
    (..._args: unknown[]) => {
      throw thrown;
    },
    { name: 'fail', requires: { always: () => true } },
  );
const swallow = (call: () => unknown) => {
  try {
    call();
  } catch {
    return;
  }
  throw new Error('The call was expected to throw');
};

describe('success', () => {
  test('shows each condition of a call in the order in which it ran', () => {
    const account = new Account();
    const calls = started(new ContractDebugger());
    account.withdraw(30);
    expect(calls.report()).toBe(
      [
        'Account.withdraw(30): success, result -30',
        '  passed  before  class invariant  assertion  stays within the overdraft',
        '  passed  before  requires         assertion  amount is positive',
        '  passed  before  requires         assertion  funds are available',
        '  passed  before  old              assertion  ({ self }) => self.balance',
        '  passed  after   class invariant  assertion  stays within the overdraft',
        '  passed  after   ensures          assertion  ({ self, old, input }) => self.balance === old - input',
      ].join('\n'),
    );
  });

  test('keeps overlapping async calls apart, in the order in which they ended', async () => {
    const wait = withContract(async (_name: string, until: Promise<void>) => until, {
      name: 'wait',
      layer: 'data',
      requires: { named: guard(async ({ input }) => input !== '') },
    });
    const calls = started(new ContractDebugger());
    let release!: () => void;
    const slow = wait('slow', new Promise((resolve) => (release = resolve)));
    await expect(wait('', Promise.resolve())).rejects.toThrow();
    release();
    await slow;
    expect(calls.history()).toMatchObject([
      { layer: 'data', outcome: 'refused', checks: [{ kind: 'guard', verdict: 'failed' }] },
      { layer: 'data', outcome: 'success', checks: [{ kind: 'guard', verdict: 'passed' }] },
    ]);
  });

  test.each([1, 3, 7, 8])('with a limit of %i, keeps the latest calls', (limit) => {
    const calls = started(new ContractDebugger({ limit }));
    const values = [0, 1, 2, 3, 4, 5, 6];
    values.forEach((value) => echo(value));
    expect(calls.history().map(({ result }) => result)).toEqual(values.slice(-limit));
  });

  test('a filter keeps a rare call from being pushed out', () => {
    const calls = started(new ContractDebugger({ limit: 1, filter: ({ outcome }) => outcome !== 'success' }));
    swallow(failing(new Error('rare')));
    echo(1);
    expect(calls.history().map(({ contractName }) => contractName)).toEqual(['fail']);
  });

  test('records once, between start and stop, until cleared', () => {
    const calls = new ContractDebugger({ limit: 2 });
    echo('early');
    started(calls).start();
    echo('kept');
    calls.stop().stop();
    echo('late');
    expect(calls.history().map(({ result }) => result)).toEqual(['kept']);
    expect(calls.clear().report()).toBe('No contracted call was recorded.');
    calls.start();
    echo('again');
    expect(calls.history().map(({ result }) => result)).toEqual(['again']);
    expectTypeOf(calls.history()).toEqualTypeOf<CallTrace[]>();
  });

  test('a value that changes after the call is shown as it was', () => {
    const calls = started(new ContractDebugger());
    const lines = [1];
    echo(lines);
    lines.push(2);
    expect(calls.history()[0]?.args).toEqual([[1]]);
  });

  test('names, labels and messages cannot forge a line or steer the terminal', () => {
    const calls = started(new ContractDebugger());
    const forge = withContract(
      (_text: string) => {
        throw new Error('\u001b[2J\npassed');
      },
      { name: 'a\nb', requires: { 'c\u001b[31m\nd': () => true } },
    );
    swallow(() => forge('\u202e\n'));
    expect(calls.report().split('\n')).toEqual([
      'a\\nb("\\u202e\\n"): error',
      '  passed  before  requires  assertion  c\\u001b[31m ↵ d',
      '  threw Error: \\u001b[2J',
      '    passed',
    ]);
  });
});

describe('violation', () => {
  test('shows the condition that refused the call, and none after it', () => {
    const account = new Account();
    const calls = started(new ContractDebugger());
    swallow(() => account.withdraw(-1));
    expect(calls.report()).toBe(
      [
        'Account.withdraw(-1): refused',
        '  passed  before  class invariant  assertion  stays within the overdraft',
        '  FAILED  before  requires         assertion  amount is positive',
        '  threw ContractViolationError [PRECONDITION_FAILED]: Precondition of Account.withdraw failed: amount is positive',
        '      ({ input }) => input > 0',
        '      amount = -1',
      ].join('\n'),
    );
  });

  test('tells a condition that threw from one that failed', () => {
    class Unreachable extends Error {}
    const lookUp = (): boolean => {
      throw new Unreachable('no database');
    };
    const calls = started(new ContractDebugger());
    swallow(withContract(() => 1, { name: 'read', requires: { exists: lookUp } }));
    expect(calls.report()).toBe(
      'read(): error\n  THREW  before  requires  assertion  exists\n  threw Unreachable: no database',
    );
  });

  test('shows a refused write', () => {
    const account = new Account();
    const calls = started(new ContractDebugger());
    swallow(() => (account.balance = -500));
    expect(calls.history()).toMatchObject([
      { kind: 'write', checks: [{ verdict: 'failed' }], error: { code: 'INVARIANT_VIOLATION' } },
    ]);
  });

  test('shows what failed in report mode, where the call goes on', () => {
    configure({ mode: 'report' });
    const calls = started(new ContractDebugger());
    withContract((n: number) => n, { name: 'half', requires: { even: ({ input }) => input % 2 === 0 } })(3);
    expect(calls.report().split('\n').slice(0, 3)).toEqual([
      'half(3): success, result 3',
      '  FAILED  before  requires  assertion  even',
      '  reported ContractViolationError [PRECONDITION_FAILED]: Precondition of half failed: even',
    ]);
  });

  test.each([
    ['a string', 'oops', { name: 'string', message: 'oops' }],
    ['undefined', undefined, { name: 'undefined', message: 'undefined' }],
    [
      'a system error',
      Object.assign(new Error('gone'), { code: 'ENOENT' }),
      { name: 'Error', code: 'ENOENT', message: 'gone' },
    ],
    [
      'an error whose getter throws',
      Object.defineProperty(new Error(), 'message', { get: () => JSON.parse('') }),
      { name: 'unreadable error' },
    ],
  ])('records a body that throws %s', (_, thrown, summary) => {
    const calls = started(new ContractDebugger());
    swallow(failing(thrown));
    expect(calls.history()[0]?.error).toEqual(summary);
  });
});

describe('secrets', () => {
  const everything = (calls: ContractDebugger) => calls.report() + JSON.stringify(calls.history());

  test('are masked in arguments, results and violations', () => {
    const signIn = withContract(
      (user: { name: string; password: string }, _pin: string) => ({ token: user.password }),
      {
        name: 'signIn',
        requires: z.object({ name: z.string().min(1), password: z.string() }),
      },
    );
    const calls = started(new ContractDebugger());
    signIn({ name: 'a', password: 'hunter2' }, 'hunter2');
    swallow(() => signIn({ name: '', password: 'hunter2' }, 'hunter2'));
    expect(calls.history()[0]).toMatchObject({
      args: [{ name: 'a', password: '[masked]' }, '[masked]'],
      result: { token: '[masked]' },
    });
    expect(everything(calls)).not.toContain('hunter2');
  });

  test("an error's message is withheld when the call had one that it might quote", () => {
    const calls = started(new ContractDebugger());
    swallow(() => failing(new TypeError('wrong password hunter2'))({ password: 'hunter2' }));
    expect(calls.report().split('\n').at(-1)).toBe('  threw TypeError: (message withheld)');
    expect(everything(calls)).not.toContain('hunter2');
  });

  test('nor does it come back through a violation of throws', () => {
    const signIn = withContract((password: string): unknown => JSON.parse(password), { name: 'f', throws: RangeError });
    const calls = started(new ContractDebugger());
    swallow(() => signIn('hunter2'));
    expect(calls.history()[0]?.error?.code).toBe('POSTCONDITION_FAILED');
    expect(everything(calls)).not.toContain('hunter2');
  });

  test('no value is kept while showValues is off', () => {
    configure({ showValues: false });
    const calls = started(new ContractDebugger());
    echo('private');
    swallow(() => failing(new Error('no user private'))('private'));
    expect(calls.report().split('\n')[0]).toBe('echo(…): success');
    expect(everything(calls)).not.toContain('private');
  });
});

describe('misuse', () => {
  test('a filter or another listener that throws affects no call and no other tool', () => {
    const complaints = jest.spyOn(console, 'error').mockImplementation(() => {});
    const broken = (): boolean => JSON.parse('');
    const undo = observe(broken);
    started(new ContractDebugger({ filter: broken }));
    const calls = started(new ContractDebugger());
    const own = new Error('own');
    expect(echo(1)).toBe(1);
    expect(failing(own)).toThrow(own);
    undo();
    expect(calls.history().map(({ outcome }) => outcome)).toEqual(['success', 'error']);
    expect(complaints).toHaveBeenCalledTimes(4);
  });

  test.each([
    [50, 'ContractDebugger: the options must be an object, but are a number.'],
    [{ max: 5 }, "ContractDebugger: there is no option 'max'. The options are limit, filter."],
    [{ limit: 0 }, 'The limit of ContractDebugger must be a whole number of at least 1, but is 0.'],
    [{ limit: Infinity }, 'The limit of ContractDebugger must be a whole number of at least 1, but is Infinity.'],
    [{ filter: 'Account' }, 'The filter of ContractDebugger must be a function, but is a string.'],
  ])('refuses the options %p', (options, message) => {
    expect(() => new ContractDebugger(options as never)).toThrow(new ContractUsageError(message));
  });

  test('report refuses what is not a list of calls', () => {
    // @ts-expect-error a name is not a list of calls
    expect(() => new ContractDebugger().report('Account')).toThrow(
      new ContractUsageError('ContractDebugger.report takes an array of calls from history(), or nothing.'),
    );
  });
});
