// Puts our own next, return and throw on an iterator. It stays the very same object, with all its other members.
import type { StackTop } from '../base/errors/stack';
import type { Callable } from '../base/types/callable';

const METHODS = ['next', 'return', 'throw'] as const;
export type Method = (typeof METHODS)[number];
export type Turn = (method: Method, args: unknown[], top?: StackTop) => unknown;

/** Takes a turn with the methods that the iterator has now. It does nothing for one that the iterator lacks. */
export function turnsOf(iterator: object): Turn {
  const { next, return: end, throw: fail } = iterator as Partial<Record<Method, Callable>>;
  return (method, args) => (method === 'next' ? next : method === 'return' ? end : fail)?.apply(iterator, args);
}

export function intercept(iterator: object, turn: Turn): object {
  let front = iterator;
  if (!Object.isExtensible(iterator)) {
    front = Object.create(iterator) as object;
    const key = Symbol.asyncIterator in front ? Symbol.asyncIterator : Symbol.iterator;
    Object.defineProperty(front, key, { value: () => front });
  }
  for (const method of METHODS) {
    if (Reflect.get(iterator, method) === undefined) continue;
    const value = (...args: unknown[]): unknown => turn(method, args, value);
    Object.defineProperty(front, method, { value, writable: true, configurable: true });
  }
  return front;
}
