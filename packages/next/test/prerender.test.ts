import { internalError } from './real-next';
import { withContract } from 'proviso';
import { auditLog, setAuditSink, withAuthContext } from 'proviso/conditions';
import { createServerAction, withContractRoute } from 'proviso/next';

describe.each([
  ['client/components/hooks-server-context', 'DynamicServerError'],
  ['client/components/static-generation-bailout', 'StaticGenBailoutError'],
  ['shared/lib/lazy-dynamic/bailout-to-csr', 'BailoutToCSRError'],
])('%s', (file, name) => {
  const abort = internalError(file, name);
  const giveUp = (): never => {
    throw abort;
  };

  test.each([
    ['the body', withContract(async () => giveUp(), { throws: [RangeError], ensures: auditLog('read') })],
    ['a condition', withContract(async () => {}, { requires: () => giveUp(), ensures: auditLog('read') })],
  ])('passes from %s, and is audited as an error', async (_, read) => {
    const [sink, onError] = [jest.fn(), jest.fn()];
    const undo = setAuditSink(sink);
    await expect(withAuthContext(null, createServerAction(read, { onError })).finally(undo)).rejects.toBe(abort);
    expect(sink.mock.calls).toEqual([[expect.objectContaining({ version: 1, outcome: 'error', code: null })]]);
    expect(onError).not.toHaveBeenCalled();
  });

  test('is found where a library has wrapped it', async () => {
    const route = withContractRoute(() => Promise.reject(new Error('Query', { cause: abort })));
    await expect(route(new Request('https://shop.example'))).rejects.toBe(abort);
  });
});
