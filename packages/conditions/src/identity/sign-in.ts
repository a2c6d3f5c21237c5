import { ContractError } from 'proviso';
import { tagOf } from '#values/kinds';
import { userIdOf, type AuthContext } from './auth-context';

// `Date.parse` also finds dates in strings such as 'session 9999'.
const ISO_DATE = /^\d{4}-\d\d-\d\d/;

function timeOf(expiry: unknown): number {
  if (typeof expiry === 'number') return expiry;
  if (typeof expiry === 'string') return ISO_DATE.test(expiry) ? Date.parse(expiry) : NaN;
  // `instanceof` would miss a Date from another realm.
  return tagOf(expiry) === 'Date' ? Number(expiry) : NaN;
}

/** Why this caller does not count as signed in, if there is a reason. */
export function signInRefusal(identity: AuthContext): ContractError | undefined {
  const category = 'authentication';
  if (userIdOf(identity) === undefined) {
    return new ContractError('Authentication is required', { code: 'AUTHENTICATION_REQUIRED', category });
  }
  const { session } = identity;
  if (session === undefined || session === null) return undefined;
  const expiry = timeOf(session.expiresAt);
  const readable = Number.isFinite(expiry);
  if (readable && expiry > Date.now()) return undefined;
  const message = readable ? 'The session has expired' : 'The session has no readable expiry';
  return new ContractError(message, { code: 'SESSION_EXPIRED', category });
}
