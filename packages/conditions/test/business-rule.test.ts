import { ContractError, getContracts, withContract } from 'proviso';
import { auth, businessRule, setSessionProvider, type AuthContext } from 'proviso/conditions';
import {
  as,
  asyncAction,
  during,
  fail,
  misuseOf,
  refusal,
  rejectionOf,
  syncAction,
  thrownBy,
  usage,
  user,
} from './fixtures';

const small = (amount: number) => amount < 100;

describe('success', () => {
  test('the rule gets the input and the context, and may be async', async () => {
    during(setSessionProvider(async () => user('ann')));
    const rule = jest.fn(async (_input, _context) => true);
    expect(await asyncAction(businessRule(rule))(5)).toBe('done');
    expect(rule.mock.calls).toEqual([[5, user('ann')]]);
  });

  test('a rule on the input alone needs no identity, and asks for none', () => {
    expect(syncAction(businessRule(small))(5)).toBe('done');
    during(setSessionProvider(fail(new Error('asked'))));
    expect(syncAction(businessRule(small))(5)).toBe('done');
  });

  test('a wrapped rule gets the identity that is already known', async () => {
    during(setSessionProvider(async () => user('ann')));
    const wrapped = businessRule((...args) => args[1].user?.id === 'ann');
    expect(as('ann', syncAction(wrapped))).toBe('done');
    expect(await asyncAction([auth(), wrapped])()).toBe('done');
  });

  test('describes itself', () => {
    const act = syncAction([businessRule(small), businessRule('Too\nmuch', small)]);
    expect(getContracts(act).members[0]!.requires).toMatchObject([
      { guard: 'businessRule', source: `businessRule(${small})` },
      { source: `businessRule('Too\\nmuch', ${small})`, details: { description: 'Too\nmuch' } },
    ]);
  });
});

describe('violation', () => {
  const violated = { code: 'BUSINESS_RULE_VIOLATION', category: 'business' };

  test('the description is the reason', () => {
    const error = thrownBy(() => syncAction(businessRule('The amount is under 100', small))(100));
    expect(refusal(error)).toEqual({ ...violated, reason: 'The amount is under 100' });
    expect(error.message).toBe(
      `Precondition of act failed: The amount is under 100\n  businessRule('The amount is under 100', ${small})\n  input = 100`,
    );
  });

  test('without one, the reason is the label, and never the source', async () => {
    const rule = businessRule(async () => false);
    expect(refusal(await rejectionOf(asyncAction({ 'is open': rule })()))).toEqual({ ...violated, reason: 'is open' });
    expect(refusal(await rejectionOf(asyncAction(rule)()))).toEqual(violated);
  });

  const closed = new ContractError('The shop is closed', { code: 'CLOSED', category: 'business' });
  test.each([() => closed, fail(closed)])('a ContractError keeps its message and code %#', (rule) => {
    expect(refusal(thrownBy(syncAction(businessRule('Open', rule))))).toEqual({
      code: 'CLOSED',
      category: 'business',
      reason: 'The shop is closed',
    });
  });

  test('any other error reaches the caller as itself', () => {
    const error = new TypeError();
    expect(thrownBy(syncAction(businessRule(fail(error))))).toBe(error);
  });
});

describe('misuse', () => {
  test.each([undefined, null, 0, 1, 'not allowed', {}])('the answer %p is no verdict', async (answer) => {
    const act = asyncAction(businessRule(async () => answer as never));
    expect(usage(await rejectionOf(act()))).toMatch(/^A businessRule on act /);
  });

  test('an async rule on a synchronous method', () => {
    expect(misuseOf(syncAction(businessRule(async () => true)))).toMatch(/promise/);
  });

  test.each([
    (_input: unknown, context = { user: null }) => !context.user,
    (...args: [unknown, object]) => !('user' in args[1]),
    (...args: [unknown, AuthContext]) => !{ ...args[1] }.user,
  ])('a rule that reads an undeclared context does not see a signed-out caller %#', (rule) => {
    during(setSessionProvider(() => user('ann')));
    expect(misuseOf(syncAction(businessRule(rule as never)))).toBe(
      'A businessRule on act reads a context that it does not declare. ' +
        'Write it as (input, context) => ..., with no default or rest parameter.',
    );
  });

  test('bad arguments', () => {
    expect(misuseOf(() => businessRule('Open' as never))).toBe(
      'The rule of businessRule must be a function, but is a string.',
    );
    expect(misuseOf(() => businessRule('', small))).toBe(
      "The description of businessRule must be a non-empty string, but is ''.",
    );
  });

  test('after the body', () => {
    const define = () => withContract((_amount: number) => {}, { name: 'act', ensures: businessRule(small) });
    expect(misuseOf(define)).toMatch(/businessRule.*requires/s);
  });
});
