import { tagOf } from '#values/kinds';
import { abandon, isThenable } from '#values/promises';
import { asAssertion } from '../base/assertions';
import { misuse } from '../base/errors/stack';
import type { ContractViolationError } from '../base/errors/violation-error';
import { runtime } from '../base/settings';
import type { Call, CompletedCall } from '../base/types/guard';
import { factsOf } from '../facts/facts';
import { asAsyncAssertion } from '../model/assertion-scope';
import type { PlannedCondition } from '../model/member-plan';
import { enforced } from '../report/raise';
import type { Place } from '../report/trace';
import { errorOf, isThrownVerdict } from '../report/verdict';
import { parsedBy } from '../schemas/guard-definition';
import { asyncAdvice, conditionViolation, subjectOf } from './failure';
import type { Frame, Step } from './frame';
import { defineStep } from './step';

function recordFor(frame: Frame, { completed, condition }: Step): Call | CompletedCall {
  frame.trace?.startLap();
  runtime.culprit = frame.scope = undefined;
  if (!completed) return frame.call;
  const { self, args, result, olds } = frame;
  return { self, args, input: args[0], result, old: olds?.[condition!.oldIndex] };
}

function runTest(this: Step, frame: Frame): unknown {
  const { test, asyncTest = test! } = this.condition!;
  const record = recordFor(frame, this);
  if (!frame.async) return asAssertion(test!, record);
  return this.tracked ? asAsyncAssertion(asyncTest, record, (frame.scope = {})) : asAssertion(asyncTest, record);
}

function waits(this: Step, frame: Frame, value: object): boolean {
  if (!isThenable(value)) return false;
  this.tracked = true;
  frame.scope ??= {};
  return frame.async;
}

function conditionStep(
  condition: PlannedCondition,
  { clause }: Place,
  own: Pick<Step, 'op' | 'applies' | 'settle'> & Partial<Step>,
): Step {
  // Tracking a predicate across `await` has a price, so only one that is known to be async is tracked.
  const tracked = tagOf(condition.test) === 'AsyncFunction' || factsOf(condition.source).continuesLater;
  return defineStep({
    condition,
    layer: condition.layer,
    completed: clause === 'ensures',
    tracked,
    run: runTest,
    waits,
    ...own,
  });
}

function judge(
  frame: Frame,
  condition: PlannedCondition,
  place: Place,
  value: unknown,
  threw: boolean,
): ContractViolationError | undefined {
  frame.trace?.endCheck(place, condition, value, threw);
  if (typeof value === 'boolean' && !threw)
    return value ? undefined : conditionViolation(frame, condition, place, undefined);
  if (threw && !frame.threw && !isThrownVerdict(value)) throw value;
  const cause = frame.threw ? frame.result : undefined;
  const error = errorOf({ value, threw }, subjectOf(frame, condition, place), asyncAdvice(frame), frame.top, cause);
  return conditionViolation(frame, condition, place, error);
}

export function guardStep(condition: PlannedCondition, place: Place): Step {
  const guard = condition.guard!;
  const { check } = guard;
  return conditionStep(condition, place, {
    op: 'guard',
    applies: (frame) => frame.guards === frame.program.guards || frame.guards.includes(guard),
    run(this: Step, frame) {
      const record = recordFor(frame, this);
      return check === undefined || check(record, frame);
    },
    settle: (frame, value, threw) => judge(frame, condition, place, value, threw),
  });
}

/** Assertions that stand or fall together. After a failure the rest are skipped, since they may rely on it. */
export interface Group {
  readonly last: PlannedCondition | undefined;
  /** For one of several alternative preconditions: its place in the order in which they are tried. */
  readonly alternative?: { readonly first: boolean; readonly last: boolean; readonly layer: string | undefined };
}

export function assertionStep(condition: PlannedCondition, place: Place, group: Group): Step {
  const { alternative, last } = group;
  const fallback = alternative?.first === false;
  // Alternatives fail together, so they share one mode.
  const { layer } = alternative ?? condition;
  return conditionStep(condition, place, {
    op: 'assert',
    fallback,
    layer,
    applies(frame) {
      if (!frame.checks(layer) || (fallback && frame.accepted)) return false;
      // A failure that is only reported must not switch off what is enforced.
      return frame.failedGroup !== group || (!alternative && frame.modes?.(frame.contractName, layer) === 'enforce');
    },
    settle(frame, value, threw) {
      const violation = judge(frame, condition, place, value, threw);
      if (violation === undefined) {
        if (alternative && condition === last) frame.accepted = true;
        return;
      }
      frame.failedGroup = group;
      const first = alternative ? (frame.rejection ??= violation) : violation;
      return alternative?.last === false ? undefined : enforced(first, { condition, trace: frame.trace, layer });
    },
  });
}

export function oldStep(condition: PlannedCondition, place: Place): Step {
  const { oldIndex, layer } = condition;
  const readsIt = ({ guard, oldIndex: index }: PlannedCondition): boolean =>
    index === oldIndex && guard?.check !== undefined && parsedBy(guard) === undefined;
  return conditionStep(condition, place, {
    op: 'old',
    // A guard in ensures and a rescue run in every mode, and may read old.
    applies: (frame) =>
      frame.checks(layer) ||
      frame.program.plan.rescue?.oldIndex === oldIndex ||
      frame.program.plan.ensures.some(readsIt),
    settle(frame, value, threw) {
      frame.trace?.endCheck(place, condition, value, threw);
      if (threw) throw value;
      if (isThenable(value)) {
        abandon(value);
        throw misuse(`${subjectOf(frame, condition, place)} returned a promise. ${asyncAdvice(frame)}`, frame.top);
      }
      if (oldIndex === 0) frame.olds = [value];
      else (frame.olds ??= [])[oldIndex] = value;
    },
  });
}
