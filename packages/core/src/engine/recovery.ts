// What happens when a call fails: its rollback, its rescue, and then maybe another attempt.
import { abandon, isThenable } from '#values/promises';
import { misuse } from '../base/errors/stack';
import { isSignal, isSignalOfKind } from '../base/signals';
import { isReader } from '../model/member';
import { isUnderConstruction, runWithin } from '../objects/activity';
import { clearDamage, presumeDamage } from '../objects/damage';
import { stateOf } from '../objects/lifecycle';
import { Transaction } from '../objects/undo/transaction';
import { escapeBody } from '../report/blame';
import { announce } from '../report/listeners';
import { Attempt } from './attempt';
import { asyncAdvice } from './failure';
import { defineStep, type Frame } from './frame';
import { withCause } from './rescue-cause';
import { warnOfOmissions } from './rollback-report';
import { overrideOf } from './super-calls';
import { beginUndoable } from './undoable';

const MOST_ATTEMPTS = 100;

export const begin = defineStep({
  applies: ({ program, watched, mutation }) =>
    program.plan.rescue !== undefined || watched?.plan.rollback === true || mutation?.undoable === true,
  run(frame) {
    const { rescue: declared } = frame.program.plan;
    // The override's rescue applies to its call through `super` too.
    const rescue = declared && !overrideOf(frame) ? declared : undefined;
    const { transaction, promised } = beginUndoable(frame, rescue !== undefined);
    frame.beginAttempt(new Attempt(frame.attempt, frame.olds, transaction, promised, rescue));
  },
  settle(_, error, threw) {
    if (threw) throw error;
  },
  straight: (frame, plan) => (frame.program.plan.rescue || plan?.rollback ? undefined : []),
});

/** Sends a call back to `recover`, if what a step after its body has thrown is still to be dealt with. */
export function turnsBack(frame: Frame, error: unknown): boolean {
  const { attempt } = frame;
  if (!attempt?.open || isSignalOfKind(error, true)) return false;
  attempt.fail(error);
  frame.goTo(recover);
  return true;
}

function errorOf({ attempt, result }: Frame): unknown {
  return attempt!.fault ? attempt!.fault.error : result;
}

/** Follows the body. A body that threw is dealt with before the checks after it, which then see the mended object. */
export const recover = defineStep({
  rare: true,
  applies: ({ attempt, threw, result }) =>
    !!attempt?.open && (!!attempt.fault || (threw && !isSignalOfKind(result, true))),
  run(frame) {
    const { attempt, self, args, program } = frame;
    // A getter is no check point, but its rescue is the object's own code all the same.
    const watched = frame.watched ?? (isReader(program.plan.member) ? stateOf(self, false) : undefined);
    const { rescue, number, result, olds } = attempt!;
    attempt!.undo(program.plan.name);
    warnOfOmissions(frame);
    // A signal that aborts the call is undone, but is no failure to rescue.
    if (rescue === undefined || isSignal(errorOf(frame))) return undefined;
    const failure = {
      self,
      args,
      input: args[0],
      old: olds?.[rescue.oldIndex],
      error: errorOf(frame),
      result,
      attempt: number,
      rolledBack: attempt!.rolledBack,
    };
    const { test } = rescue;
    if (watched === undefined) return test!(failure);
    if (frame.async && attempt!.rolledBack && program.firstOld)
      attempt!.watchRescue(new Transaction([self as object], []));
    if (frame.async) frame.activate(watched, true);
    // The end of the constructor is a check point of its own.
    if (!isUnderConstruction(watched)) presumeDamage(watched, `by ${program.plan.name} or its rescue`);
    return runWithin(watched, frame.activation, () => test!(failure));
  },
  waits: (frame, value) => frame.async && isThenable(value),
  settle(frame, value, threw) {
    const { attempt, contractName, top } = frame;
    const error = errorOf(frame);
    frame.deactivate();
    attempt!.endTransaction();
    // A rescue is the method's own code, so an assertion that it fails is not the fault of the method's caller.
    if (threw && value !== error) escapeBody(value, contractName, frame.program.plan.layer);
    // A retry on top of what could not be undone would count that twice.
    const retries = value === 'retry' && attempt!.number < MOST_ATTEMPTS && attempt!.obstacle === undefined;
    // The caller will not get this failure.
    if (threw || retries) announce(error);
    if (threw) throw withCause(value, error, contractName);
    if (isThenable(value)) {
      abandon(value);
      throw misuse(`The rescue of ${contractName} returned a promise. ${asyncAdvice(frame)}`, top, error);
    }
    if (value === 'retry' && frame.iteration !== undefined) {
      throw misuse(
        `The rescue of ${contractName} cannot retry, because an iteration that has failed is over.`,
        top,
        error,
      );
    }
    if (retries) {
      if (frame.watched !== undefined && !frame.watched.damage?.racing) clearDamage(frame.watched);
      frame.retryFrom((attempt!.disturbed && frame.program.firstOld) || begin);
    } else if (attempt!.fault) throw error;
  },
  straight: () => [],
});
