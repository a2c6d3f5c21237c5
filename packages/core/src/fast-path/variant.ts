import type { StackTop } from '../base/errors/stack';
import type { Modes } from '../base/settings';
import type { Callable } from '../base/types/callable';
import type { Program } from '../engine/frame';
import type { ClassPlan } from '../model/class-plan';
import type { Activation, ObjectState } from '../objects/state';

/** Takes over a call where it has left the straight path. The parameters are positional to keep that path short. */
export type Resume = (
  step: number,
  /** Within the class invariants, the rule that did not pass. */
  rule: number | undefined,
  /** What the step returned or threw. A step of schemas that did not throw gives what it has parsed. */
  value: unknown,
  threw: boolean,
  receiver: unknown,
  args: unknown[],
  state: ObjectState | undefined,
  olds: unknown[],
  result: unknown,
  /** Set once the call has waited: the function that went on. */
  woken: StackTop | undefined,
  /** That of an async body which has not settled. */
  activation?: Activation,
) => unknown;

/** One way of calling a member. */
export interface Variant {
  readonly program: Program;
  readonly arity: number;
  /** The value of `runtime.slow` that it is written for. */
  readonly setting: false | 'off' | Modes;
  /** The class of the receiver or of the new object, where that matters. */
  readonly classPlan: ClassPlan | undefined;
  readonly construction: { readonly newTarget: unknown; readonly original: unknown } | undefined;
  readonly body: Callable;
  /** Takes a call that is not of this kind, before anything has run. */
  readonly fallback: Callable;
  readonly resume: Resume;
}
