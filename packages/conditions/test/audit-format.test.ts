import { auditLog, auth } from 'proviso/conditions';
import { as, codeOf, syncAction } from './fixtures';

// Programs read these lines. Removing a field or changing its meaning needs a new version.
test('version 1 of the audit record', () => {
  jest.useFakeTimers({ now: Date.UTC(2030, 0, 2, 3, 4, 5, 6) });
  const log = jest.spyOn(console, 'log').mockImplementation();
  syncAction(auditLog('ping'))();
  codeOf(() => as(7, () => syncAction([auth('admin'), auditLog('pay')])({ cents: 5n, token: 't' })));
  expect(log.mock.calls).toEqual([
    [
      '{"version":1,"event":"ping","contractName":"act","userId":null,"outcome":"success","code":null,' +
        '"input":null,"timestamp":"2030-01-02T03:04:05.006Z"}',
    ],
    [
      '{"version":1,"event":"pay","contractName":"act","userId":7,"outcome":"refused","code":"INSUFFICIENT_ROLE",' +
        '"input":{"cents":"5n","token":"[masked]"},"timestamp":"2030-01-02T03:04:05.006Z"}',
    ],
  ]);
});
