import type { ContractViolationError } from '../errors/violation-error';
import type { Outcome } from './guard';

/** Where a check stands. `'class invariant'` is a rule of `@invariant`. */
export type ClauseName = 'class invariant' | 'requires' | 'invariants' | 'old' | 'ensures' | 'throws';

/** One condition that ran, and what it said. */
export interface CheckTrace {
  readonly clause: ClauseName;
  readonly when: 'before' | 'after';
  readonly kind: 'assertion' | 'guard';
  readonly label: string | undefined;
  readonly source: string;
  readonly verdict: 'passed' | 'failed' | 'threw';
  /** Includes any time spent waiting for the condition's promise. */
  readonly durationMs: number;
}

/** What `observe` reports when a contracted call has ended. */
export interface ContractEvent {
  readonly contractName: string;
  readonly layer: string | undefined;
  /** `'write'` is a change from outside: an assignment, or `mutate`. `'check'` is `checkInvariants`. */
  readonly kind: 'call' | 'write' | 'check';
  readonly outcome: Outcome;
  /** What the caller is about to catch, if anything. */
  readonly error: unknown;
  /** For a member with a `rescue`: how often the body ran. */
  readonly attempts?: number;
  /** Under `rollback`, if the call or an attempt of it failed: whether the last such failure was undone. */
  readonly rolledBack?: boolean;
  /** Under `serial`, for a call that had to wait for its turn: how long. `durationMs` leaves that time out. */
  readonly waitedMs?: number;
  /** The assertions that failed without ending the call, in `'report'` mode. */
  readonly reported: readonly ContractViolationError[];
  /** The conditions in the order in which they ran. Of a long generator, the first 1,000. */
  readonly checks: readonly CheckTrace[];
  /** From the first check to the last. For a generator this includes the time between its steps. */
  readonly durationMs: number;
  readonly checksMs: number;
  readonly bodyMs: number;
  /** Bounded, JSON-safe copies with secrets masked, or `undefined` while `showValues` is off. */
  values(): { readonly args: unknown[]; readonly result: unknown } | undefined;
}
