import { checkInvariants, configure, contract, ContractError, guard, invariant, observe, withContract } from 'proviso';
import { afterTest, caught, misuseOf, observed, tick } from '../contract/caught';

const yes = () => true;
const raise = (error: unknown) => () => {
  throw error;
};
const double = withContract((n: number) => n * 2, {
  name: 'double',
  layer: 'data',
  requires: ({ input }) => input > 0,
});

describe('an event', () => {
  it('tells of each condition in order, with the time in checks and in the body', async () => {
    let now = 1000;
    jest.spyOn(performance, 'now').mockImplementation(() => now);
    const taking = (ms: number) => async () => (await null, (now += ms), true);
    const source = String(taking(0));
    const events = observed();
    await withContract(taking(100), {
      name: 'pay',
      layer: 'action',
      requires: { allowed: guard(taking(1)) },
      invariants: taking(2),
      old: taking(4),
      ensures: { paid: taking(8) },
    })();
    const passed = { kind: 'assertion', source, verdict: 'passed' };
    expect(events).toEqual([
      {
        contractName: 'pay',
        layer: 'action',
        kind: 'call',
        outcome: 'success',
        reported: [],
        checks: [
          { ...passed, clause: 'requires', when: 'before', kind: 'guard', label: 'allowed', durationMs: 1 },
          { ...passed, clause: 'invariants', when: 'before', durationMs: 2 },
          { ...passed, clause: 'old', when: 'before', durationMs: 4 },
          { ...passed, clause: 'invariants', when: 'after', durationMs: 2 },
          { ...passed, clause: 'ensures', when: 'after', label: 'paid', durationMs: 8 },
        ],
        durationMs: 117,
        checksMs: 17,
        bodyMs: 100,
        values: expect.any(Function),
      },
    ]);
  });

  it.each<[string, object, () => void, string, string[]]>([
    ['a precondition', { requires: [yes, () => false, yes] }, yes, 'refused', ['requires passed', 'requires failed']],
    ['a thrown refusal', { requires: raise(new ContractError('No')) }, yes, 'refused', ['requires failed']],
    ['a condition that throws', { requires: raise(new Error()) }, yes, 'error', ['requires threw']],
    ['an old that throws', { old: raise(new ContractError('No')) }, yes, 'error', ['old threw']],
    ['a postcondition', { old: () => false, ensures: () => false }, yes, 'error', ['old passed', 'ensures failed']],
    ["the body's error", {}, raise(new Error()), 'error', []],
    ['a listed error', { throws: Error }, raise(new Error()), 'error', ['throws passed']],
    ['an unlisted error', { throws: [] }, raise(new Error()), 'error', ['throws failed']],
  ])('tells of %s', (_, options, body, outcome, checks) => {
    const events = observed();
    const error = caught(withContract(body, options));
    expect(events.map((event) => [event.outcome, event.error === error])).toEqual([[outcome, true]]);
    expect(events[0]!.checks.map(({ clause, verdict }) => `${clause} ${verdict}`)).toEqual(checks);
  });

  it('comes when the call ends, so an inner one comes first', async () => {
    const events = observed();
    const pending = withContract(() => tick().then(() => double(1)), { name: 'outer' })();
    expect(events).toEqual([]);
    await pending;
    expect(events.map(({ contractName }) => contractName)).toEqual(['double', 'outer']);
  });

  it('gives masked copies of the values, while values are shown', () => {
    const events = observed();
    withContract((name: string, password: string) => ({ name, password }), {})('ada', 'hunter2');
    caught(() => withContract((_n: number) => 1, { ensures: () => false })(5));
    expect(events.map((event) => event.values())).toEqual([
      { args: ['ada', '[masked]'], result: { name: 'ada', password: '[masked]' } },
      { args: [5], result: undefined },
    ]);
    configure({ showValues: false });
    expect(events[0]!.values()).toBeUndefined();
  });

  it('holds the first 1,000 checks', () => {
    const events = observed();
    withContract(yes, { requires: Array(1001).fill(yes) })();
    expect(events[0]!.checks).toHaveLength(1000);
  });
});

describe('a listener', () => {
  it('hears of calls from its start to its undo, each registration by itself', () => {
    const listener = jest.fn();
    double(1);
    const [first, second] = [observe(listener), observe(listener)];
    double(1);
    first();
    first();
    double(1);
    second();
    double(1);
    expect(listener).toHaveBeenCalledTimes(3);
  });

  it('costs no reading of the clock while there is none', async () => {
    const now = jest.spyOn(performance, 'now');
    await withContract(async () => double(1), { requires: yes })();
    expect(now).not.toHaveBeenCalled();
  });

  it('that fails affects neither the call nor the other listeners', async () => {
    const complaints = jest.spyOn(console, 'error').mockImplementation();
    const error = new Error('full');
    afterTest(observe(raise(error)));
    afterTest(observe(() => Promise.reject(error)));
    const events = observed();
    expect([double(1), events.length]).toEqual([2, 1]);
    await tick();
    expect(complaints.mock.calls).toEqual(Array(2).fill(['Proviso: an observer failed.', error]));
  });

  it('is not told of its own calls, which are still checked', () => {
    const heard: unknown[] = [];
    afterTest(observe(() => heard.push(caught(() => double(0)))));
    double(1);
    double(1);
    expect(heard).toMatchObject([{ type: 'precondition' }, { type: 'precondition' }]);
  });

  it('must be a function', () => {
    expect(misuseOf(() => observe({} as never))).toBe('observe takes a function.');
  });
});

it('a trace says of each check when it ran', () => {
  @invariant(yes)
  class Account {
    @contract({ requires: yes, invariants: yes, old: yes, ensures: yes, throws: RangeError })
    run(body: () => void) {
      body();
    }
  }
  const events = observed();
  const account = new Account();
  account.run(yes);
  caught(() => account.run(raise(new RangeError())));
  checkInvariants(account);
  const before = ['class invariant before', 'requires before', 'invariants before', 'old before'];
  const after = ['class invariant after', 'invariants after'];
  expect(events.map(({ checks }) => checks.map(({ clause, when }) => `${clause} ${when}`))).toEqual([
    ['class invariant after'],
    [...before, ...after, 'ensures after'],
    [...before, ...after, 'throws after'],
    ['class invariant after'],
  ]);
  expect(events[2]!.checks.at(-1)).toMatchObject({ source: 'throws: [RangeError]', verdict: 'passed' });
});
