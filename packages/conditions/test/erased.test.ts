import type * as Core from 'proviso';
import type * as Conditions from 'proviso/conditions';

// Read when the package is loaded. Jest gives each test file an environment of its own.
process.env.PROVISO_MODE = 'off';
const core = jest.requireActual<typeof Core>('proviso');
const conditions = jest.requireActual<typeof Conditions>('proviso/conditions');
const { auditLog, auth, businessRule, owns, rateLimit, setAuditSink, withAuthContext } = conditions;

function service(guard: Core.Guard<Core.Call<unknown, [{ id: string }]>>) {
  class Service {
    @core.contract({ requires: [() => false, guard] })
    run(_input: { id: string }) {
      return 'done';
    }
  }
  class Lax extends Service {
    @core.contract({ requires: () => true })
    override run(_input: { id: string }) {
      return 'done';
    }
  }
  return [new Service(), new Lax()].map(
    (it) => () => withAuthContext({ user: { id: 'ann' } }, () => it.run({ id: 'a' })),
  );
}

test.each([
  ['INSUFFICIENT_ROLE', () => auth('admin')],
  ['OWNERSHIP_DENIED', () => owns('id', { load: () => null })],
  ['RATE_LIMIT_KEY_MISSING', () => rateLimit('x', 1, 1, { key: () => null })],
  ['BUSINESS_RULE_VIOLATION', () => businessRule(() => false)],
])('PROVISO_MODE=off erases the assertion and keeps %s', (code, guard) => {
  for (const run of service(guard())) expect(run).toThrow(expect.objectContaining({ code }));
});

test('PROVISO_MODE=off keeps the audit record', () => {
  const sink = jest.fn();
  const undo = setAuditSink(sink);
  expect(service(auditLog('run')).map((run) => run())).toEqual(['done', 'done']);
  undo();
  expect(sink).toHaveBeenCalledTimes(2);
});
