import { isObject, tagOf } from './kinds';

type Probed = { readonly then?: unknown; readonly next?: unknown };

export function hasMethod(value: unknown, name: 'then' | 'next'): boolean {
  try {
    return isObject(value) && typeof (name === 'then' ? (value as Probed).then : (value as Probed).next) === 'function';
  } catch {
    // A strict proxy refuses unknown keys, and must still pass through a contract.
    return false;
  }
}

/** Whether `await` would call `value.then`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return hasMethod(value, 'then');
}

/** A subclass of `Promise` does not count, since some start their work only when `then` is called. */
export function isNativePromise(value: unknown): value is Promise<unknown> {
  return tagOf(value) === 'Promise' && (value as object).constructor.name === 'Promise';
}

/** Keeps a promise that nobody will wait for from becoming an unhandled rejection. */
export function abandon(value: unknown): void {
  if (isNativePromise(value)) value.catch(() => undefined);
}
