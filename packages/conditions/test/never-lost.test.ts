import { configure, contract } from 'proviso';
import * as conditions from 'proviso/conditions';
import { as, asyncAction, codeOf, during, misuseOf, settle, syncAction, user } from './fixtures';

const { auditLog, auth, businessRule, createMemoryStore, owns, rateLimit, setAuditSink, setRateLimitStore } =
  conditions;

function secondCopy(): typeof conditions & typeof import('proviso') {
  let copy!: ReturnType<typeof secondCopy>;
  jest.isolateModules(() => (copy = { ...jest.requireActual('proviso'), ...jest.requireActual('proviso/conditions') }));
  return copy;
}

const refusing = [
  ['INSUFFICIENT_ROLE', () => auth('admin')],
  ['OWNERSHIP_DENIED', () => owns('id', { load: () => null })],
  ['RATE_LIMIT_KEY_MISSING', () => rateLimit('x', 1, 1, { key: () => null })],
  ['BUSINESS_RULE_VIOLATION', () => businessRule(() => false)],
] as const;

describe.each(refusing)('%s', (code, guard) => {
  function expectRefusal(call: (input: { id: string }) => unknown, records: unknown[]) {
    expect(codeOf(() => as('ann', () => call({ id: 'a' })))).toBe(code);
    expect(records).toMatchObject([{ code, userId: 'ann' }]);
  }
  let records: unknown[];
  beforeEach(() => {
    records = [];
    during(setAuditSink((record) => records.push(record)));
  });

  test.each(['off', 'report'] as const)("stands in the mode '%s'", (mode) => {
    configure({ mode });
    during(() => configure({ mode: 'enforce' }));
    expectRefusal(syncAction([guard(), auditLog('event')]), records);
  });

  test('stands in a subclass that accepts everything', () => {
    class Strict {
      @contract({ requires: [guard() as never, () => false], ensures: auditLog('event') })
      run(_input: { id: string }) {}
    }
    class Lax extends Strict {
      @contract({ requires: () => true })
      override run(_input: { id: string }) {}
    }
    expectRefusal((input) => new Lax().run(input), records);
  });

  test('stands in a contract made by a second copy of the package', () => {
    const act = secondCopy().withContract((_input: unknown) => {}, {
      name: 'act',
      requires: [guard() as never, auditLog('event')],
    });
    expectRefusal(act, records);
  });
});

test('two copies share providers, scopes, counts, the sink and the identity of a call', async () => {
  const other = secondCopy();
  expect(other.auth).not.toBe(auth);
  const provider = jest.fn(async () => user('ann'));
  const sink = jest.fn();
  during(conditions.setSessionProvider(provider));
  during(conditions.setResourceProvider(() => ({ userId: 'ann' })));
  during(setRateLimitStore(createMemoryStore()));
  during(setAuditSink(sink));

  const mixed = asyncAction([auth(), other.owns('id'), other.rateLimit('x', 1), other.auditLog('event')], () =>
    other.getAuthContext(),
  );
  expect(await mixed({ id: 'a' })).toEqual(user('ann'));
  expect([provider.mock.calls.length, sink.mock.calls.length]).toEqual([1, 1]);
  expect(await settle(asyncAction(rateLimit('x', 1))())).toBe('RATE_LIMIT_EXCEEDED');
  expect(await as('bob', () => other.getAuthContext())).toEqual(user('bob'));
});

test.each(Object.entries({ auth, owns, rateLimit, businessRule, auditLog }))(
  '%s without its call is misuse',
  (name, factory) => {
    expect(misuseOf(() => syncAction(factory))).toContain(`${name}(`);
  },
);
