import { ContractUsageError, type Call } from 'proviso';
import { isThenable, type CallEnd, type GuardContext } from 'proviso/extend';
import { once, type Eventually } from '../eventually';
import { showHint } from '../hint';
import type { AuthContext } from './auth-context';
import { askProvider } from './provider';
import { enclosingCaller, runAs, type Caller } from './scope';

const CALLER = Symbol.for('proviso.conditions.caller');
const NO_CALL: Call = Object.freeze({ self: undefined, args: Object.freeze([]), input: undefined });

function providedCaller(context: GuardContext): Caller {
  const ask = once(() => askProvider(context.contractName, context.call, caller));
  // Not binding: the provider may read the call's arguments or a scope of its own, so each nested call asks anew.
  const caller: Caller = { binding: false, closed: false, known: undefined, identify: () => caller.known ?? ask() };
  return caller;
}

/** The one caller that all guards of this call, and its body, see. */
export function callerOf(context: GuardContext): Caller {
  return context.state(CALLER, () => {
    const enclosing = enclosingCaller();
    return enclosing?.binding ? enclosing : providedCaller(context);
  });
}

/** The caller's identity, for a guard whose verdict depends on it. */
export function identify(context: GuardContext): Eventually<AuthContext> {
  const identity = callerOf(context).identify();
  if (context.async || !isThenable(identity)) return identity;
  identity.then(undefined, () => undefined);
  throw new ContractUsageError(
    `${context.contractName} is synchronous, but the session provider returned a promise. ` +
      'Make it async, or call it inside withAuthContext(await getAuthContext(), ...).',
  );
}

/** The hooks by which the body gets the identity that the guards saw, for as long as the call lasts. */
export const callerHooks = {
  around: (body: () => unknown, context: GuardContext): unknown => runAs(callerOf(context), body),
  ended({ error }: CallEnd, context: GuardContext): void {
    if (error !== undefined) showHint(error);
    const caller = callerOf(context);
    // The body may have started a server or a worker, which goes on to serve other users.
    if (!caller.binding) caller.closed = true;
  },
};

/**
 * Who is calling. In the body of a guarded call, this is the identity that its guards saw; in a guard of your own,
 * pass the guard's context to get the same. A signed-out caller has no `user`.
 *
 * ```ts
 * const { user } = await getAuthContext();
 * ```
 */
export async function getAuthContext(context?: GuardContext): Promise<AuthContext> {
  const caller = context ? callerOf(context) : enclosingCaller();
  return caller ? caller.identify() : askProvider('getAuthContext', NO_CALL);
}
