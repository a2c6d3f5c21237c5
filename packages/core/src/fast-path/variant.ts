import type { Program } from '../engine/step';
import type { ObjectState } from '../objects/state';
import type { ClassPlan } from '../plan/class-plan';
import type { Stamp } from '../plan/stamp';
import type { Runtime } from '../runtime/settings';
import type { Callable, Class, StackTop } from '../types/callable';

/** Takes over a call where it has left the straight path. The parameters are positional to keep that path short. */
export type Resume = (
  step: number,
  /** Within the class invariants, the rule that did not pass. */
  rule: number | undefined,
  /** What the step returned or threw. A schema that did not throw has left nothing here. */
  value: unknown,
  threw: boolean,
  receiver: unknown,
  args: unknown[],
  state: ObjectState | undefined,
  olds: unknown[],
  result: unknown,
  /** Set once the body's promise has settled: the function that it woke. */
  woken: StackTop | undefined,
) => unknown;

/** One way of calling a member, and all that generated code for it may use. */
export interface Variant {
  readonly program: Program;
  readonly arity: number;
  /** The class of the receiver or of the new object, where that matters. */
  readonly classPlan: ClassPlan | undefined;
  readonly construction: { readonly newTarget: unknown; readonly original: unknown } | undefined;
  readonly body: Callable;
  /** Takes a call that is not of this kind, before anything has run. */
  readonly fallback: Callable;
  readonly resume: Resume;
  readonly withinOverride: () => boolean;
  readonly runtime: Runtime;
  readonly finishConstruction: (object: object, plan: ClassPlan) => void;
  readonly STATE: symbol;
  readonly stateOf: (object: unknown, starts: boolean) => ObjectState | undefined;
}

/**
 * Code that is shared by all contracts is slow, because its call sites see every predicate. These make a copy for
 * each use. All but `variant` give `undefined` where the runtime forbids code generation.
 */
export interface Codegen {
  entry(site: { readonly run: Callable }): Callable | undefined;
  subclass(site: { readonly run: Callable }, original: Class): Callable | undefined;
  /** Reads, and writes made during a call, go straight to the slot. All else goes to `read` and `write`. */
  accessor(
    slot: number,
    scope: {
      readonly STATE: symbol;
      readonly read: (object: object) => unknown;
      readonly write: (object: object, value: unknown, top: StackTop) => void;
    },
  ): { get(): unknown; set(value: unknown): void } | undefined;
  stamp(): Stamp | undefined;
  variant(variant: Variant): Callable;
}
