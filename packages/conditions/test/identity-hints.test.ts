import { auth, rateLimit, withAuthContext } from 'proviso/conditions';
import { fail, refusal, syncAction, thrownBy } from './fixtures';

const user = { id: 'ann' };
const refusalOf = (identity: unknown, guard: unknown = auth('admin')) =>
  thrownBy(() => withAuthContext(identity as never, () => syncAction(guard)()));
const hintFor = (identity: unknown, guard?: unknown) => (refusalOf(identity, guard).cause as Error)?.message;
const nest = (path: string, value: unknown) => path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value);

describe('a user who is not found', () => {
  test.each(['userId', 'user_id', 'sub', 'uid', '_id'])('user.%s is pointed out', (field) => {
    expect(hintFor({ user: { [field]: 'ann' } })).toBe(`The identity has user.${field}, but only user.id is read.`);
  });

  test.each(['data', 'data.session', 'session', 'response', 'auth', 'payload', 'claims'])(
    'the wrapper %s is pointed out',
    (path) => {
      expect(hintFor(nest(path, { user }))).toBe(
        `The identity has ${path}.user, but only user is read. Pass its ${path} in its place.`,
      );
    },
  );

  test.each(['id', 'uid', 'auth.userId', 'claims.sub'])('the id at %s is pointed out', (path) => {
    expect(hintFor(nest(path, 'ann'))).toBe(
      `The identity has ${path}, but only user.id is read. Give it as { user: { id } }.`,
    );
  });

  test.each([
    ['ann', "The identity's user is a string. It must be { id }."],
    [[user], "The identity's user is an array. It must be { id }."],
    [{ name: 'Ann' }, 'The identity has a user without user.id. With Auth.js, set it in the session callback.'],
  ])('the user %j is explained', (given, hint) => {
    expect(hintFor({ user: given })).toBe(hint);
  });

  test('a getter that throws leaves the refusal as it is', () => {
    const error = refusalOf(Object.defineProperty({}, 'session', { get: fail(new Error('locked')) }));
    expect([refusal(error).code, error.cause]).toEqual(['AUTHENTICATION_REQUIRED', undefined]);
  });

  test('a hint is shown also where a tool has made stacks into lists', () => {
    const { prepareStackTrace } = Error;
    Error.prepareStackTrace = (_, frames) => frames;
    try {
      const error = refusalOf({ user: 'ann' });
      expect(error.message.split('\n').at(-1)).toBe("  The identity's user is a string. It must be { id }.");
    } finally {
      Error.prepareStackTrace = prepareStackTrace;
    }
  });

  test.each([
    ['that counts by its own key', { sub: 'ann' }, rateLimit('r', 1, 1000, { key: () => undefined })],
    ['for which the id is too long', { user: { id: 'a'.repeat(1025) } }, rateLimit('r', 1)],
  ])('a rate limit %s gives no hint on the shape', (_, identity, guard) => {
    const error = refusalOf(identity, guard);
    expect([refusal(error).code, error.cause]).toEqual(['RATE_LIMIT_KEY_MISSING', undefined]);
  });
});

describe('a role that is not found', () => {
  test.each<[string, object]>([
    ['role', { user, role: 'admin' }],
    ['orgRole', { user, orgRole: 'admin' }],
    ['user.orgRole', { user: { ...user, orgRole: 'admin' } }],
    ['user.groups', { user: { ...user, groups: ['admin'] } }],
    ['session.roles', { user, session: { expiresAt: '2999-01-01', roles: ['admin'] } }],
  ])('%s is pointed out', (path, identity) => {
    expect(hintFor(identity)).toBe(`The identity has ${path}, but only the array user.roles is read.`);
  });

  test.each([
    [['editor'], undefined],
    [['editor', null], undefined],
    [['editor', null, 7], 'user.roles holds a number. It must be an array of strings.'],
  ])('the roles %j get the hint %j', (roles, hint) => {
    expect(hintFor({ user: { ...user, roles } })).toBe(hint);
  });
});

describe('a session that is not accepted', () => {
  test.each(['expires_at', 'expireAt', 'exp', 'cookie.expires'])('session.%s is pointed out', (path) => {
    expect(hintFor({ user, session: nest(path, 1) })).toBe(
      `The identity has session.${path}, but only session.expiresAt is read.`,
    );
  });

  test.each([
    ['token', "The identity's session is a string. It must be { expiresAt }, or null."],
    [{ expiresAt: 'soon' }, 'session.expiresAt must be a Date, an ISO 8601 string or a finite number.'],
    [{ id: 1 }, 'The identity has a session without session.expiresAt. Leave out a session that never expires.'],
  ])('the session %j is explained', (session, hint) => {
    expect(hintFor({ user, session })).toBe(hint);
  });

  const seconds = 'session.expiresAt looks like seconds, but is read as milliseconds. Multiply it by 1,000.';

  test.each([
    [1e9 - 1, undefined],
    [1e9, seconds],
    [1e11 - 1, seconds],
    [1e11, undefined],
    [new Date(2e9), undefined],
  ])('only a number that is plausible as seconds is said to look like them: %p', (expiresAt, hint) => {
    expect(hintFor({ user, session: { expiresAt } })).toBe(hint);
  });

  test.each([1e11, new Date(5e10)])('the foreign expiry %p is not taken for seconds', (expires) => {
    expect(refusal(refusalOf({ user, expires }, auth())).code).toBe('SESSION_EXPIRED');
  });
});
