import { isObject, tagOf } from '#values/kinds';
import { SHARED } from '../base/keys';
import { sharedState } from '../base/shared-state';
import { isSignal } from '../base/signals';

/** The errors that a rescue has thrown, each with the cause that we gave it, until it is thrown again. */
const causes = sharedState(SHARED.causes, () => new WeakMap<object, { readonly cause: unknown } | 'shared'>());

/**
 * The first error goes to the end of the chain of causes, unless it is in that chain already. An error that is thrown
 * again, such as the reason of an abort, serves many calls, and must carry the failure of none of them.
 */
export function withCause(thrown: unknown, cause: unknown, contractName: string): unknown {
  if (thrown === cause || isSignal(thrown)) return thrown;
  const chain = new Set([thrown]);
  for (const link of chain) {
    if (link === cause) return thrown;
    if (!(link instanceof Error || tagOf(link) === 'Error')) break;
    const error = link as Error;
    const given = causes.get(error);
    if (given !== undefined) {
      if (given !== 'shared' && error.cause === given.cause) Reflect.deleteProperty(error, 'cause');
      causes.set(error, 'shared');
    } else if (error.cause !== undefined) {
      chain.add(error.cause);
      continue;
    } else if (Reflect.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true })) {
      causes.set(error, { cause });
    }
    return thrown;
  }
  return Object.isFrozen(thrown) && isObject(thrown)
    ? thrown
    : new AggregateError([thrown], `The rescue of ${contractName} failed.`, { cause });
}
