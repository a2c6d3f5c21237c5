import type { ContractViolationError } from '../errors/violation-error';
import { isObserved, notify } from '../runtime/observe';
import { runtime, showsValues } from '../runtime/settings';
import type { CheckTrace, ClauseName, ContractEvent } from '../types/event';
import { outcomeOf } from './blame';
import { mask } from './mask';
import { isThrownVerdict } from './verdict';

export interface Place {
  readonly clause: ClauseName;
  readonly when: 'before' | 'after';
}

type Ending = Pick<ContractEvent, 'contractName' | 'layer' | 'kind' | 'outcome' | 'error'>;

// A generator may run for ever.
const MOST_ENTRIES = 1000;

function verdictName(place: Place, value: unknown, threw: boolean): CheckTrace['verdict'] {
  if (threw) return isThrownVerdict(value) && place.clause !== 'old' ? 'failed' : 'threw';
  return value === true || place.clause === 'old' ? 'passed' : 'failed';
}

/** What the observers will be told of one call. */
export class Trace {
  private readonly started = performance.now();
  private lapStarted = this.started;
  private readonly checks: CheckTrace[] = [];
  private checksMs = 0;
  private bodyMs = 0;
  readonly reported: ContractViolationError[] = [];

  startLap(): void {
    this.lapStarted = performance.now();
  }

  endBody(): void {
    this.bodyMs += performance.now() - this.lapStarted;
  }

  endCheck(
    place: Place,
    { guard, label, source }: { guard?: unknown; label?: string | undefined; source: string },
    value: unknown,
    threw: boolean,
  ): void {
    const durationMs = performance.now() - this.lapStarted;
    this.checksMs += durationMs;
    if (this.checks.length >= MOST_ENTRIES) return;
    const { clause, when } = place;
    const verdict = verdictName(place, value, threw);
    this.checks.push({ clause, when, kind: guard ? 'guard' : 'assertion', label, source, verdict, durationMs });
  }

  /** `values` gives the arguments and the result, with bare secrets hidden. */
  publish({ contractName, layer, kind, outcome, error }: Ending, values: () => [unknown[], unknown]): void {
    const { checks, reported, checksMs, bodyMs } = this;
    const durationMs = performance.now() - this.started;
    if (runtime.listeners.length === 0) reported.forEach((violation) => console.warn(violation));
    const masked = (): ReturnType<ContractEvent['values']> => {
      if (!showsValues()) return undefined;
      const [args, result] = values();
      return { args: mask(args) as unknown[], result: mask(result) };
    };
    notify({
      contractName,
      layer,
      kind,
      outcome,
      error,
      reported,
      checks,
      durationMs,
      checksMs,
      bodyMs,
      values: masked,
    });
  }
}

export function startTrace(): Trace | undefined {
  return isObserved() ? new Trace() : undefined;
}

/** Runs a check that is not a call, and tells the observers of it. */
export function traced(
  contractName: string,
  kind: Ending['kind'],
  args: () => unknown[],
  check: (trace: Trace | undefined) => void,
): void {
  const trace = startTrace();
  const publish = (outcome: Ending['outcome'], error?: unknown): void =>
    trace?.publish({ contractName, layer: undefined, kind, outcome, error }, () => [args(), undefined]);
  try {
    check(trace);
  } catch (error) {
    publish(outcomeOf(error, false), error);
    throw error;
  }
  publish('success');
}

/** Throws the violation of an assertion, or in `'report'` mode passes it on and returns. */
export function raise(violation: ContractViolationError, trace: Trace | undefined): void {
  if (runtime.mode === 'enforce') throw violation;
  if (runtime.mode === 'off') return;
  if (trace !== undefined && trace.reported.length < MOST_ENTRIES) trace.reported.push(violation);
  else console.warn(violation);
}
