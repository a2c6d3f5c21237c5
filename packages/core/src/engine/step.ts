import type { ContractViolationError } from '../base/errors/violation-error';
import type { GuardDefinition } from '../base/types/guard';
import type { Schema } from '../base/types/schema';
import type { ClassPlan } from '../model/class-plan';
import type { Rule } from '../model/class-rules';
import type { MemberPlan, PlannedCondition } from '../model/member-plan';

/** What generated code does for a step while all goes well. At anything else it hands the call to `resume`. */
export type Piece =
  /** Each rule gives `true`. On an object that has a state, they run only if none of its methods is on the stack. */
  | { readonly op: 'rules'; readonly rules: readonly Rule[] }
  /** The condition gives `true`. */
  | { readonly op: 'assert'; readonly condition: PlannedCondition; readonly completed: boolean }
  /** The value is kept. */
  | { readonly op: 'old'; readonly condition: PlannedCondition; readonly unless: readonly Oddity[] }
  /** Each Zod schema accepts its argument, or the result. */
  | { readonly op: 'parse'; readonly schemas: readonly Schema[]; readonly replaces: 'args' | 'result' | 'nothing' }
  /** The body returns, and leaves its object undisturbed. */
  | { readonly op: 'call'; readonly unless: readonly Oddity[] }
  /** The body returns a native promise, which is fulfilled while its object is undisturbed. */
  | { readonly op: 'await' }
  | { readonly op: 'construct' }
  /** The new object goes to `finishConstruction`. */
  | { readonly op: 'finish' };

/** A value that the engine has to look at. */
export type Oddity = 'is thenable' | 'has then' | 'is iterator';

/** One thing that a call does. The same steps serve sync calls, async calls and each turn of a generator. */
export interface StepOf<Frame> {
  /** Whether it can apply only to a call that has thrown, has waited, iterates or can be recovered. */
  readonly rare?: boolean;
  readonly applies: (frame: Frame) => boolean;
  readonly run: (frame: Frame) => unknown;
  /** Whether the object that `run` returned is a thenable to wait for. */
  readonly waits?: ((frame: Frame, value: object) => boolean) | undefined;
  /**
   * Takes what `run` returned, resolved to or threw. What this throws ends the call. So does a violation that it returns,
   * which is cheaper.
   */
  readonly settle: (frame: Frame, value: unknown, threw: boolean) => ContractViolationError | void;
  /**
   * The step in a call like `frame` in which every check passes, on an undisturbed object of the class `plan`.
   * `undefined` means that only the engine can run it.
   */
  readonly straight: (frame: Frame, plan: ClassPlan | undefined) => readonly Piece[] | undefined;
}

/** A plan, ready to run. */
export interface ProgramOf<Frame> {
  readonly plan: MemberPlan;
  readonly steps: readonly StepOf<Frame>[];
  /** The steps for each turn of a generator. */
  readonly turn: readonly StepOf<Frame>[];
  /** The first of the steps that take the `old` values. */
  readonly firstOld: StepOf<Frame> | undefined;
  readonly guards: readonly GuardDefinition[];
  /** Whether the receiver may have invariants. */
  readonly watched: boolean;
  /** Whether anything at all happens after the body. */
  readonly continues: boolean;
  /** Whether a guard wants to be told how the call ended. */
  readonly tellsEnd: boolean;
}
