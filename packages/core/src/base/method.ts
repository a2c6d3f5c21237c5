import type { Callable } from './types/callable';

/**
 * A function that cannot be constructed, and hands its `this` on as it is. A bundler may emit sloppy code, which turns a
 * missing `this` into the global object. The code of a class is always strict.
 */
export function methodOf(run: (receiver: unknown, args: unknown[]) => unknown): Callable {
  return class {
    static method(this: unknown, ...args: unknown[]): unknown {
      return run(this, args);
    }
  }.method;
}
