import { isObject } from '#values/kinds';
import { isNativePromise } from '#values/promises';
import { beginWork } from '../objects/reading';
import { prolongTurn } from '../objects/turns/turns';
import { conclude } from './conclude';
import type { Frame, Step } from './frame';
import { turnsBack } from './recovery';

/**
 * Runs the frame's remaining steps, and gives the call's result. If a step has to wait, it gives that step's thenable,
 * and notes the step in the frame. With a `step`, it starts by settling that step with what it has produced.
 */
function advance(frame: Frame, step: Step | undefined, value: unknown, threw: boolean): unknown {
  let failure: unknown;
  let failed = false;
  try {
    for (;;) {
      if (step !== undefined) {
        if (!threw && isObject(value) && step.waits?.(frame, value)) return (frame.waitFor(step), value);
        failure = step.settle(frame, value, threw);
        if ((failed = failure !== undefined)) break;
      }
      step = frame.nextStep();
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
    failure = error;
    failed = true;
  }
  return failed && turnsBack(frame, failure)
    ? advance(frame, undefined, undefined, false)
    : conclude(frame, failure, failed);
}

/**
 * The rest of a call that has had to wait. It uses `await` and not `then`, because a polyfill of `Promise` runs all
 * callbacks from one queue, where a call would go on under the identity of whoever started that queue.
 */
async function finishLater(frame: Frame, value: unknown): Promise<unknown> {
  const endTurn = frame.watched?.plan.serial && !frame.exempt ? prolongTurn(frame.watched) : undefined;
  try {
    for (let step = frame.waiting; step !== undefined; step = frame.waiting) {
      const transaction = frame.attempt?.transaction;
      let threw = false;
      frame.suspend(finishLater);
      transaction?.pause();
      try {
        value = await value;
      } catch (error) {
        value = error;
        threw = true;
      }
      transaction?.resume();
      // A method in `except` may have settled meanwhile, and must not be taken for suspended.
      if (frame.watched !== undefined) beginWork(frame.watched);
      value = advance(frame, step, value, threw);
    }
    return value;
  } finally {
    endTurn?.();
  }
}

/** Runs the frame's remaining steps, and gives the call's result, or a promise of it from the first step that waits. */
export function proceed(frame: Frame, step?: Step, value?: unknown, threw = false): unknown {
  const outcome = advance(frame, step, value, threw);
  if (frame.waiting === undefined) return outcome;
  if (frame.async) return finishLater(frame, outcome);
  const promise = Promise.resolve(finishLater(frame, outcome));
  // A method that is not async may hang something on its promise, such as a cancel function.
  for (const key of isNativePromise(outcome) ? Object.getOwnPropertyNames(outcome) : []) {
    if (!(key in promise)) void Object.defineProperty(promise, key, Object.getOwnPropertyDescriptor(outcome, key)!);
  }
  return promise;
}

/** The same for a call that must reject rather than throw. */
export function proceedAsync(frame: Frame, step?: Step, value?: unknown, threw?: boolean): Promise<unknown> {
  try {
    return Promise.resolve(proceed(frame, step, value, threw));
  } catch (error) {
    return Promise.reject(error);
  }
}
