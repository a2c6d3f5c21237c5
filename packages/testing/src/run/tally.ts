import type { ContractViolationError } from 'proviso';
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
  /** Whether a refusal was about who the caller is. */
  lacksAccess: boolean;
  /** The calls at each stage, which is known by the operations that have got through so far in a sequence. */
  readonly stages: Map<bigint, { made: number; open: boolean }>;
  lastDeclared?: unknown;
}

/** Why the calls of an operation say too little about it. */
export type Gap = 'unmade' | 'too few' | 'too seldom' | 'unchecked' | 'never returned';

/** A member that a hundred calls reach once has had its preconditions tested, and little else. */
export const LEAST_SHARE = 0.01;

/** The calls outside dead ends. A stage at which the operation never got through says nothing about its arguments. */
export function fairCalls({ stages }: Count): number {
  return [...stages.values()].reduce((sum, { made, open }) => sum + (open ? made : 0), 0);
}

function reasonOf({ error }: Performed): string {
  const { reason, source } = Object(error) as { reason?: string; source?: string };
  return reason ?? source ?? String(error).split('\n', 1).join();
}

function record(count: Count, call: Performed, stage: bigint): void {
  const admitted = call.ending !== 'refused';
  const { made = 0, open = false } = count.stages.get(stage) ?? {};
  count.stages.set(stage, { made: made + 1, open: open || admitted });
  count.made++;
  if (call.checked) count.checked++;
  if (call.ending === 'returned') count.returned++;
  if (call.ending === 'declared') count.lastDeclared = call.error;
  if (admitted) {
    count.admitted++;
    return;
  }
  count.refusals.set(reasonOf(call), (count.refusals.get(reasonOf(call)) ?? 0) + 1);
  const { category } = Object(call.error) as Partial<ContractViolationError>;
  count.lacksAccess ||= category === 'authentication' || category === 'authorization';
}

/** Counts how far the calls of each operation got, so that a check cannot pass on calls that never ran. */
export class Tally {
  private readonly counts = new Map<Operation, Count>();

  constructor(
    private readonly subject: Subject,
    readonly needed: number,
  ) {
    for (const operation of [subject.construction ?? [], subject.operations].flat()) {
      const totals = { made: 0, admitted: 0, returned: 0, checked: 0 };
      this.counts.set(operation, { operation, ...totals, refusals: new Map(), lacksAccess: false, stages: new Map() });
    }
  }

  countOf(operation: Operation): Count {
    return this.counts.get(operation) as Count;
  }

  add({ calls }: Trace): void {
    let stage = 0n;
    for (const call of calls) {
      const { operation, replayed } = call.step;
      if (!replayed) record(this.countOf(operation), call, stage);
      if (call.ending !== 'refused') stage |= 1n << BigInt(this.subject.operations.indexOf(operation) + 1);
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

  private gapOf(count: Count): Gap | undefined {
    const { operation, made, admitted, returned, checked } = count;
    const { member, contractNames } = operation;
    if (admitted < this.needed) return admitted === made ? 'unmade' : 'too few';
    if (admitted < fairCalls(count) * LEAST_SHARE) return 'too seldom';
    const builds = member.kind === 'constructor';
    if (!builds && contractNames.length > 0 && checked === 0) return 'unchecked';
    return returned === 0 && (builds || member.ensures.length > 0) ? 'never returned' : undefined;
  }
}
