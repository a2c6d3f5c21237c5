import { AsyncLocalStorage } from 'node:async_hooks';
import { ContractViolationError } from 'proviso';
import {
  setAuditSink,
  setResourceProvider,
  setSessionProvider,
  withAuthContext,
  type AuditRecord,
  type AuthContext,
} from 'proviso/conditions';
import { Documents } from './documents';

const tomorrow = Date.now() + 86_400_000;
const sessions = new Map<string, AuthContext>([
  ['ann', { user: { id: 'ann', roles: ['author'] }, session: { expiresAt: tomorrow } }],
  ['bob', { user: { id: 'bob', roles: ['author'] }, session: { expiresAt: tomorrow } }],
  ['reader', { user: { id: 'cy', roles: [] }, session: { expiresAt: tomorrow } }],
  ['stale', { user: { id: 'ann', roles: ['author'] }, session: { expiresAt: '2020-01-01' } }],
]);

// A web framework keeps the current request like this; Next.js does for `cookies()`.
const cookie = new AsyncLocalStorage<string>();
const documents = new Documents();
const trail: AuditRecord[] = [];

setSessionProvider(async () => sessions.get(cookie.getStore() ?? ''));
setResourceProvider((id) => documents.find(id));
setAuditSink((record) => trail.push(record));

async function request(session: string, what: string, handle: () => Promise<unknown>): Promise<void> {
  try {
    console.log(`${session} ${what}: ${JSON.stringify(await cookie.run(session, handle)) ?? 'done'}`);
  } catch (error) {
    if (!(error instanceof ContractViolationError)) throw error;
    console.log(`${session} ${what}: ${error.code}`);
  }
}

async function main(): Promise<void> {
  const documentId = 'doc-1';
  for (const session of ['nobody', 'stale', 'reader', 'ann']) {
    await request(session, 'creates', () => documents.create({ title: '  Plan ' }));
  }
  await request('bob', 'updates', () => documents.update({ documentId, title: 'Mine' }));
  for (const title of ['', 'Plan B', 'Plan C', 'Plan D']) {
    await request('ann', 'updates', () => documents.update({ documentId, title }));
  }
  for (const withUserId of ['ann', 'bob']) {
    await request('ann', `shares with ${withUserId}`, () => documents.share({ documentId, withUserId }));
  }

  // A job has no request, so it says who it is.
  await withAuthContext({ user: { id: 'clean-up', roles: ['admin'] } }, () => documents.remove({ documentId }));

  console.log('\nAudit trail');
  for (const { event, userId, outcome } of trail) console.log(`${event} by ${userId ?? 'nobody'}: ${outcome}`);
}

void main();
