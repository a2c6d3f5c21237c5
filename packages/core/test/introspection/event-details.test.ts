import { checkInvariants, configure, contract, getContracts, invariant, mutate, withContract } from 'proviso';
import { registerSignal } from 'proviso/extend';
import { afterTest, caught, observed } from '../contract/caught';
import { counter } from '../interfaces/counter';

describe('an event', () => {
  it('says nothing of a rollback where there is none', () => {
    const events = observed();
    withContract(() => {}, { requires: () => true })();
    expect(events.map((event) => 'rolledBack' in event)).toEqual([false]);
  });

  it('names mutate after the class, or after the contract of a literal', () => {
    @invariant(() => true)
    class Tank {}
    const tank = new Tank();
    const literal = counter.attach({ count: 0, add: () => 0 });
    const events = observed();
    mutate(tank, () => {});
    mutate(literal, () => {});
    expect(events.map(({ contractName }) => contractName)).toEqual(['Tank.mutate', 'Counter.mutate']);
  });

  it('counts a signal from a rule as a refusal', () => {
    const redirect = new Error('redirect');
    const rule = jest.fn(() => true);
    @invariant(rule)
    class Page {}
    const page = new Page();
    afterTest(registerSignal((thrown) => thrown === redirect));
    rule.mockImplementation(() => {
      throw redirect;
    });
    const events = observed();
    expect(caught(() => checkInvariants(page))).toBe(redirect);
    expect(events).toMatchObject([{ kind: 'check', outcome: 'refused' }]);
  });

  it('keeps a thousand reported violations, and leaves later ones to the console', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    jest.replaceProperty(Error, 'stackTraceLimit', 0);
    configure({ mode: 'report', showValues: false });
    const events = observed();
    const count = withContract(
      function* () {
        for (let n = 0; n < 1001; n++) yield n;
      },
      { ensures: () => false },
    );
    expect([...count()]).toHaveLength(1001);
    expect([events.map(({ reported }) => reported.length), warn.mock.calls.length]).toEqual([[1000], 1]);
  });
});

it('getContracts leaves out the options that were not given', () => {
  @invariant(() => true)
  class Tank {}
  class Pump {
    @contract({ requires: () => true })
    run() {}
  }
  expect(getContracts(Tank)).not.toHaveProperty('except');
  expect(getContracts(Pump)).not.toHaveProperty('except');
  expect(Object.keys(getContracts(Tank).invariants[0]!)).not.toContain('sampled');
});
