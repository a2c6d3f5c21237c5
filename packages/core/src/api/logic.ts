import { abandon } from '#values/promises';
import { kindOf } from '#values/text';
import { misuse, type StackTop } from '../base/errors/stack';

function truthOf(value: unknown, top: StackTop): boolean {
  if (typeof value === 'boolean') return value;
  abandon(value);
  throw misuse(`${top === iff ? 'iff' : 'implies'} takes booleans, but got ${kindOf(value)}.`, top);
}

/**
 * True unless `p` holds and `q` does not. Give `q` as a function where it makes sense only when `p` holds.
 *
 * @example implies(order.shipped, () => order.trackingCode.length > 0)
 */
export function implies(p: boolean, q: boolean | (() => boolean)): boolean {
  return !truthOf(p, implies) || truthOf(typeof q === 'function' ? q() : q, implies);
}

/**
 * True when `p` and `q` agree.
 *
 * @example iff(stack.isEmpty, stack.size === 0)
 */
export function iff(p: boolean, q: boolean): boolean {
  return truthOf(p, iff) === truthOf(q, iff);
}
