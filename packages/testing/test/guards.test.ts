import { contract, withContract } from 'proviso';
import {
  auditLog,
  auth,
  createMemoryStore,
  getAuthContext,
  owns,
  rateLimit,
  setAuditSink,
  setRateLimitStore,
  setResourceProvider,
  setSessionProvider,
  withAuthContext,
} from 'proviso/conditions';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { messageOf, paste, printedSequence, rejectionOf } from './outcome';

const options = { seed: 1, runs: 10 };
const undos: (() => void)[] = [];
afterEach(() =>
  undos
    .splice(0)
    .reverse()
    .forEach((undo) => undo()),
);

function documents(mostEdits: number) {
  const editors = new Set<unknown>();
  class Documents {
    edits = 0;
    @contract({
      requires: [auth('editor'), z.object({ id: z.enum(['a', 'b']) }), owns('id'), rateLimit('edit', 1)],
      ensures: [({ self }) => self.edits <= mostEdits, auditLog('edit')],
    })
    async edit(_input: { id: string }) {
      editors.add((await getAuthContext()).user?.id);
      this.edits++;
    }
    @contract({ requires: auth('admin') })
    purge() {}
  }
  return { Documents, editors };
}

const ann = { user: { id: 'ann', roles: ['editor', 'admin'] } };

describe('success', () => {
  test('auth, owns, rateLimit and auditLog need no set-up', async () => {
    const { Documents, editors } = documents(Infinity);
    await checkContracts(Documents, options);
    expect([...editors]).toEqual(['test-user']);
  });

  test("the test's own caller is used: the option, a scope, or the provider", async () => {
    const { Documents, editors } = documents(Infinity);
    const as = (id: string) => ({ user: { ...ann.user, id } });
    undos.push(setSessionProvider(() => as('provided')));

    await checkContracts(Documents, { ...options, auth: as('option') });
    await withAuthContext(as('scope'), () => checkContracts(Documents, options));
    await checkContracts(Documents, options);
    expect([...editors]).toEqual(['option', 'scope', 'provided']);
  });

  test('the settings are untouched and back afterwards, also when checks overlap or fail', async () => {
    const store = createMemoryStore();
    const hit = jest.spyOn(store, 'hit');
    const sink = jest.fn();
    undos.push(setRateLimitStore(store), setAuditSink(sink));

    const outcomes = await Promise.allSettled([
      checkContracts(documents(0).Documents, options),
      checkContracts(documents(Infinity).Documents, { ...options, auth: ann }),
    ]);
    expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
    expect([hit.mock.calls, sink.mock.calls]).toEqual([[], []]);

    const ping = withContract(() => 0, { name: 'ping', requires: rateLimit('ping', 1), ensures: auditLog('ping') });
    withAuthContext(ann, ping);
    expect([hit.mock.calls.length, sink.mock.calls.length]).toEqual([1, 1]);
    const edit = () => new (documents(1).Documents)().edit({ id: 'a' });
    expect((await rejectionOf(edit())).code).toBe('CONTRACT_USAGE');
    expect((await rejectionOf(withAuthContext(ann, edit))).code).toBe('CONTRACT_USAGE');
  });
});

describe('violation', () => {
  test('a bug behind the guards is printed with all that it takes to get there', async () => {
    const { Documents } = documents(1);
    const failure = await rejectionOf(checkContracts(Documents, options));

    expect(printedSequence(failure).split('\n')).toEqual([
      'setRateLimitStore({ hit: () => ({ allowed: true }) });',
      "setResourceProvider((id) => ({ id, userId: 'test-user' }));",
      "await withAuthContext({ user: { id: 'test-user', roles: ['editor', 'admin'] } }, async () => {",
      '  const documents = new Documents();',
      "  await documents.edit({ id: 'a' });",
      "  await documents.edit({ id: 'a' });",
      '});',
    ]);
    undos.push(setAuditSink(() => undefined));
    expect((await paste(failure, { Documents })).message).toBe((failure.cause as Error).message);
  });

  test('a caller whom the guards keep out does not make the check pass', async () => {
    undos.push(setResourceProvider((id) => ({ id, userId: 'someone else' })));
    const auth = { user: { id: 'ann', roles: ['editor'] } };
    const message = await messageOf(checkContracts(documents(0).Documents, { ...options, auth }));

    expect(message.match(/(?<=refused by: ).*/g)).toEqual([
      'The resource does not exist or is not yours',
      "The role 'admin' is required",
    ]);
    expect(message.match(/^Pass auth.*/gm)).toEqual(Array(2).fill('Pass auth with a caller who may make the call.'));
  });
});
