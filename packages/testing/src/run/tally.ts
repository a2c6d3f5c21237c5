import type { Operation, Subject } from '../plan/subject';
import type { Performed, Trace } from './step';

export interface Count {
  readonly operation: Operation;
  made: number;
  admitted: number;
  returned: number;
  checked: number;
  /** Why calls were refused, and how often. */
  readonly refusals: Map<string, number>;
  lastDeclared?: unknown;
}

/** Why the calls of an operation say too little about it. */
export type Gap = 'unmade' | 'refused' | 'unchecked' | 'never returned';

/** A member that a hundred calls reach once has had its preconditions tested, and little else. */
const LEAST_SHARE = 0.01;

function reasonOf({ error }: Performed): string {
  const { reason, source } = Object(error) as { reason?: string; source?: string };
  return reason ?? source ?? String(error).split('\n', 1).join();
}

/** Counts how far the calls of each operation got, so that a check cannot pass on calls that never ran. */
export class Tally {
  private readonly counts = new Map<Operation, Count>();

  constructor(
    private readonly subject: Subject,
    private readonly needed: number,
  ) {
    for (const operation of [subject.construction ?? [], subject.operations].flat()) {
      this.counts.set(operation, { operation, made: 0, admitted: 0, returned: 0, checked: 0, refusals: new Map() });
    }
  }

  add({ calls }: Trace): void {
    for (const call of calls) {
      const count = this.counts.get(call.step.operation) as Count;
      count.made++;
      if (call.checked) count.checked++;
      if (call.ending === 'returned') count.returned++;
      if (call.ending === 'declared') count.lastDeclared = call.error;
      if (call.ending !== 'refused') count.admitted++;
      else count.refusals.set(reasonOf(call), (count.refusals.get(reasonOf(call)) ?? 0) + 1);
    }
  }

  gaps(): { readonly gap: Gap; readonly count: Count }[] {
    const gaps = [...this.counts.values()].flatMap((count) => {
      const gap = this.gapOf(count);
      return gap ? { gap, count } : [];
    });
    // Without objects, the methods had no chance.
    return gaps[0] && gaps[0].count.operation === this.subject.construction ? [gaps[0]] : gaps;
  }

  private gapOf({ operation, made, admitted, returned, checked }: Count): Gap | undefined {
    const { member, contractNames } = operation;
    if (admitted < this.needed || admitted < made * LEAST_SHARE) return admitted === made ? 'unmade' : 'refused';
    const builds = member.kind === 'constructor';
    if (!builds && contractNames.length > 0 && checked === 0) return 'unchecked';
    return returned === 0 && (builds || member.ensures.length > 0) ? 'never returned' : undefined;
  }
}
