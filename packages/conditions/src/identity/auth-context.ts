import { ContractUsageError } from 'proviso';
import { isThenable } from 'proviso/extend';
import { isRecord } from '#values/kinds';
import { isId, type Id } from '../id';

// Inherited, because an augmentation may narrow an inherited field but not redeclare an own one.
interface Identified {
  readonly id: Id;
}

/** A signed-in user. Augment this interface to add fields, or to narrow `id` to `string` or `number`. */
export interface AuthUser extends Identified {
  readonly roles?: readonly string[];
}

/** A user's session. Augment this interface to add fields. */
export interface AuthSession {
  readonly id?: Id;
  /** A `Date`, an ISO 8601 string, or milliseconds (not seconds) since 1970. */
  readonly expiresAt: Date | string | number;
}

/**
 * Who is calling. Augment this interface to add fields; make them optional, as a signed-out caller has none.
 *
 * ```ts
 * declare module 'proviso/conditions' {
 *   interface AuthContext { tenantId?: string }
 * }
 * ```
 */
export interface AuthContext {
  readonly user?: AuthUser | null;
  readonly session?: AuthSession | null;
}

export const SIGNED_OUT: AuthContext = Object.freeze({ user: null });

export function readAuthContext(subject: string, value: unknown): AuthContext {
  if (value === null || value === undefined) return SIGNED_OUT;
  if (isThenable(value)) throw new ContractUsageError(`${subject} is a promise. Await it first.`);
  if (isRecord(value)) return value;
  // The value stays out of the message, since it may well be a token.
  throw new ContractUsageError(
    `${subject} is a ${typeof value}. It must be { user, session }, or null for a caller who is signed out.`,
  );
}

export function userIdOf({ user }: AuthContext): Id | undefined {
  const id = user?.id;
  return isId(id) ? id : undefined;
}

export function hasRole({ user }: AuthContext, role: string): boolean {
  const roles = user?.roles;
  // A string has `includes` too, and 'not-admin' includes 'admin'.
  return Array.isArray(roles) && roles.includes(role);
}
