// What happens when a call fails: its rollback, its rescue, and then maybe another attempt.
import { tagOf } from '#values/kinds';
import { abandon, isThenable } from '#values/promises';
import { misuse } from '../base/errors/stack';
import { ContractViolationError } from '../base/errors/violation-error';
import { isSignal, isSignalOfKind } from '../base/signals';
import { isDisposal, isReader } from '../model/member';
import { activate, deactivate, isSurelyInner, isUnderConstruction, runWithin } from '../objects/activity';
import { stateOf } from '../objects/lifecycle';
import { Transaction } from '../objects/undo/transaction';
import { escapeBody } from '../report/blame';
import { announce } from '../report/listeners';
import { addNote } from '../report/message';
import { passesThrough } from '../report/verdict';
import { asyncAdvice } from './failure';
import type { Frame } from './frame';
import { defineStep } from './step';
import { overrideOf } from './super-calls';

const MOST_ATTEMPTS = 100;

/** A resource that has been released does not come back, so a disposal is never undone. */
export function rollsBack({ watched, exempt, program }: Frame): boolean {
  return watched?.plan.rollback === true && !exempt && !isSurelyInner(watched) && !isDisposal(program.plan.member);
}

export const begin = defineStep({
  op: 'none',
  applies: (frame) => frame.program.plan.rescue !== undefined || frame.watched?.plan.rollback === true,
  run(frame) {
    const { attempt, self, watched, mutation, program, args } = frame;
    const transaction = rollsBack(frame) ? new Transaction((mutation ? args[0] : self) ?? watched!.object) : undefined;
    // The override's rescue applies to its call through `super` too.
    const rescue = program.plan.rescue && !overrideOf(frame) ? program.plan.rescue : undefined;
    frame.attempt = {
      number: (attempt?.number ?? 0) + 1,
      transaction,
      rescue,
      open: true,
      rolledBack: attempt?.rolledBack,
    };
  },
  settle(_, error, threw) {
    if (threw) throw error;
  },
});

/** Sends a call back to `recover`, if what a step after its body has thrown is still to be dealt with. */
export function turnsBack(frame: Frame, error: unknown): boolean {
  const { attempt } = frame;
  if (!attempt?.open || isSignalOfKind(error, true)) return false;
  attempt.fault = { error };
  frame.next = frame.steps.indexOf(recover);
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
  op: 'none',
  rare: true,
  applies: ({ attempt, threw, result }) =>
    !!attempt?.open && (!!attempt.fault || (threw && !isSignalOfKind(result, true))),
  run(frame) {
    const { attempt, self, args, olds, program } = frame;
    // A getter is no check point, but its rescue is the object's own code all the same.
    const watched = frame.watched ?? (isReader(program.plan.member) ? stateOf(self, false) : undefined);
    const { transaction, rescue, number, result } = attempt!;
    attempt!.open = false;
    attempt!.obstacle = transaction?.undo();
    attempt!.rolledBack = transaction && attempt!.obstacle === undefined;
    // What the call had left for a promise to finish is undone, so its own exit check is due.
    if (attempt!.rolledBack) watched!.exitCheckDeferred = false;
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
    if (frame.async) frame.activation = activate(watched, frame.program.plan.name, true);
    // The end of the constructor is a check point of its own.
    if (!isUnderConstruction(watched)) {
      watched.damage ??= {
        how: `by ${frame.program.plan.name} or its rescue`,
        blame: 'implementation',
        presumed: true,
      };
    }
    return runWithin(watched, frame.activation, () => test!(failure));
  },
  waits: (frame, value) => frame.async && isThenable(value),
  settle(frame, value, threw) {
    const { attempt, contractName, top } = frame;
    const error = errorOf(frame);
    if (frame.activation !== undefined) deactivate(frame.activation);
    frame.activation = undefined;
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
      if (frame.watched !== undefined && !frame.watched.damage?.racing) frame.watched.damage = undefined;
      Object.assign(frame, {
        next: frame.steps.indexOf(begin),
        threw: false,
        result: undefined,
        failedGroup: undefined,
      });
    } else if (attempt!.fault) throw error;
  },
});

/** A user's own error stays as it is, unless the call could not be undone. */
export function noteRollback({ attempt, contractName }: Frame, error: unknown): void {
  const { open, rolledBack, obstacle } = attempt!;
  if (open || rolledBack === undefined || (rolledBack && !passesThrough(error))) return;
  const own = error instanceof ContractViolationError && error.contractName === contractName;
  const note = `The call${own ? '' : ` of ${contractName}`} was ${rolledBack ? 'undone' : `not undone, because ${obstacle}`}.`;
  if (!addNote(error, note)) console.warn(`Proviso: ${note}`);
}
