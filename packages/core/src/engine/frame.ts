import type { ContractViolationError } from '../errors/violation-error';
import type { Activation, Damage, ObjectState } from '../objects/state';
import { mask } from '../report/mask';
import { HIDDEN, hideBare, isSecretName } from '../report/secrets';
import { parametersOf } from '../report/source';
import type { Trace } from '../report/trace';
import type { Callable, StackTop } from '../types/callable';
import type { Call, GuardContext, GuardDefinition } from '../types/guard';
import type { Program, Step } from './step';

/** One call in progress. Guards see it as their context. */
export class Frame implements GuardContext {
  steps: readonly Step[];
  next = 0;
  self: unknown;
  /** Whether promises may be awaited. A sync method that returns one becomes async from there on. */
  async: boolean;
  awaited = false;
  asserting = true;
  /** The guards that run: all, except in a call through `super`. */
  guards: readonly GuardDefinition[];
  trace: Trace | undefined = undefined;
  watched: ObjectState | undefined = undefined;
  /** For `mutate`, which may begin on a broken object. */
  brokenBefore: Damage | undefined = undefined;
  activation: Activation | undefined = undefined;

  olds: unknown[] | undefined = undefined;
  /** The group of assertions in which one has failed, so that the rest are skipped. */
  abandoned: object | undefined = undefined;
  /** Of alternative preconditions: whether one has accepted, and else the first failure. */
  accepted = false;
  rejection: ContractViolationError | undefined = undefined;

  started = false;
  threw = false;
  /** What the body returned, yielded or threw. */
  result: unknown = undefined;
  /** For a generator: `'opened'` when the body has made it, `'yielded'` after a turn that was not its last. */
  iteration: 'opened' | 'turning' | 'yielded' | undefined = undefined;
  ended = false;
  /** Whether the caller gets an error. */
  failed = false;

  private kept: Map<unknown, unknown> | undefined = undefined;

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

  replaceArgs(args: readonly unknown[]): void {
    this.args = args;
  }

  replaceResult(result: unknown): void {
    this.result = result;
  }

  state<T>(key: unknown, create: () => T): T {
    const kept = (this.kept ??= new Map());
    if (!kept.has(key)) kept.set(key, create());
    return kept.get(key) as T;
  }

  maskedArgs(): unknown[] {
    return mask(this.shownArgs()) as unknown[];
  }

  /** A secret that is passed bare is known only by the name of its parameter or of the member. */
  shownArgs(): unknown[] {
    const names = (this.program.parameters ??= parametersOf(this.program.plan.member.original));
    return this.args.map((arg, index) => {
      // The last parameter may be a rest parameter.
      const secret = isSecretName(names[Math.min(index, names.length - 1)]) && arg !== undefined && arg !== null;
      return secret ? HIDDEN : this.hiddenByName(arg);
    });
  }

  /** The result or an old value, which may be one of the secret arguments again. */
  shown(value: unknown): unknown {
    const hidden = this.shownArgs().some((arg, index) => arg === HIDDEN && this.args[index] === value);
    return hidden ? HIDDEN : this.hiddenByName(value);
  }

  private hiddenByName(value: unknown): unknown {
    return isSecretName(this.program.plan.name) ? hideBare(value) : value;
  }
}
