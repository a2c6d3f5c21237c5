import { runInNewContext } from 'node:vm';
import { getContracts, withContract } from 'proviso';
import { auth, withAuthContext } from 'proviso/conditions';
import { codeOf, misuseOf, refusal, syncAction, thrownBy, user } from './fixtures';

const NOW = Date.parse('2030-01-01T00:00:00Z');
const call = (guard: unknown, context: unknown) => () => withAuthContext(context as never, () => syncAction(guard)());
const expiring = (expiresAt: unknown) => ({ ...user('ann'), session: { id: 's', expiresAt } });

beforeEach(() => jest.useFakeTimers({ now: NOW }));

describe('success', () => {
  test.each(['ann', 7, 0])('admits the user %p', (id) => {
    expect(call(auth(), { user: { id } })()).toBe('done');
  });

  test('admits a user who has the role among others', () => {
    expect(call(auth('admin'), user('ann', 'editor', 'admin'))()).toBe('done');
  });

  test('a null session is no session', () => {
    expect(call(auth(), { ...user('ann'), session: null })()).toBe('done');
  });

  test.each([
    NOW + 1,
    new Date(NOW + 1),
    runInNewContext(`new Date(${NOW + 1})`),
    '2030-01-01T00:00:01Z',
    '2031-01-01',
  ])('admits a session that expires at %p', (expiresAt) => expect(call(auth(), expiring(expiresAt))()).toBe('done'));

  test('describes itself', () => {
    expect(getContracts(syncAction([auth(), auth('admin')])).members[0]!.requires).toMatchObject([
      { kind: 'guard', guard: 'auth', source: 'auth()', details: { role: undefined } },
      { kind: 'guard', guard: 'auth', source: "auth('admin')", details: { role: 'admin' } },
    ]);
  });
});

describe('violation', () => {
  const ids = ['', null, undefined, NaN, Infinity, true, {}, ['ann']];
  test.each([null, undefined, {}, { user: null }, { user: 'ann' }, ...ids.map((id) => user(id, 'admin'))])(
    'refuses %j as signed out',
    (context) => {
      expect(refusal(thrownBy(call(auth('admin'), context)))).toEqual({
        code: 'AUTHENTICATION_REQUIRED',
        category: 'authentication',
        reason: 'Authentication is required',
      });
    },
  );

  test.each([NOW, NOW - 1, new Date(NOW), '2029-12-31T23:59:59Z', NOW / 1000 + 3600])(
    'refuses a session that expired at %p',
    (expiresAt) => {
      expect(refusal(thrownBy(call(auth(), expiring(expiresAt))))).toEqual({
        code: 'SESSION_EXPIRED',
        category: 'authentication',
        reason: 'The session has expired',
      });
    },
  );

  test.each([
    [undefined],
    [null],
    [NaN],
    [Infinity],
    [new Date(NaN)],
    ['never'],
    ['session 9999'],
    ['until 2031-01-01'],
    ['2031-13-45'],
    [[NOW + 1]],
    [{ valueOf: () => NOW + 1 }],
  ])('refuses a session whose expiry is %p', (expiresAt) => {
    expect(refusal(thrownBy(call(auth(), expiring(expiresAt))))).toEqual({
      code: 'SESSION_EXPIRED',
      category: 'authentication',
      reason: 'The session has no readable expiry',
    });
  });

  test.each([false, '', 0, 'abc'])('refuses the session %p', (session) => {
    expect(codeOf(call(auth(), { ...user('ann'), session }))).toBe('SESSION_EXPIRED');
  });

  test.each([[undefined], [[]], [['Admin']], [['admin ']], [['superadmin']], ['admin'], ['not-admin'], [[['admin']]]])(
    'refuses the roles %j',
    (roles) => {
      expect(refusal(thrownBy(call(auth('admin'), { user: { id: 'ann', roles } })))).toEqual({
        code: 'INSUFFICIENT_ROLE',
        category: 'authorization',
        reason: "The role 'admin' is required",
        details: { role: 'admin' },
      });
    },
  );

  test('a role does not make up for an expired session', () => {
    expect(codeOf(call(auth('admin'), { ...expiring(NOW), ...user('ann', 'admin') }))).toBe('SESSION_EXPIRED');
  });

  test('the message names the method and the guard', () => {
    expect(thrownBy(call(auth('admin'), user('ann'))).message).toBe(
      "Precondition of act failed: The role 'admin' is required\n  auth('admin')",
    );
  });
});

describe('misuse', () => {
  test.each([
    [undefined, 'undefined'],
    [null, 'null'],
    ['', "''"],
    [1, '1'],
    [1n, '1n'],
    [['admin'], 'an array'],
    [{ role: 'admin' }, 'an object'],
    [() => 'admin', 'a function'],
  ])('the role %p', (role, shown) => {
    expect(misuseOf(() => auth(role as never))).toBe(`The role of auth must be a non-empty string, but is ${shown}.`);
  });

  test('two roles', () => {
    // @ts-expect-error one role only
    expect(misuseOf(() => auth('admin', 'editor'))).toBe(
      'auth takes one role. To require several, list auth once for each.',
    );
  });

  test('after the body, where it would protect nothing', () => {
    expect(misuseOf(() => withContract(() => {}, { name: 'act', ensures: auth() }))).toMatch(/auth.*requires/s);
  });
});
