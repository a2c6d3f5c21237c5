import { ContractUsageError, type Call } from 'proviso';
import { expectFunction } from '#usage';
import { orElse, then, type Eventually } from '../eventually';
import { setting } from '../setting';
import { readAuthContext, SIGNED_OUT, type AuthContext } from './auth-context';
import { doubtAboutScope, fixedCaller, runAs, type Caller } from './scope';

/** Says who is calling, or `null` for nobody. Outside a guarded call, the record that it gets is empty. */
export type SessionProvider = (call: Call) => Eventually<AuthContext | null | undefined>;

const provider = setting<SessionProvider | undefined>('sessionProvider', () => undefined);

/**
 * Sets where identity comes from outside `withAuthContext`. The provider is asked at most once a call, and an
 * error from it ends the call. Returns a function that puts the earlier provider back.
 *
 * ```ts
 * setSessionProvider(async () => sessions.find((await cookies()).get('sid')?.value));
 * ```
 */
export function setSessionProvider(next: SessionProvider): () => void {
  expectFunction('The argument of setSessionProvider', next);
  return provider.set(next);
}

export function hasSessionProvider(): boolean {
  return provider.get() !== undefined;
}

export function askProvider(asker: string, call: Call, keep?: Caller): Eventually<AuthContext> {
  const doubt = doubtAboutScope();
  if (doubt !== undefined) {
    throw new ContractUsageError(
      `${asker} cannot tell who is calling: ${doubt}. ` +
        'Put withAuthContext directly around each call, or use only a session provider.',
    );
  }
  const ask = provider.get();
  if (!ask) {
    throw new ContractUsageError(
      `${asker} needs to know who is calling. Call setSessionProvider at start-up, or run it inside withAuthContext.`,
    );
  }
  // The provider runs signed out. If it calls a guarded method, that would otherwise ask it again, without end.
  const scope = fixedCaller(SIGNED_OUT);
  const answer = orElse(
    () => runAs(scope, () => ask(call)),
    (error) => {
      scope.closed = true;
      throw error;
    },
  );
  return then(answer, (value) => {
    scope.closed = true;
    const identity = readAuthContext('The answer of the session provider', value);
    if (keep) keep.known = identity;
    return identity;
  });
}
