import type { StackTop } from '../base/errors/stack';
import type { ContractViolationError } from '../base/errors/violation-error';
import type { AssertionScope, Modes } from '../base/settings';
import type { Callable } from '../base/types/callable';
import type { Call, GuardContext, GuardDefinition } from '../base/types/guard';
import { excepts } from '../model/class-plan';
import { activate, deactivate, deactivateAfter } from '../objects/activity';
import type { Activation, Damage, ObjectState } from '../objects/state';
import { noteCall } from '../objects/undo/stretches';
import { explainer } from '../report/explainer';
import { MASKED } from '../report/masked';
import type { Trace } from '../report/trace';
import type { ParsedAhead } from '../schemas/check';
import type { Answer } from '../schemas/zod';
import type { Attempt } from './attempt';
import type { ProgramOf, StepOf } from './step';

export type Step = StepOf<Frame>;
export type Program = ProgramOf<Frame>;

/** All steps have the same properties in the same order, which keeps the loop that runs them fast. */
export function defineStep({ rare = false, applies, run, waits, settle, straight }: Step): Step {
  return { rare, applies, run, waits, settle, straight };
}

/** What a call of `mutate` does in ways of its own. */
export interface Mutation {
  readonly objects: readonly object[];
  /** The states of the objects after the first. */
  readonly others: readonly ObjectState[];
  /** Whether it is undone as by a rollback. */
  readonly undoable: boolean;
  /** Says who broke the object. It may have begun on a broken one. */
  damage(state: ObjectState, interleaved: boolean): Damage;
  end(failed: boolean): void;
}

/** How far generated code has brought a call. */
export interface Progress {
  /** The index of the step to go on with. */
  readonly next: number;
  readonly self: unknown;
  readonly state: ObjectState | undefined;
  readonly activation: Activation | undefined;
  readonly olds: unknown[] | undefined;
  readonly result: unknown;
  readonly awaited: boolean;
  readonly parsed: Answer[] | undefined;
}

/**
 * One call in progress. Only its own methods change it. Guards see it as their context, and other copies of the package
 * read `program`, `self`, `args`, `ended` and `parsedAhead`.
 */
export class Frame implements GuardContext, ParsedAhead {
  // Where the call stands.

  private steps: readonly Step[];
  private next = 0;
  /** The step whose promise the call is about to wait for. */
  waiting: Step | undefined = undefined;
  /** Whether promises may be awaited. A sync method that returns one becomes async from there on. */
  async: boolean;
  awaited = false;
  ended = false;

  // What applies to it.

  /** The guards that run: all, except in a call through `super`. */
  guards: readonly GuardDefinition[];
  trace: Trace | undefined = undefined;
  mutation: Mutation | undefined = undefined;

  // Its object.

  self: unknown;
  watched: ObjectState | undefined = undefined;
  /** Whether the call is no check point: its method is in `except`, or disposes of a broken object. */
  exempt = false;
  /** For several objects, that of the last, which has the others as its parents. */
  activation: Activation | undefined = undefined;
  /** Whether the object has passed its check on entry. */
  sound = false;

  // What its conditions have left.

  olds: unknown[] | undefined = undefined;
  /** Set while the last condition is one that the call has had to wait for. */
  scope: AssertionScope | undefined = undefined;
  /** The group of assertions in which one has failed, so that the rest are skipped. */
  failedGroup: object | undefined = undefined;
  /** The failure of the first of several alternative preconditions, until another accepts the call. */
  rejection: ContractViolationError | undefined = undefined;
  parsedAhead: Answer[] | undefined = undefined;
  /** The guards' own keys and values in turn. A call has few, so this is quicker than a map. */
  private kept: unknown[] | undefined = undefined;

  // Its body.

  attempt: Attempt | undefined = undefined;
  started = false;
  threw = false;
  /** What the body returned, yielded or threw. */
  result: unknown = undefined;
  /** For an iterator: `'opened'` when the body has made it, `'yielded'` after a turn that was not its last. */
  iteration: 'opened' | 'turning' | 'yielded' | undefined = undefined;
  /** What the iterator gave for the last turn. */
  turn: Partial<IteratorResult<unknown>> | undefined = undefined;
  /** For one turn of an iterator that is no generator: the call that returned the iterator. */
  private opener: Frame | undefined = undefined;

  constructor(
    readonly program: Program,
    public body: Callable,
    /** The `this` of the body. For a constructor, that is `new.target`. */
    readonly receiver: unknown,
    public args: readonly unknown[],
    public top: StackTop,
    public asserting: boolean,
    /** As they were when the call began, so that no `ensures` runs without its `old`. */
    readonly modes: Modes | undefined,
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

  begin(trace: Trace | undefined, guards: readonly GuardDefinition[]): void {
    this.trace = trace;
    this.guards = guards;
  }

  beginMutation(state: ObjectState | undefined, mutation: Mutation): void {
    this.watched = state;
    this.mutation = mutation;
  }

  catchUp({ next, self, state, activation, olds, result, awaited, parsed }: Progress): void {
    this.next = next;
    this.self = self;
    this.watched = state;
    this.activation = activation;
    this.olds = olds;
    this.result = result;
    this.awaited = awaited;
    this.parsedAhead = parsed;
  }

  /** Moves on to the next step that applies. */
  nextStep(): Step | undefined {
    const { steps } = this;
    const usual = !this.threw && !this.awaited && this.iteration === undefined && this.attempt === undefined;
    while (this.next < steps.length) {
      const step = steps[this.next++]!;
      if (!(usual && step.rare) && step.applies(this)) return step;
    }
    return undefined;
  }

  /** Without a step, the call has none left. */
  goTo(step: Step | undefined): void {
    this.next = step === undefined ? this.steps.length : this.steps.indexOf(step);
  }

  waitFor(step: Step): void {
    this.waiting = step;
  }

  /** The call begins to wait. From here on, stacks start at the caller of `top`. */
  suspend(top: StackTop): void {
    this.waiting = undefined;
    this.async = this.awaited = true;
    this.top = top;
  }

  /** Says whether the call had not ended before. An iterator that is no generator may go on after its end. */
  end(): boolean {
    if (this.opener?.ended) return false;
    return (this.ended = (this.opener ?? this).ended = true);
  }

  watch(state: ObjectState | undefined): void {
    this.watched = state;
    this.exempt = state !== undefined && excepts(state.plan, this.program.plan.member.key);
  }

  exemptFromRules(): void {
    this.exempt = true;
  }

  passEntry(): void {
    this.sound = true;
  }

  /** Until `deactivate`, the call counts as suspended on its objects. */
  activate(state: ObjectState, tracked: boolean, transaction = this.attempt?.transaction): void {
    const { key } = this.program.plan.member;
    let activation = activate(state, key, tracked);
    if (this.mutation) for (const other of this.mutation.others) activation = activate(other, key, tracked, activation);
    this.activation = activation;
    if (transaction !== undefined || state.plan.rollback) noteCall(activation, transaction);
    transaction?.follow(activation);
  }

  /** With a promise, the call stays suspended on its object until that has settled. */
  deactivate(promise?: Promise<unknown>): void {
    let { activation } = this;
    if (activation === undefined) return;
    this.activation = undefined;
    if (promise !== undefined) return deactivateAfter(activation, promise);
    for (let left = this.mutation?.others.length ?? 0; left >= 0; left--, activation = activation!.parent)
      deactivate(activation!);
  }

  setScope(scope: AssertionScope | undefined): void {
    this.scope = scope;
  }

  keepOld(index: number, value: unknown): void {
    // A new list, since an earlier attempt keeps its own.
    this.olds = this.olds === undefined && index === 0 ? [value] : Object.assign([], this.olds, { [index]: value });
  }

  failGroup(group: object): void {
    this.failedGroup = group;
  }

  /** Gives the first failure among the alternatives. */
  reject(violation: ContractViolationError): ContractViolationError {
    return (this.rejection ??= violation);
  }

  accept(): void {
    this.rejection = undefined;
  }

  beginAttempt(attempt: Attempt): void {
    this.attempt = attempt;
  }

  /** Forgets how the body has ended, and goes back to `step`. */
  retryFrom(step: Step): void {
    this.goTo(step);
    this.sound = false;
    this.threw = false;
    this.result = this.failedGroup = undefined;
  }

  beginBody(): void {
    this.started = true;
  }

  endBody(value: unknown, threw: boolean): void {
    this.result = value;
    this.threw = threw;
    if (threw) return;
    if (this.program.plan.member.kind === 'constructor') this.self = value;
    if (this.iteration !== 'turning') return;
    this.turn = Object(value) as IteratorResult<unknown>;
    this.result = this.turn.value;
    if (!this.turn.done) this.iteration = 'yielded';
  }

  openIteration(): void {
    this.iteration = 'opened';
  }

  /** Lets the call end without its iterator. */
  dropIteration(): void {
    this.iteration = undefined;
  }

  /** A frame for one turn that may overlap with others. */
  fork(): Frame {
    return Object.assign(Object.create(Frame.prototype) as Frame, this, { opener: this, activation: undefined });
  }

  /** Runs the steps again, with one turn of the iterator as the body. */
  beginTurn(body: Callable, top: StackTop, async: boolean, asserting: boolean): void {
    this.steps = this.program.turn;
    this.next = 0;
    this.awaited = this.threw = this.sound = false;
    this.failedGroup = this.attempt = this.watched = undefined;
    this.iteration = 'turning';
    this.body = body;
    this.top = top;
    this.async = async;
    this.asserting = asserting;
  }
}
