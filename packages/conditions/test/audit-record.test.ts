import { withContract } from 'proviso';
import { auditLog, setAuditSink, setSessionProvider, type AuditRecord } from 'proviso/conditions';
import { during, user } from './fixtures';

const audited = (body: (input?: unknown) => void) => withContract(body, { name: 'act', ensures: auditLog('act') });

test('a sink that changes the input deep down and then fails does not change the record that is logged', () => {
  const logged = jest.spyOn(console, 'error').mockImplementation(() => {});
  during(() => logged.mockRestore());
  const order = { id: 7, lines: [{ price: 5 }] };
  let given: unknown;
  during(
    setAuditSink(({ input }) => {
      given = JSON.stringify(input);
      (input as typeof order).lines[0]!.price = 0;
      throw new Error('down');
    }),
  );
  audited(() => {})(order);
  expect(given).toBe(JSON.stringify(order));
  expect(logged.mock.calls.map(([, line]) => JSON.parse(line).input)).toEqual([order]);
});

test('a session provider that the body sets up names the user of the record', () => {
  const records: AuditRecord[] = [];
  during(setAuditSink((record) => records.push(record)));
  audited(() => during(setSessionProvider(() => user('ann'))))();
  expect(records.map(({ userId }) => userId)).toEqual(['ann']);
});
