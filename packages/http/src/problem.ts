import { ContractError, ContractViolationError, type Issue } from 'proviso';
import { withinLimits } from './body-size';
import { expectChallenges } from './challenge';
import { STATUSES, statusOf, type Status } from './status';

/** An HTTP response that any framework can send, with an RFC 9457 body. */
export interface Problem {
  readonly status: Status;
  readonly headers: Record<string, string>;
  readonly body: {
    readonly type: 'about:blank';
    readonly title: string;
    readonly status: Status;
    /** A sentence for the person who made the request. */
    readonly detail: string;
    readonly code: string;
    /** What a schema found wrong with the input: the first issues, as many as fit in a body of 10 KiB. */
    readonly issues?: readonly Issue[];
    /** For a 500 or a 503: where to find the error in the server's log. */
    readonly id?: string;
  };
}

export interface ProblemOptions {
  /** Records an error that the client is not shown. By default it goes to `console.error`. */
  readonly log?: (error: unknown, id: string) => unknown;
  /** The `WWW-Authenticate` header of a 401, such as `'Bearer realm="api"'`. A malformed one is a usage error. */
  readonly wwwAuthenticate?: string;
}

type Explanation = Pick<Problem['body'], 'detail' | 'code' | 'issues' | 'id'>;

/**
 * Turns anything thrown into a response that is safe to send. A refusal names the label that was not met, and keeps
 * its schema's messages. Everything else becomes a generic text with an id, and is logged whole under that id.
 * The body is at most 10 KiB.
 *
 * @example
 * const { status, headers, body } = toProblem(error);
 * return Response.json(body, { status, headers });
 */
export function toProblem(error: unknown, options: ProblemOptions = {}): Problem {
  const { wwwAuthenticate } = options;
  // Checked for every status, so that the mistake does not wait for the first 401.
  if (wwwAuthenticate !== undefined) expectChallenges(wwwAuthenticate, error);
  const status = statusOf(error);
  const headers: Record<string, string> = { 'Content-Type': 'application/problem+json', 'Cache-Control': 'no-store' };
  if (status === 401 && wwwAuthenticate !== undefined) headers['WWW-Authenticate'] = wwwAuthenticate;
  const refused = status < 500 && error instanceof ContractError;
  if (refused && status === 429) {
    const wait = error.details?.retryAfterMs;
    if (typeof wait === 'number' && Number.isFinite(wait)) {
      headers['Retry-After'] = String(Math.max(1, Math.ceil(wait / 1000)));
    }
  }
  const explanation = refused ? explain(error, status) : conceal(error, status, options);
  const body = withinLimits<Problem['body']>({
    type: 'about:blank',
    title: STATUSES[status].title,
    status,
    ...explanation,
  });
  return { status, headers, body };
}

function explain(error: ContractError, status: Status): Explanation {
  const fallback = STATUSES[status].detail;
  if (!(error instanceof ContractViolationError)) return { detail: error.message || fallback, code: error.code };
  // A violation's message holds source and values.
  const { reason, code } = error;
  // A label says what must hold, so by itself it would tell the client the opposite of what happened.
  const detail = reason && reasonIsLabel(error) ? `Requirement not met: ${reason}` : reason || fallback;
  const explanation = { detail, code };
  return error.issues?.length ? { ...explanation, issues: error.issues } : explanation;
}

/** A condition that fails with another violation takes over its reason, and keeps that violation as the cause. */
function reasonIsLabel({ reason, label, cause }: ContractViolationError): boolean {
  return cause instanceof ContractViolationError && cause.reason === reason ? reasonIsLabel(cause) : reason === label;
}

function conceal(error: unknown, status: Status, { log = logToConsole }: ProblemOptions): Explanation {
  const id = crypto.randomUUID();
  const logInstead = (failure: unknown): void => {
    logToConsole(error, id);
    console.error('The log function of toProblem failed:', failure);
  };
  try {
    Promise.resolve(log(error, id)).catch(logInstead);
  } catch (failure) {
    logInstead(failure);
  }
  const code = status === 503 ? 'RATE_LIMIT_UNAVAILABLE' : 'INTERNAL_ERROR';
  return { detail: `${STATUSES[status].detail} Reference: ${id}`, code, id };
}

function logToConsole(error: unknown, id: string): void {
  console.error(`Request failed, reference ${id}:`, error);
}
