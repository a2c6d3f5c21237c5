import { GUARD_FACTORY } from '../base/keys';

/**
 * Marks a function that makes guards, so that naming it in a clause without calling it is a usage error.
 *
 * @example export const tenant = guardFactory((id: string) => guard(({ input }) => input === id));
 */
export function guardFactory<Factory extends (...args: never) => unknown>(factory: Factory): Factory {
  return Object.defineProperty(factory, GUARD_FACTORY, { value: true });
}
