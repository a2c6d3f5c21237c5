import { ContractUsageError, ContractViolationError, type CheckTrace, type ContractEvent, type Outcome } from 'proviso';
import { mask } from 'proviso/extend';
import { isRecord } from '#values/kinds';
import { fit } from '../text';

const LONGEST_MESSAGE = 4096;
const MOST_REPORTED = 20;

interface ErrorSummary {
  readonly name: string;
  readonly code?: string;
  /** Left out where it might quote a value that is not to be shown. */
  readonly message?: string;
}

/** One finished call as plain data. It holds no reference to the call's arguments, result or error. */
export interface CallTrace {
  readonly contractName: string;
  readonly layer: string | undefined;
  readonly kind: ContractEvent['kind'];
  readonly outcome: Outcome;
  /** A masked copy, or `undefined` while `showValues` is off. */
  readonly args: readonly unknown[] | undefined;
  /** A masked copy, or `undefined` while `showValues` is off. */
  readonly result: unknown;
  readonly checks: readonly CheckTrace[];
  /** As in the event: present for a member with a `rescue`, and for a failure under `rollback`. */
  readonly attempts?: number;
  readonly rolledBack?: boolean;
  /** As in the event: present for a call that had to wait for its turn. */
  readonly waitedMs?: number;
  /** What the call threw. */
  readonly error: ErrorSummary | undefined;
  /** The first 20 assertions that failed without ending the call, in `'report'` mode. */
  readonly reported: readonly ErrorSummary[];
  readonly durationMs: number;
}

/** A slice of a string keeps the whole of it alive, so even a bounded copy has to be written out and read back. */
function detached<T>(value: T): T {
  return JSON.parse(JSON.stringify(value)) as T;
}

function summarise(thrown: unknown, mayQuote: boolean): ErrorSummary {
  try {
    const { name, code, message }: Record<string, unknown> = isRecord(thrown) ? thrown : { message: String(thrown) };
    const isOurs = thrown instanceof ContractViolationError || thrown instanceof ContractUsageError;
    // Proviso masks what it writes itself, but may quote the error that caused a violation.
    const isMasked = isOurs && thrown.cause === undefined;
    const className: unknown = isRecord(thrown) ? thrown.constructor?.name : undefined;
    // A subclass of Error that sets no name is better known by its class.
    const title = [name === 'Error' ? className : name, className].find((it) => typeof it === 'string' && it !== '');
    return detached({
      name: fit(String(title ?? typeof thrown), 100),
      code: typeof code === 'string' ? fit(code, 100) : undefined,
      message: typeof message === 'string' && (isMasked || mayQuote) ? fit(message, LONGEST_MESSAGE) : undefined,
    });
  } catch {
    return { name: 'unreadable error' };
  }
}

function holdsSecret(values: object): boolean {
  const { password: placeholder } = mask({ password: 'probe' }) as { password: string };
  return JSON.stringify(values).includes(placeholder);
}

export function traceOf(event: ContractEvent): CallTrace {
  const { contractName, layer, kind, outcome, error, durationMs, attempts, rolledBack, waitedMs } = event;
  const shown = event.values();
  const values = shown && detached(shown);
  const threw = outcome !== 'success' || error !== undefined;
  const mayQuote = (threw || event.reported.length > 0) && values !== undefined && !holdsSecret(values);
  return {
    contractName,
    layer,
    kind,
    outcome,
    args: values?.args,
    result: values?.result,
    checks: event.checks.map((check) => ({ ...check })),
    ...(attempts !== undefined && { attempts }),
    ...(rolledBack !== undefined && { rolledBack }),
    ...(waitedMs !== undefined && { waitedMs }),
    error: threw ? summarise(error, mayQuote) : undefined,
    reported: event.reported.slice(0, MOST_REPORTED).map((violation) => summarise(violation, mayQuote)),
    durationMs,
  };
}
