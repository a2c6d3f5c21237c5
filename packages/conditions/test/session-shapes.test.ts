import { auth, owns, rateLimit, withAuthContext } from 'proviso/conditions';
import { toProblem } from 'proviso/http';
import { asyncAction, codeOf, refusal, rejectionOf, syncAction, thrownBy } from './fixtures';

const NOW = Date.parse('2030-01-01T00:00:00Z');
const user = { id: 'ann' };
const call = (guard: unknown, identity: unknown) => () =>
  withAuthContext(identity as never, () => syncAction(guard)({ id: 1 }));

beforeEach(() => jest.useFakeTimers({ now: NOW }));

describe('expiry', () => {
  test.each<[string, (time: number) => object]>([
    ['expires', (time) => ({ user, expires: new Date(time).toISOString() })],
    ['expires', (time) => ({ user, expires: new Date(time), expires_at: 1, session: null })],
    ['expiresAt', (time) => ({ user, expiresAt: time })],
    ['expiresAt', (time) => ({ user, expiresAt: time / 1000 })],
    ['expires_at', (time) => ({ user, expires_at: time / 1000 })],
    ['exp', (time) => ({ user, exp: time / 1000 })],
    ['sessionClaims.exp', (time) => ({ user, sessionClaims: { exp: time / 1000 } })],
    ['user.exp', (time) => ({ user: { ...user, iat: 1, exp: time / 1000 } })],
  ])('%s is honoured', (field, until) => {
    for (const guard of [auth(), owns('id', { load: () => ({ userId: 'ann' }) })]) {
      expect(call(guard, until(NOW + 1000))()).toBe('done');
      const error = thrownBy(call(guard, until(NOW)));
      expect(refusal(error)).toMatchObject({ code: 'SESSION_EXPIRED', reason: 'The session has expired' });
      expect(error.message).toContain(`\n  The expiry was read from ${field}.`);
    }
  });

  test.each([
    { user, expires: null },
    { user: { ...user, exp: 120 } },
    { user, expiresAt: 1, session: { expiresAt: NOW + 1 } },
  ])('%j has not expired', (identity) => expect(codeOf(call(auth(), identity))).toBe('done'));
});

describe('a shape that is not understood', () => {
  const admin = auth('admin');
  const ownedBy = (resource: object) => owns('id', { load: () => resource as never, exceptRole: 'admin' });
  const seconds = NOW / 1000 + 60;

  test.each<[string, unknown, object]>([
    ['The identity has user.role, but only the array user.roles is read.', admin, { user: { ...user, role: 'admin' } }],
    [
      'The identity has roles, but only the array user.roles is read.',
      admin,
      { user: { ...user, roles: [] }, roles: ['admin'] },
    ],
    ['user.roles is a string. It must be an array of strings.', admin, { user: { ...user, roles: 'admin' } }],
    [
      'user.roles holds an object. It must be an array of strings.',
      admin,
      { user: { ...user, roles: [{ name: 'admin' }] } },
    ],
    ['The identity has userId, but only user.id is read. Give it as { user: { id } }.', admin, { userId: 'ann' }],
    ['The identity has sub, but only user.id is read. Give it as { user: { id } }.', rateLimit('r', 1), { sub: 'ann' }],
    ['The identity has user.sub, but only user.id is read.', admin, { user: { sub: 'ann' } }],
    ['The identity has data.user, but only user is read. Pass its data in its place.', admin, { data: { user } }],
    ["The identity's user is a promise. Await it first.", admin, { user: Promise.resolve(user) }],
    [
      'user.id is a bigint that is no id. It must be a non-empty string or a finite number.',
      admin,
      { user: { id: 1n } },
    ],
    [
      'session.expiresAt looks like seconds, but is read as milliseconds. Multiply it by 1,000.',
      admin,
      { user, session: { expiresAt: seconds } },
    ],
    [
      'The identity has session.expires, but only session.expiresAt is read.',
      admin,
      { user, session: { expires: NOW + 1 } },
    ],
    ['expires must be a Date, an ISO 8601 string or a finite number.', admin, { user, expires: 'soon' }],
    [
      'The identity has user.role, but only the array user.roles is read.',
      ownedBy({ userId: 'bob' }),
      { user: { ...user, role: 'admin' } },
    ],
  ])('%s', async (hint, guard, identity) => {
    const later = await rejectionOf(withAuthContext(identity, () => asyncAction([guard, auth()])({ id: 1 })));
    // A call that is repeated may be compiled.
    const act = syncAction(guard);
    const repeated = Array.from({ length: 50 }, () => thrownBy(() => withAuthContext(identity, () => act({ id: 1 }))));
    for (const error of [later, repeated[0]!, repeated[49]!]) {
      expect(error.message.split('\n  ').filter((line) => line === hint)).toEqual([hint]);
      expect(error.stack).toContain(hint);
      expect(JSON.stringify([refusal(error), toProblem(error)])).not.toContain(hint);
    }
  });

  test.each([null, { userId: null }, { data: null }, { user }, { user: { ...user, roles: [], role: 'user' } }])(
    '%j is refused with no hint',
    (identity) =>
      expect(thrownBy(call(admin, identity)).message.split('\n').slice(1)).toEqual([
        "  auth('admin')",
        '  input = { id: 1 }',
      ]),
  );
});
