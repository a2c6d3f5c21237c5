// Tells what Proviso has put on an object or a class from what the user has written.
import { SHARED } from './keys';
import { sharedState } from './shared-state';
import type { Callable } from './types/callable';

/** The function within each wrapper of a getter, `toString` or `toJSON`. Our own hooks stand for themselves. */
export const readers = sharedState(SHARED.readers, () => new WeakMap<object, Callable>());

/** The getters of watched fields. */
export const fieldGetters = sharedState(SHARED.getters, () => new WeakSet<object>());

export const SENTINEL_VALUE = sharedState(SHARED.sentinel, () => Object.freeze({}));

export function isWatchedField(descriptor: PropertyDescriptor | undefined): boolean {
  return descriptor?.get !== undefined && fieldGetters.has(descriptor.get);
}
