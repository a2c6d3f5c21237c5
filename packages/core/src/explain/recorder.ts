import type { ContractViolationError } from '../base/errors/violation-error';
import { isolated } from '../base/isolated';
import { runtime, showsValues } from '../base/settings';
import type { CheckTrace, ContractEvent } from '../base/types/event';
import type { CallEnd } from '../base/types/guard';
import { outcomeOf } from '../report/blame';
import type { Assignment, EndedCall, Ending, Place, Trace } from '../report/trace';
import { isThrownVerdict } from '../report/verdict';
import { maskAll } from './mask';
import { hideBare, isSecretName } from './secrets';
import { shownArgs, shownValue } from './shown';

// A generator may run for ever.
const MOST_ENTRIES = 1000;

function verdictName(place: Place, value: unknown, threw: boolean): CheckTrace['verdict'] {
  if (threw) return isThrownVerdict(value) && place.clause !== 'old' ? 'failed' : 'threw';
  return value === true || place.clause === 'old' ? 'passed' : 'failed';
}

export class Recorder implements Trace {
  private readonly started = performance.now();
  private lapStarted = this.started;
  private readonly checks: CheckTrace[] = [];
  private checksMs = 0;
  private bodyMs = 0;
  private readonly reported: ContractViolationError[] = [];

  constructor(private readonly waitedMs: number | undefined) {}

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

  report(violation: ContractViolationError): boolean {
    return this.reported.length < MOST_ENTRIES && this.reported.push(violation) > 0;
  }

  endCall(call: EndedCall, end: CallEnd, threw: boolean): void {
    const { contractName, layer, mutation, attempt, program } = call;
    const { number = 0, rolledBack } = attempt ?? {};
    const recovery = {
      ...(!!program.plan.rescue && { attempts: number }),
      ...(rolledBack !== undefined && { rolledBack }),
    };
    const ending: Ending = { contractName, layer, kind: mutation ? 'write' : 'call', ...end, ...recovery };
    this.publish(ending, () => [shownArgs(call), threw ? undefined : shownValue(call, call.result)]);
  }

  cover(contractName: string, kind: Ending['kind'], check: (trace: Trace) => void, write?: Assignment): void {
    const args = write ? [isSecretName(write.field) ? hideBare(write.value) : write.value] : [];
    const publish = (outcome: Ending['outcome'], error?: unknown): void =>
      this.publish({ contractName, layer: undefined, kind, outcome, error }, () => [args, undefined]);
    try {
      check(this);
    } catch (error) {
      publish(outcomeOf(error, false), error);
      throw error;
    }
    publish('success');
  }

  /** `values` gives the arguments and the result, with bare secrets hidden. */
  private publish(ending: Ending, values: () => [unknown[], unknown]): void {
    const { checks, reported, checksMs, bodyMs, waitedMs } = this;
    const durationMs = performance.now() - this.started;
    if (runtime.listeners.length === 0 && !runtime.alerts?.length)
      reported.forEach((violation) => console.warn(violation));
    const masked = (): ReturnType<ContractEvent['values']> => {
      if (!showsValues()) return undefined;
      // Each is read where its secrets are noted, so that they are found under other names too.
      return { args: maskAll(() => values()[0]), result: maskAll(() => [values()[1]])[0] };
    };
    notify({
      ...ending,
      ...(waitedMs !== undefined && { waitedMs }),
      reported,
      checks,
      durationMs,
      checksMs,
      bodyMs,
      values: masked,
    });
  }
}

function notify(event: ContractEvent): void {
  const { notifying } = runtime;
  runtime.notifying = true;
  try {
    for (const listener of runtime.listeners) void isolated('an observer', () => listener(event));
  } finally {
    runtime.notifying = notifying;
  }
}
