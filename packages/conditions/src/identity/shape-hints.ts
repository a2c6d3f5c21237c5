// These explain a refusal, and never overturn one: guessing at a field could admit someone on a value that they chose.
import { isRecord } from '#values/kinds';
import { isId } from '../id';

const USER_IDS = ['userId', 'user_id', 'sub', 'uid', '_id'];
const ROLE_FIELDS = ['user.role', 'roles', 'role', 'orgRole', 'user.orgRole', 'user.groups', 'session.roles'];
const WRAPPERS = ['data', 'data.session', 'session', 'response', 'auth', 'payload', 'claims'];

/** The value at a dotted path. A getter that throws must not turn a refusal into another error. */
function at(value: unknown, path: string): unknown {
  try {
    return path.split('.').reduce((holder, key) => (isRecord(holder) ? holder[key] : undefined), value);
  } catch {
    return undefined;
  }
}

function has(value: unknown, path: string): boolean {
  return (at(value, path) ?? undefined) !== undefined;
}

function typeOf(value: unknown): string {
  return typeof value === 'object' ? (Array.isArray(value) ? 'an array' : 'an object') : `a ${typeof value}`;
}

/** Why an identity that seems to be somebody's has no usable `user.id`. A signed-out one gets no hint. */
export function userHint(identity: unknown): string | undefined {
  if (has(identity, 'user')) {
    const user = at(identity, 'user');
    if (typeof at(user, 'then') === 'function') return "The identity's user is a promise. Await it first.";
    if (!isRecord(user) || Array.isArray(user)) return `The identity's user is ${typeOf(user)}. It must be { id }.`;
    if (has(user, 'id')) {
      return `user.id is ${typeOf(user.id)} that is no id. It must be a non-empty string or a finite number.`;
    }
    const other = USER_IDS.find((field) => has(user, field));
    return other
      ? `The identity has user.${other}, but only user.id is read.`
      : 'The identity has a user without user.id. With Auth.js, set it in the session callback.';
  }
  const wrapper = WRAPPERS.find((path) => has(identity, `${path}.user`));
  if (wrapper) return `The identity has ${wrapper}.user, but only user is read. Pass its ${wrapper} in its place.`;
  const other = [...USER_IDS, 'id', ...WRAPPERS.flatMap((path) => [`${path}.userId`, `${path}.sub`])].find((path) =>
    isId(at(identity, path)),
  );
  return other && `The identity has ${other}, but only user.id is read. Give it as { user: { id } }.`;
}

/** Why a user who seems to have `role` does not have it in `user.roles`. */
export function roleHint(identity: unknown, role: string): string | undefined {
  const roles = at(identity, 'user.roles');
  const form = 'It must be an array of strings.';
  if (Array.isArray(roles)) {
    const odd: unknown = roles.find((item) => typeof item !== 'string' && item !== null);
    if (odd !== undefined) return `user.roles holds ${typeOf(odd)}. ${form}`;
  } else if (has(identity, 'user.roles')) return `user.roles is ${typeOf(roles)}. ${form}`;
  // Beside a proper `user.roles`, another field matters only if it names the role.
  const other = ROLE_FIELDS.find((path) =>
    Array.isArray(roles) ? [at(identity, path)].flat().includes(role) : has(identity, path),
  );
  return other && `The identity has ${other}, but only the array user.roles is read.`;
}

/** Why a session has no readable `expiresAt`. */
export function sessionHint(session: unknown): string {
  if (!isRecord(session)) return `The identity's session is ${typeOf(session)}. It must be { expiresAt }, or null.`;
  if (has(session, 'expiresAt')) return unreadableHint('session.expiresAt');
  const other = ['expires', 'expires_at', 'expireAt', 'exp', 'cookie.expires'].find((path) => has(session, path));
  return other
    ? `The identity has session.${other}, but only session.expiresAt is read.`
    : 'The identity has a session without session.expiresAt. Leave out a session that never expires.';
}

export function unreadableHint(field: string): string {
  return `${field} must be a Date, an ISO 8601 string or a finite number.`;
}
