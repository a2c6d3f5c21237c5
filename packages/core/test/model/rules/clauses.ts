// The clauses of one call.
import type { Flow } from '../flow';
import type { Condition, Contract } from '../scenario';
import type { CallRecord, Failure } from '../stage';
import { isAssertion, type Level } from './hierarchy';
import { USAGE_ERROR, Violation, type Call, type Scope, type World } from './world';

export class Clauses {
  self: CallRecord['self'];
  waited = false;
  /** Assertions run if they were on when the call began. A generator asks again at each step. */
  asserts: boolean;
  /** The contract whose rescue applies: the most derived class's, and of a stack the top one. */
  private readonly rescuer?: Contract;
  private readonly olds = new Map<Contract, unknown>();
  private firstOlds?: Map<Contract, unknown>;
  private readonly parts: Contract[];

  constructor(
    private readonly world: World,
    private readonly call: Call,
    private readonly levels: Level[],
    private readonly scope: Scope,
    private readonly options: { mayWait: boolean; skipsGuards: boolean; skipsRescue?: () => boolean },
  ) {
    this.asserts = world.asserts(scope);
    this.self = call.name === 'constructor' ? undefined : call.object;
    this.parts = levels.flatMap(({ parts }) => parts);
    this.rescuer = [...levels]
      .reverse()
      .flatMap(({ parts }) => parts)
      .find(({ rescue }) => rescue);
  }

  get hasGuards() {
    return this.parts.some(({ requires, ensures }) => !requires.every(isAssertion) || !ensures.every(isAssertion));
  }

  get isEmpty() {
    return this.parts.length === 0;
  }

  /** Whether anything is surely left to do once the body has ended. */
  get followsBody() {
    return this.parts.some(
      ({ ensures, invariants, throws, rescue }) => ensures[0] ?? invariants[0] ?? throws ?? rescue,
    );
  }

  get hasOld() {
    return this.parts.some(({ old }) => old);
  }

  get hasRescue() {
    return this.rescuer !== undefined && !this.options.skipsRescue?.();
  }

  /** It always gets the first `old`. */
  rescue(failure: Failure, scope: Scope) {
    const old = this.firstOlds!.get(this.rescuer!);
    return this.world.stage.runRescue(this.rescuer!.rescue!, { ...this.record(), old, ...failure }, scope);
  }

  *requires(): Flow<void> {
    const stated = this.levels.map(({ requires }) => requires).filter((conditions) => conditions.length > 0);
    if (stated.length < 2) return yield* this.all(stated.flat(), (each) => this.violation('precondition', each));

    const guards = stated.flat().filter((each) => !isAssertion(each));
    yield* this.all(guards, (each) => this.violation('precondition', each));
    let mostDerived;
    for (const alternative of stated.map((conditions) => conditions.filter(isAssertion)).reverse()) {
      if (alternative.length === 0) continue;
      const failed = yield* this.firstFailure(alternative);
      if (!failed && mostDerived) this.world.reach('an ancestor accepts what an override refuses');
      if (!failed) return;
      mostDerived ??= failed;
    }
    if (mostDerived) this.world.fail(this.violation('precondition', mostDerived));
  }

  *invariants(blame: Violation['blame'], cause?: unknown): Flow<void> {
    const conditions = this.parts.flatMap(({ invariants }) => invariants);
    for (const condition of conditions) {
      let threw = false;
      if (yield* this.passes(condition, {}, cause === undefined ? undefined : () => (threw = true))) continue;
      const violation = Object.assign(this.violation('invariant', condition), { blame, cause });
      if (threw) this.world.reach('a condition throws after the body threw');
      return this.world.fail(threw ? violation.tripped() : violation);
    }
  }

  /** A guard in `ensures` and a rescue get their `old` in every mode. */
  old() {
    for (const part of this.parts) {
      const wanted = this.asserts || part === this.rescuer || part.ensures.some((each) => !isAssertion(each));
      if (part.old && wanted) this.olds.set(part, this.world.stage.runOld(part.old, this.record()));
    }
    this.firstOlds ??= new Map(this.olds);
  }

  *ensures(result: unknown): Flow<void> {
    const partOf = (condition: Condition) => this.parts.find(({ ensures }) => ensures.includes(condition))!;
    yield* this.all(
      this.parts.flatMap(({ ensures }) => ensures),
      (each) => this.violation('postcondition', each),
      (each) => ({ result, old: this.olds.get(partOf(each)) }),
    );
  }

  /** Every level must allow the error. */
  throws(error: unknown) {
    if (error instanceof Violation || error === USAGE_ERROR || !this.asserts) return;
    if (this.levels.every(({ throws }) => throws?.some((name) => name === (error as Error).name) ?? true)) return;
    this.world.fail(Object.assign(this.violation('postcondition', undefined), { cause: error }));
  }

  /** In written order. After a failure that is only reported, the guards still run. */
  private *all(
    conditions: Condition[],
    violation: (failed: Condition) => Violation,
    more?: (condition: Condition) => CallRecord,
  ): Flow<void> {
    let reported = false;
    for (const condition of conditions) {
      if ((reported && isAssertion(condition)) || (yield* this.passes(condition, more?.(condition)))) continue;
      this.world.fail(violation(condition));
      reported = true;
    }
  }

  private *firstFailure(conditions: Condition[]): Flow<Condition | undefined> {
    for (const condition of conditions) if (!(yield* this.passes(condition))) return condition;
    return undefined;
  }

  private *passes(condition: Condition, more?: CallRecord, onThrow?: () => void): Flow<boolean> {
    const { world, call, scope, options } = this;
    if (isAssertion(condition) ? !this.asserts : options.skipsGuards) return true;
    if (condition.kind === 'schema') {
      const parsed = world.stage.runSchema(condition, call.input!);
      call.input = parsed ?? call.input;
      return parsed !== undefined;
    }
    this.waited ||= condition.waits === true;
    return yield* world.holds(
      condition,
      { ...this.record(), ...more },
      scope,
      options.mayWait || call.promised === true,
      onThrow,
    );
  }

  private record() {
    return { self: this.self, input: this.call.input };
  }

  private violation(type: Violation['type'], condition: Condition | undefined) {
    return new Violation(
      type,
      condition,
      `in ${this.call.name}`,
      type === 'precondition' ? 'caller' : 'implementation',
    );
  }
}
