import type { MemberPlan, PlannedCondition } from '../plan/member-plan';
import type { GuardDefinition } from '../types/guard';
import type { Frame } from './frame';

/** One thing that a call does. The same steps serve sync calls, async calls and each turn of a generator. */
export interface Step {
  /** What the fast path writes for it. */
  readonly op: 'enter' | 'leave' | 'finish' | 'assert' | 'old' | 'guard' | 'body' | 'none';
  readonly condition?: PlannedCondition;
  /** Whether the condition gets `result` and `old`. */
  readonly completed?: boolean;
  /** Whether it runs only if an earlier alternative has failed. */
  readonly fallback?: boolean;
  /** Whether the condition is known to go on after an `await`. */
  readonly tracked?: boolean;
  applies(frame: Frame): boolean;
  run(frame: Frame): unknown;
  /** Whether to wait for a thenable that `run` returned. */
  waits?(frame: Frame, thenable: PromiseLike<unknown>): boolean;
  /** Takes what `run` returned, resolved to or threw. What this throws ends the call. */
  settle(frame: Frame, value: unknown, threw: boolean): void;
}

/** A plan, ready to run. */
export interface Program {
  readonly plan: MemberPlan;
  readonly steps: readonly Step[];
  /** The steps for each turn of a generator. */
  readonly turn: readonly Step[];
  readonly guards: readonly GuardDefinition[];
  /** Whether the receiver may have invariants. */
  readonly watched: boolean;
  /** Whether anything at all happens after the body. */
  readonly continues: boolean;
  /** `mutate` runs the caller's code as if it were a method. */
  readonly mutation: boolean;
  /** The names of the parameters, read on first use. */
  parameters?: readonly (string | undefined)[];
}
