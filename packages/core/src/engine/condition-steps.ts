import { tagOf } from '#values/kinds';
import { abandon, isThenable } from '#values/promises';
import { misuse } from '../errors/stack';
import type { ContractViolationError } from '../errors/violation-error';
import { parsedBy } from '../guards/define-guard';
import type { PlannedCondition } from '../plan/member-plan';
import { raise } from '../report/raise';
import type { Place } from '../report/trace';
import { errorOf, isThrownVerdict } from '../report/verdict';
import { asAssertion, asAsyncAssertion } from '../runtime/assertion-scope';
import type { Call, CompletedCall } from '../types/guard';
import { asyncAdvice, conditionViolation, subjectOf } from './failure';
import type { Frame, Step } from './frame';

abstract class ConditionStep {
  readonly completed: boolean;
  /** Tracking a predicate across `await` has a price, so only one that is known to be async is tracked. */
  tracked: boolean;

  constructor(
    readonly condition: PlannedCondition,
    protected readonly place: Place,
  ) {
    this.completed = place.clause === 'ensures';
    this.tracked = tagOf(condition.test) === 'AsyncFunction' || /\.then\(|__awaiter/.test(condition.source);
  }

  run(frame: Frame): unknown {
    const { test, asyncTest = test! } = this.condition;
    const record = this.start(frame);
    if (!frame.async) return asAssertion(test!, record);
    return this.tracked ? asAsyncAssertion(asyncTest, record) : asAssertion(asyncTest, record);
  }

  waits(frame: Frame, value: object): boolean {
    if (!isThenable(value)) return false;
    this.tracked = true;
    return frame.async;
  }

  protected start(frame: Frame): Call | CompletedCall {
    frame.trace?.startLap();
    if (!this.completed) return frame.call;
    const { self, args, result, olds } = frame;
    return { self, args, input: args[0], result, old: olds?.[this.condition.oldIndex] };
  }

  protected judge(frame: Frame, value: unknown, threw: boolean): ContractViolationError | undefined {
    const { condition, place } = this;
    frame.trace?.endCheck(place, condition, value, threw);
    if (value === true && !threw) return undefined;
    if (threw && !frame.threw && !isThrownVerdict(value)) throw value;
    const subject = subjectOf(frame, condition, place);
    const error = errorOf(
      { value, threw },
      subject,
      asyncAdvice(frame),
      frame.top,
      frame.threw ? frame.result : undefined,
    );
    return conditionViolation(frame, condition, place, error);
  }
}

export class GuardStep extends ConditionStep implements Step {
  readonly op = 'guard';

  applies(frame: Frame): boolean {
    return frame.guards === frame.program.guards || frame.guards.includes(this.condition.guard!);
  }

  override run(frame: Frame): unknown {
    const { check } = this.condition.guard!;
    const record = this.start(frame);
    return check === undefined || check(record, frame);
  }

  settle(frame: Frame, value: unknown, threw: boolean): void {
    const violation = this.judge(frame, value, threw);
    if (violation !== undefined) throw violation;
  }
}

/** Assertions that stand or fall together. After a failure the rest are skipped, since they may rely on it. */
export interface Group {
  readonly last: PlannedCondition | undefined;
  /** For one of several alternative preconditions: its place in the order in which they are tried. */
  readonly alternative?: { readonly first: boolean; readonly last: boolean; readonly layer: string | undefined };
}

export class AssertionStep extends ConditionStep implements Step {
  readonly op = 'assert';
  readonly fallback: boolean;
  readonly layer: string | undefined;

  constructor(
    condition: PlannedCondition,
    place: Place,
    private readonly group: Group,
  ) {
    super(condition, place);
    this.fallback = group.alternative?.first === false;
    // Alternatives fail together, so they share one mode.
    this.layer = (group.alternative ?? condition).layer;
  }

  applies(frame: Frame): boolean {
    if (!frame.checks(this.layer) || (this.fallback && frame.accepted)) return false;
    if (frame.abandoned !== this.group) return true;
    // A failure that is only reported must not switch off what is enforced.
    return this.group.alternative === undefined && frame.modes?.(frame.contractName, this.layer) === 'enforce';
  }

  settle(frame: Frame, value: unknown, threw: boolean): void {
    const { alternative, last } = this.group;
    const violation = this.judge(frame, value, threw);
    if (violation === undefined) {
      if (alternative !== undefined && this.condition === last) frame.accepted = true;
      return;
    }
    frame.abandoned = this.group;
    if (alternative !== undefined) frame.rejection ??= violation;
    if (alternative?.last === false) return;
    raise(alternative ? frame.rejection! : violation, {
      condition: this.condition,
      trace: frame.trace,
      layer: this.layer,
      inCall: true,
    });
  }
}

export class OldStep extends ConditionStep implements Step {
  readonly op = 'old';
  readonly layer = this.condition.layer;

  applies(frame: Frame): boolean {
    // A guard in ensures and a rescue run in every mode, and may read old.
    const { oldIndex } = this.condition;
    const { ensures, rescue } = frame.program.plan;
    return (
      frame.checks(this.layer) || rescue?.oldIndex === oldIndex || ensures.some((other) => readsOld(other, oldIndex))
    );
  }

  settle(frame: Frame, value: unknown, threw: boolean): void {
    frame.trace?.endCheck(this.place, this.condition, value, threw);
    if (threw) throw value;
    if (isThenable(value)) {
      abandon(value);
      throw misuse(
        `${subjectOf(frame, this.condition, this.place)} returned a promise. ${asyncAdvice(frame)}`,
        frame.top,
      );
    }
    (frame.olds ??= [])[this.condition.oldIndex] = value;
  }
}

function readsOld({ guard, oldIndex }: PlannedCondition, index: number): boolean {
  return oldIndex === index && guard?.check !== undefined && parsedBy(guard) === undefined;
}
