// What happens when a call fails: its rollback, its rescue, and then maybe another attempt.
import { tagOf } from '#values/kinds';
import { abandon, isThenable } from '#values/promises';
import { misuse } from '../base/errors/stack';
import { ContractViolationError } from '../base/errors/violation-error';
import { isSignal, isSignalOfKind } from '../base/signals';
import { isDisposal, isReader, type Member } from '../model/member';
import { isSurelyInner, isUnderConstruction, runWithin, stopDeferring } from '../objects/activity';
import { clearDamage, presumeDamage } from '../objects/damage';
import { stateOf } from '../objects/lifecycle';
import type { ObjectState } from '../objects/state';
import { Transaction } from '../objects/undo/transaction';
import { escapeBody } from '../report/blame';
import { announce } from '../report/listeners';
import { addNote } from '../report/message';
import { passesThrough } from '../report/verdict';
import { Attempt } from './attempt';
import { asyncAdvice } from './failure';
import { defineStep, type Frame } from './frame';
import { overrideOf } from './super-calls';

const MOST_ATTEMPTS = 100;

/** A resource that has been released does not come back, so a disposal is never undone. */
export function rollsBack(state: ObjectState | undefined, member: Member): boolean {
  return state?.plan.rollback === true && !isSurelyInner(state) && !isDisposal(member);
}

export const begin = defineStep({
  applies: (frame) => frame.program.plan.rescue !== undefined || frame.watched?.plan.rollback === true,
  run(frame) {
    const { attempt, self, watched, mutation, exempt, args } = frame;
    const { member, rescue } = frame.program.plan;
    const undoable = !exempt && rollsBack(watched, member);
    const transaction = undoable ? new Transaction((mutation ? args[0] : self) ?? watched!.object) : undefined;
    // The override's rescue applies to its call through `super` too.
    frame.beginAttempt(new Attempt(attempt, transaction, rescue && !overrideOf(frame) ? rescue : undefined));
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

/** The first error goes to the end of the chain of causes, unless it is in that chain already. */
function withCause(thrown: unknown, cause: unknown, contractName: string): unknown {
  if (thrown === cause || isSignal(thrown)) return thrown;
  const chain = new Set([thrown]);
  for (const link of chain) {
    if (link === cause) return thrown;
    if (!(link instanceof Error || tagOf(link) === 'Error')) break;
    if ((link as Error).cause !== undefined) chain.add((link as Error).cause);
    else if (Reflect.defineProperty(link as Error, 'cause', { value: cause, writable: true, configurable: true }))
      return thrown;
  }
  return new AggregateError([thrown], `The rescue of ${contractName} failed.`, { cause });
}

/** Follows the body. A body that threw is dealt with before the checks after it, which then see the mended object. */
export const recover = defineStep({
  rare: true,
  applies: ({ attempt, threw, result }) =>
    !!attempt?.open && (!!attempt.fault || (threw && !isSignalOfKind(result, true))),
  run(frame) {
    const { attempt, self, args, olds, program } = frame;
    // A getter is no check point, but its rescue is the object's own code all the same.
    const watched = frame.watched ?? (isReader(program.plan.member) ? stateOf(self, false) : undefined);
    const { rescue, number, result } = attempt!;
    attempt!.undo();
    // What the call had left for a promise to finish is undone, so its own exit check is due.
    if (attempt!.rolledBack) stopDeferring(watched!);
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
    };
    const { test } = rescue;
    if (watched === undefined) return test!(failure);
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
    // A rescue is the method's own code, so an assertion that it fails is not the fault of the method's caller.
    if (threw && value !== error) escapeBody(value, contractName, frame.program.plan.layer);
    const retries = value === 'retry' && attempt!.number < MOST_ATTEMPTS;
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
      frame.retryFrom(begin);
    } else if (attempt!.fault) throw error;
  },
  straight: () => [],
});

/** A user's own error stays as it is, unless the call could not be undone. */
export function noteRollback({ attempt, contractName }: Frame, error: unknown): void {
  const { open, rolledBack, obstacle } = attempt!;
  if (open || rolledBack === undefined || (rolledBack && !passesThrough(error))) return;
  const own = error instanceof ContractViolationError && error.contractName === contractName;
  const note = `The call${own ? '' : ` of ${contractName}`} was ${rolledBack ? 'undone' : `not undone, because ${obstacle}`}.`;
  if (!addNote(error, note)) console.warn(`Proviso: ${note}`);
}
