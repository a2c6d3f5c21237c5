import type { ContractError } from 'proviso';
import { tagOf } from '#values/kinds';
import { refuse } from '../hint';
import { userIdOf, type AuthContext } from './auth-context';
import { sessionHint, unreadableHint, userHint } from './shape-hints';

/** What session libraries hand out in place of `session`. */
interface ForeignExpiries {
  readonly expires?: unknown;
  readonly expiresAt?: unknown;
  readonly expires_at?: unknown;
  readonly exp?: unknown;
  readonly sessionClaims?: { readonly exp?: unknown } | null;
  readonly user?: { readonly exp?: unknown; readonly iat?: unknown; readonly sub?: unknown };
}

const category = 'authentication';

// `Date.parse` also finds dates in strings such as 'session 9999'.
const ISO_DATE = /^\d{4}-\d\d-\d\d/;

// As milliseconds this is in 1973, and as seconds in the year 5138.
const MOST_SECONDS = 1e11;

function timeOf(expiry: unknown): number {
  if (typeof expiry === 'number') return expiry;
  if (typeof expiry === 'string') return ISO_DATE.test(expiry) ? Date.parse(expiry) : NaN;
  // `instanceof` would miss a Date from another realm.
  return tagOf(expiry) === 'Date' ? Number(expiry) : NaN;
}

const isAhead = (time: number): boolean => Number.isFinite(time) && time > Date.now();

function expired(time: number, hint: string | undefined): ContractError {
  const reason = Number.isFinite(time) ? 'The session has expired' : 'The session has no readable expiry';
  return refuse(reason, { code: 'SESSION_EXPIRED', category }, hint);
}

function judgeSession(session: NonNullable<AuthContext['session']>): ContractError | undefined {
  const { expiresAt } = session;
  const time = timeOf(expiresAt);
  if (isAhead(time)) return undefined;
  if (!Number.isFinite(time)) return expired(time, sessionHint(session));
  const inSeconds = typeof expiresAt === 'number' && time >= 1e9 && time < MOST_SECONDS;
  const hint = 'session.expiresAt looks like seconds, but is read as milliseconds. Multiply it by 1,000.';
  return expired(time, inSeconds ? hint : undefined);
}

function judgeField(field: string, expiry: unknown): ContractError | undefined {
  // Libraries disagree on the unit, and no real expiry is plausible in both.
  const time = typeof expiry === 'number' && expiry < MOST_SECONDS ? expiry * 1000 : timeOf(expiry);
  if (isAhead(time)) return undefined;
  return expired(time, Number.isFinite(time) ? `The expiry was read from ${field}.` : unreadableHint(field));
}

const isSet = <T>(value: T): value is NonNullable<T> => value !== undefined && value !== null;

/** The first field decides: beside the `expires` of Auth.js, an `expires_at` belongs to an OAuth access token. */
function judgeForeign(identity: ForeignExpiries): ContractError | undefined {
  if (isSet(identity.expires)) return judgeField('expires', identity.expires);
  if (isSet(identity.expiresAt)) return judgeField('expiresAt', identity.expiresAt);
  if (isSet(identity.expires_at)) return judgeField('expires_at', identity.expires_at);
  if (isSet(identity.exp)) return judgeField('exp', identity.exp);
  const { sessionClaims, user } = identity;
  if (isSet(sessionClaims?.exp)) return judgeField('sessionClaims.exp', sessionClaims.exp);
  // Without another claim of a JWT beside it, a user's `exp` may as well be experience points.
  return isSet(user?.exp) && isSet(user.iat ?? user.sub) ? judgeField('user.exp', user.exp) : undefined;
}

/** Why this caller does not count as signed in, if there is a reason. */
export function signInRefusal(identity: AuthContext): ContractError | undefined {
  if (userIdOf(identity) === undefined) {
    return refuse('Authentication is required', { code: 'AUTHENTICATION_REQUIRED', category }, userHint(identity));
  }
  const { session } = identity;
  return isSet(session) ? judgeSession(session) : judgeForeign(identity as ForeignExpiries);
}
