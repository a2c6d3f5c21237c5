import { ContractUsageError } from 'proviso';
import { follows, protocol } from 'proviso/protocol';
import { refused } from './motor';

describe('success', () => {
  test('names that every object has are ordinary names', () => {
    const steps = protocol({
      initial: 'constructor',
      states: {
        constructor: { valueOf: '__proto__' },
        ['__proto__']: { toString: 'then' },
        then: { go: 'tap' },
        tap: {},
      },
    });
    @follows(steps)
    class Odd {
      valueOf() {}
      toString() {}
      go() {}
    }
    const odd = new Odd();
    expect(() => odd.toString()).toThrow(refused('toString is out of order (state: "constructor"; allowed: valueOf)'));
    steps.begin(odd).valueOf().toString().go();
    expect(steps.stateOf(odd)).toBe('tap');
  });

  test('the protocol keeps a frozen copy of its table', () => {
    const states = { a: { go: 'b' as const }, b: {} };
    const steps = protocol({ initial: 'a', states });
    Object.assign(states.b, { go: 'b' });
    expect(steps.states).toEqual({ a: { go: 'b' }, b: {} });
    expect(() => Object.assign(steps.states.b, { go: 'b' })).toThrow(TypeError);
  });

  test('a table may be built at run time', () => {
    const states: Record<string, Record<string, string>> = JSON.parse('{ "a": { "go": "b" }, "b": {} }');
    const steps = protocol({ initial: 'a', states });
    @follows(steps)
    class Walker {
      go() {}
    }
    const walker = new Walker();
    walker.go();
    expect(steps.stateOf(walker)).toBe('b');
  });
});

describe('misuse', () => {
  const withStep = (step: PropertyKey) => ({ initial: 'a', states: { a: { [step]: 'a' } } });

  test.each([
    [undefined, 'A protocol must be an object of the form { initial, states }.'],
    [{ ...withStep('go'), final: 'a' }, "protocol: there is no option 'final'. The options are initial, states."],
    [{ initial: 'a' }, 'The states of a protocol must be an object of the form { state: { step: nextState } }.'],
    [{ initial: 'a', states: {} }, 'The protocol starts in "a", which is not a state of the protocol. It has none.'],
    [
      { states: { a: {} } },
      'The protocol starts in undefined, which is not a state of the protocol. Its states are "a".',
    ],
    [
      { initial: 'a', states: { a: { go: 'toString' }, b: {} } },
      'The step "go" of state "a" leads to "toString", which is not a state of the protocol. Its states are "a", "b".',
    ],
    [
      { initial: 'a', states: { a: ['go'] } },
      'The state "a" must be an object of the form { step: nextState }, or {} for a final state.',
    ],
    [withStep(Symbol('go')), 'The state "a" cannot have Symbol(go) as a key. Use a string.'],
    [
      withStep('tap'),
      'The step "tap" of state "a" cannot have that name: every handle has a tap of its own. Rename the method.',
    ],
    [
      withStep('then'),
      'The step "then" of state "a" cannot have that name: await would take that step by itself. Rename the method.',
    ],
    [
      withStep('constructor'),
      'The step "constructor" of state "a" cannot have that name: the constructor runs before the first state. ' +
        'Rename the method.',
    ],
  ])('%j', (definition, message) => {
    expect(() => protocol(definition as never)).toThrow(new ContractUsageError(message));
  });
});
