import { kindOf } from '#values/text';
import { misuse } from '../base/errors/stack';
import type { Callable } from '../base/types/callable';
import { runMutation } from '../engine/mutation';
import { openObject } from '../objects/open';

/**
 * Runs `change` as one call on the object, with no check on entry: to change several fields at once, or to repair
 * a broken object. If it throws or leaves the object broken, the object's own fields are put back.
 *
 * @example mutate(period, (p) => { p.start = 10; p.end = 20; });
 */
export function mutate<T extends object, Result>(object: T, change: (object: T) => Result): Result {
  const state = openObject(object, mutate, 'mutate');
  if (typeof change !== 'function') throw misuse(`mutate takes a function, but got ${kindOf(change)}.`, mutate);
  return runMutation(object, state, change as Callable, mutate) as Result;
}
