import { isObject } from '#values/kinds';
import { isNativePromise, whenSettled } from '#values/promises';
import { dropTaskQueue, type StackTop } from '../errors/stack';
import { beginWork } from '../objects/reading';
import { outcomeOf } from '../report/blame';
import { announce } from '../report/raise';
import { isolated } from '../runtime/isolated';
import type { ContractEvent } from '../types/event';
import type { Frame, Step } from './frame';
import { noteRollback, turnsBack } from './recovery';

function recoveryOf({ attempt, program }: Frame): Pick<ContractEvent, 'attempts' | 'rolledBack'> {
  const { number = 0, rolledBack } = attempt ?? {};
  return { ...(program.plan.rescue && { attempts: number }), ...(rolledBack !== undefined && { rolledBack }) };
}

function deliver(frame: Frame, error: unknown, threw: boolean): unknown {
  if (threw) throw error;
  return frame.result;
}

/** Tells the guards and the observers how the call ended, then returns its result or throws its error. */
function conclude(frame: Frame, error: unknown, threw: boolean): unknown {
  const { attempt } = frame;
  if (attempt !== undefined && threw) noteRollback(frame, error);
  if (attempt !== undefined) attempt.open = false;
  if (threw) announce(error);
  if (!threw && (frame.iteration === 'opened' || frame.iteration === 'yielded')) return frame.result;
  // An iterator that is no generator may go on after its end.
  if (frame.opener?.ended) return deliver(frame, error, threw);
  frame.ended = (frame.opener ?? frame).ended = true;
  // At the very moment of the failure, before any other call can see the object.
  if (frame.mutation?.snapshot !== undefined)
    void isolated(frame.contractName, frame.mutation.snapshot[threw ? 'restore' : 'release']);
  if (frame.awaited && error !== frame.result) dropTaskQueue(error);
  let pending: Promise<unknown>[] | undefined;
  const outcome = threw ? outcomeOf(error, frame.started) : 'success';
  for (const { name, ended } of frame.guards) {
    const told = ended && isolated(`${name} on ${frame.contractName}`, () => ended({ outcome, error }, frame));
    if (told !== undefined && frame.async) (pending ??= []).push(told);
  }
  const { contractName, layer, mutation } = frame;
  frame.trace?.endCall(
    { contractName, layer, kind: mutation ? 'write' : 'call', outcome, error, ...recoveryOf(frame) },
    frame,
    threw,
  );
  if (pending === undefined) return deliver(frame, error, threw);
  return Promise.all(pending).then(() => deliver(frame, error, threw));
}

function suspend(frame: Frame, step: Step, thenable: object): Promise<unknown> {
  const transaction = frame.attempt?.open ? frame.attempt.transaction : undefined;
  const wake = (top: StackTop, value: unknown, threw: boolean): unknown => {
    frame.top = top;
    transaction?.resume();
    // A method in `except` may have settled meanwhile, and must not be taken for suspended.
    if (frame.watched !== undefined) beginWork(frame.watched);
    return proceed(frame, step, value, threw);
  };
  const fulfilled = (value: unknown): unknown => wake(fulfilled, value, false);
  const rejected = (error: unknown): unknown => wake(rejected, error, true);
  transaction?.pause();
  const promise = whenSettled(thenable, fulfilled, rejected);
  // A method that is not async may hang something on its promise, such as a cancel function.
  for (const key of !frame.async && isNativePromise(thenable) ? Object.getOwnPropertyNames(thenable) : []) {
    if (!(key in promise)) void Object.defineProperty(promise, key, Object.getOwnPropertyDescriptor(thenable, key)!);
  }
  frame.async = frame.awaited = true;
  return promise;
}

/**
 * Runs the frame's remaining steps, and gives the call's result, or a promise of it from the first step that waits.
 * With a `step`, it starts by settling that step with what it has produced.
 */
export function proceed(frame: Frame, step?: Step, value?: unknown, threw = false): unknown {
  try {
    for (;;) {
      if (step !== undefined) {
        if (!threw && isObject(value) && step.waits?.(frame, value)) return suspend(frame, step, value);
        step.settle(frame, value, threw);
      }
      do step = frame.steps[frame.next++];
      while (step !== undefined && !step.applies(frame));
      if (step === undefined) break;
      try {
        value = step.run(frame);
        threw = false;
      } catch (error) {
        value = error;
        threw = true;
      }
    }
  } catch (error) {
    return turnsBack(frame, error) ? proceed(frame) : conclude(frame, error, true);
  }
  return conclude(frame, undefined, false);
}

/** The same for a call that must reject rather than throw. */
export function proceedAsync(frame: Frame, step?: Step, value?: unknown, threw?: boolean): Promise<unknown> {
  try {
    return Promise.resolve(proceed(frame, step, value, threw));
  } catch (error) {
    return Promise.reject(error);
  }
}
