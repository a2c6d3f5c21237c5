import { asyncStorage, sharedState } from 'proviso/extend';
import { expectFunction } from '#usage';
import { isNativePromise } from '#values/promises';
import type { Eventually } from '../eventually';
import { readAuthContext, type AuthContext } from './auth-context';
import { callerOfZone, inZoneQueue, withZone } from './zones';

/** Who the code in a scope runs for. */
export interface Caller {
  /** Whether calls made in the scope take this identity, instead of asking the session provider. */
  readonly binding: boolean;
  /** A closed scope counts as none, also for callbacks that were registered in it. */
  closed?: boolean;
  /** The identity, if it is to be had without asking or waiting. */
  known?: AuthContext | undefined;
  identify(): Eventually<AuthContext>;
}

const storage = asyncStorage<Caller>('conditions.caller');

// Without AsyncLocalStorage a scope ends at the first await: kept any longer, it would cover other users' calls.
const fallback = sharedState<{ caller?: Caller; suspended: number }>('conditions.scope', () => ({ suspended: 0 }));

export function enclosingCaller(): Caller | undefined {
  const caller = !storage
    ? fallback.caller
    : inZoneQueue()
      ? (callerOfZone() as Caller | undefined)
      : storage.getStore();
  return caller?.closed ? undefined : caller;
}

/** Why the running code may belong to a `withAuthContext` that cannot be followed, if it may. */
export function doubtAboutScope(): string | undefined {
  if (fallback.suspended > 0)
    return 'this runtime has no AsyncLocalStorage, so withAuthContext ends at the first await';
  if (!inZoneQueue() || storage?.getStore()?.binding !== true) return undefined;
  return 'zone.js runs this callback within a withAuthContext that did not queue it';
}

export function runAs<Result>(caller: Caller, fn: () => Result): Result {
  // Each guard of a call asks for the same scope.
  if (storage?.getStore() === caller && !inZoneQueue()) return fn();
  if (storage) return storage.run(caller, withZone(caller, fn));
  const outer = fallback.caller;
  fallback.caller = caller;
  try {
    return fn();
  } finally {
    fallback.caller = outer;
  }
}

export function fixedCaller(identity: AuthContext): Caller {
  return { binding: true, closed: false, known: identity, identify: () => identity };
}

/**
 * Runs `fn`, and all that it starts, as this caller. The session provider is not asked; `null` means signed out.
 *
 * ```ts
 * await withAuthContext({ user: { id: 'nightly-job', roles: ['admin'] } }, () => invoices.close());
 * ```
 */
export function withAuthContext<Result>(context: AuthContext | null | undefined, fn: () => Result): Result {
  const identity = readAuthContext('The context of withAuthContext', context);
  expectFunction('The second argument of withAuthContext', fn);
  const result = runAs(fixedCaller(identity), fn);
  if (storage || !(result instanceof Promise || isNativePromise(result))) return result;
  fallback.suspended++;
  return result.finally(() => fallback.suspended--) as Result;
}
