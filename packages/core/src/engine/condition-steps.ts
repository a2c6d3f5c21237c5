import { tagOf } from '#values/kinds';
import { abandon, isThenable } from '#values/promises';
import { asAssertion } from '../base/assertions';
import { misuse } from '../base/errors/stack';
import type { ContractViolationError } from '../base/errors/violation-error';
import type { Call, CompletedCall } from '../base/types/guard';
import { factsOf } from '../facts/facts';
import { asAsyncAssertion, forgetCulprit } from '../model/assertion-scope';
import type { PlannedCondition } from '../model/member-plan';
import { enforced } from '../report/raise';
import type { Place } from '../report/trace';
import { errorOf, isThrownVerdict } from '../report/verdict';
import { parsedBy } from '../schemas/guard-definition';
import { isPlainZod, isZod } from '../schemas/zod';
import { asyncAdvice, conditionViolation, subjectOf } from './failure';
import { defineStep, type Frame, type Step } from './frame';
import type { Piece } from './step';

function recordFor(frame: Frame, { oldIndex }: PlannedCondition, completed: boolean): Call | CompletedCall {
  frame.trace?.startLap();
  frame.setScope(undefined);
  forgetCulprit();
  if (!completed) return frame.call;
  const { self, args, result, olds } = frame;
  return { self, args, input: args[0], result, old: olds?.[oldIndex] };
}

function waitsFor(frame: Frame, value: object): boolean {
  if (!isThenable(value)) return false;
  frame.setScope(frame.scope ?? {});
  return frame.async;
}

/** A step that runs a predicate or an `old`. `piece` stands for it in generated code, if it runs there. */
function testStep(
  condition: PlannedCondition,
  completed: boolean,
  piece: Piece,
  { applies, settle }: Pick<Step, 'applies' | 'settle'>,
): Step {
  const { test, asyncTest = test! } = condition;
  // Tracking a predicate across `await` has a price, so only one that is known to be async is tracked.
  let tracked: boolean | undefined;
  const isTracked = (): boolean =>
    (tracked ??= tagOf(test) === 'AsyncFunction' || factsOf(condition.source).continuesLater);
  return defineStep({
    applies,
    settle,
    run(frame) {
      const record = recordFor(frame, condition, completed);
      if (!frame.async) return asAssertion(test!, record);
      if (!isTracked()) return asAssertion(asyncTest, record);
      frame.setScope({});
      return asAsyncAssertion(asyncTest, record, frame.scope!);
    },
    waits(frame, value) {
      if (!waitsFor(frame, value)) return false;
      if (!isTracked()) frame.program.plan.member.wrapping?.slowDown();
      return (tracked = true);
    },
    straight: (frame) =>
      !applies(frame) ? [] : frame.async && (asyncTest !== test || isTracked()) ? undefined : [piece],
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
  const completed = place.clause === 'ensures';
  return defineStep({
    applies: (frame) => frame.guards === frame.program.guards || frame.guards.includes(guard),
    run(frame) {
      const record = recordFor(frame, condition, completed);
      return check === undefined || check(record, frame);
    },
    waits: waitsFor,
    settle: (frame, value, threw) => judge(frame, condition, place, value, threw),
    straight({ async, program }) {
      const { schemas } = condition;
      const replaces = parsedBy(guard);
      // Any other guard needs a frame as its context.
      if (replaces === undefined || program.plan.member.kind === 'constructor') return undefined;
      // While a call waits for its schema, its object may change.
      return schemas.every(async && !program.watched ? isZod : isPlainZod)
        ? [{ op: 'parse', schemas, replaces }]
        : undefined;
    },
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
  const completed = place.clause === 'ensures';
  return testStep(
    condition,
    completed,
    { op: 'assert', condition, completed },
    {
      applies(frame) {
        if (!frame.checks(layer) || (fallback && frame.rejection === undefined)) return false;
        // A failure that is only reported must not switch off what is enforced.
        return frame.failedGroup !== group || (!alternative && frame.modes?.(frame.contractName, layer) === 'enforce');
      },
      settle(frame, value, threw) {
        const violation = judge(frame, condition, place, value, threw);
        if (violation === undefined) {
          if (alternative && condition === last) frame.accept();
          return;
        }
        frame.failGroup(group);
        const first = alternative ? frame.reject(violation) : violation;
        return alternative?.last === false ? undefined : enforced(first, { condition, trace: frame.trace, layer });
      },
    },
  );
}

export function oldStep(condition: PlannedCondition, place: Place): Step {
  const { oldIndex, layer } = condition;
  const readsIt = ({ guard, oldIndex: index }: PlannedCondition): boolean =>
    index === oldIndex && guard?.check !== undefined && parsedBy(guard) === undefined;
  return testStep(
    condition,
    false,
    { op: 'old', condition, unless: ['is thenable'] },
    {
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
        frame.keepOld(oldIndex, value);
      },
    },
  );
}
