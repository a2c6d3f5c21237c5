import { kindOf } from '#values/text';
import { misuse } from '../base/errors/stack';
import type { Callable } from '../base/types/callable';
import { runMutation, type Target } from '../engine/mutation';
import { planOf } from '../objects/lifecycle';
import { openObject } from '../objects/open';

/** An array may have invariants of its own. */
function isList(given: unknown): given is readonly object[] {
  return Array.isArray(given) && planOf(given)?.watch === undefined;
}

/**
 * Runs `change` as one call on the object, with no check on entry: to change several fields at once, or to repair
 * a broken object. If it throws or leaves the object broken, the object's own fields are put back.
 *
 * Given an array, it changes those objects as one. If it fails, all are restored as by `rollback`, or none is.
 *
 * @example mutate(period, (p) => { p.start = 10; p.end = 20; });
 * @example mutate([from, to], () => { from.withdraw(50); to.deposit(50); });
 */
export function mutate<T extends object | [], Result>(object: T, change: (object: T) => Result): Result {
  const objects = isList(object) ? [...new Set(object)] : [object];
  const targets = objects.map((each): Target => [each, openObject(each, mutate, 'mutate')]);
  if (typeof change !== 'function') throw misuse(`mutate takes a function, but got ${kindOf(change)}.`, mutate);
  return targets.length === 0 ? change(object) : (runMutation(targets, change as Callable, object, mutate) as Result);
}
