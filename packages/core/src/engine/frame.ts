import type { StackTop } from '../base/errors/stack';
import type { ContractViolationError } from '../base/errors/violation-error';
import { runtime, type AssertionScope, type Modes } from '../base/settings';
import type { Callable } from '../base/types/callable';
import type { Call, GuardContext, GuardDefinition } from '../base/types/guard';
import type { MemberPlan, PlannedCondition } from '../model/member-plan';
import type { Activation, Damage, ObjectState } from '../objects/state';
import type { Transaction } from '../objects/undo/transaction';
import { explainer } from '../report/explainer';
import { MASKED } from '../report/masked';
import type { Trace } from '../report/trace';
import type { ParsedAhead } from '../schemas/check';

/** One thing that a call does. The same steps serve sync calls, async calls and each turn of a generator. */
export interface Step {
  /** What the fast path writes for it. */
  readonly op: 'enter' | 'leave' | 'finish' | 'assert' | 'old' | 'guard' | 'body' | 'none';
  readonly condition?: PlannedCondition;
  /** The layer that decides the mode of the condition. */
  readonly layer?: string | undefined;
  /** Whether the condition gets `result` and `old`. */
  readonly completed?: boolean;
  /** Whether it runs only if an earlier alternative has failed. */
  readonly fallback?: boolean;
  /** Whether the condition is known to go on after an `await`. */
  tracked?: boolean;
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
  /** Whether a guard wants to be told how the call ended. */
  readonly tellsEnd: boolean;
  /** Tells the wrapper that its calls can no longer take the fast path. */
  leaveFastPath?: () => void;
}

/** What a call of `mutate` does in ways of its own. */
interface Mutation {
  /** Says who broke the object. It may have begun on a broken one. */
  damage(state: ObjectState, interleaved: boolean): Damage;
  end(failed: boolean): void;
}

/** One run of the body of a call that can be undone or rescued. */
export interface Attempt {
  readonly number: number;
  readonly transaction: Transaction | undefined;
  readonly rescue: PlannedCondition | undefined;
  /** Until its failure has been dealt with, or the call has ended. */
  open: boolean;
  /** What a check after the body has thrown. */
  fault?: { readonly error: unknown };
  /** What the body returned, before any guard replaced it. */
  result?: unknown;
  /** Whether the last failure was undone. If it was not, `obstacle` says why. */
  rolledBack?: boolean | undefined;
  obstacle?: string | undefined;
  stopFollowing?: (() => void) | undefined;
}

/** One call in progress. Guards see it as their context. */
export class Frame implements GuardContext, ParsedAhead {
  steps: readonly Step[];
  next = 0;
  self: unknown;
  /** Whether promises may be awaited. A sync method that returns one becomes async from there on. */
  async: boolean;
  awaited = false;
  /** The step whose promise the call is about to wait for. */
  waiting: Step | undefined = undefined;
  asserting = true;
  /** As they were when the call began, so that no `ensures` runs without its `old`. */
  modes: Modes | undefined = runtime.modes;
  /** The guards that run: all, except in a call through `super`. */
  guards: readonly GuardDefinition[];
  trace: Trace | undefined = undefined;
  watched: ObjectState | undefined = undefined;
  mutation: Mutation | undefined = undefined;
  parsedAhead: ParsedAhead['parsedAhead'] = undefined;
  activation: Activation | undefined = undefined;
  attempt: Attempt | undefined = undefined;
  /** Whether the call is no check point: its method is in `except`, or disposes of a broken object. */
  exempt = false;

  /** Set while the last condition is one that the call has had to wait for. */
  scope: AssertionScope | undefined = undefined;
  olds: unknown[] | undefined = undefined;
  /** The group of assertions in which one has failed, so that the rest are skipped. */
  failedGroup: object | undefined = undefined;
  /** Whether one of several alternative preconditions has accepted the call. `rejection` is the first that did not. */
  accepted = false;
  rejection: ContractViolationError | undefined = undefined;

  started = false;
  threw = false;
  /** What the body returned, yielded or threw. */
  result: unknown = undefined;
  /** For a generator: `'opened'` when the body has made it, `'yielded'` after a turn that was not its last. */
  iteration: 'opened' | 'turning' | 'yielded' | undefined = undefined;
  /** What the iterator gave for the last turn. */
  turn: Partial<IteratorResult<unknown>> | undefined = undefined;
  /** For one turn of an iterator that is no generator: the call that returned the iterator. */
  opener: Frame | undefined = undefined;
  ended = false;

  /** Keys and values in turn. A call has few, so this is quicker than a map. */
  private kept: unknown[] | undefined = undefined;

  constructor(
    readonly program: Program,
    public body: Callable,
    /** The `this` of the body. For a constructor, that is `new.target`. */
    readonly receiver: unknown,
    public args: readonly unknown[],
    public top: StackTop,
  ) {
    const { plan } = program;
    this.steps = program.steps;
    this.guards = program.guards;
    this.self = plan.member.kind === 'constructor' ? undefined : receiver;
    this.async = plan.flavor === 'async' || plan.flavor === 'async generator';
  }

  get contractName(): string {
    return this.program.plan.contractName;
  }

  get layer(): string | undefined {
    return this.program.plan.layer;
  }

  get call(): Call {
    return { self: this.self, args: this.args, input: this.args[0] };
  }

  /** Whether the assertions of a layer run, or with `className` the invariants of that class. */
  checks(layer: string | undefined, className?: string): boolean {
    return this.asserting && this.modes?.(this.contractName, layer, className) !== 'off';
  }

  replaceArgs(args: readonly unknown[]): void {
    this.args = args;
  }

  replaceResult(result: unknown): void {
    this.result = result;
  }

  state<T>(key: unknown, create: () => T): T {
    const kept = (this.kept ??= []);
    for (let at = 0; at < kept.length; at += 2) if (kept[at] === key) return kept[at + 1] as T;
    const value = create();
    kept.push(key, value);
    return value;
  }

  maskedArgs(): unknown[] {
    return explainer()?.maskedArgs(this) ?? this.args.map(() => MASKED);
  }
}
