import { ContractError, type Guard } from 'proviso';
import { defineGuard, guardFactory, isSignal, type CallEnd, type GuardContext } from 'proviso/extend';
import { expectName } from '#usage';
import { brief } from '#values/text';
import { orElse, then, type Eventually } from '../eventually';
import type { Id } from '../id';
import { userIdOf } from '../identity/auth-context';
import { callerHooks, callerOf } from '../identity/caller';
import { hasSessionProvider } from '../identity/provider';
import { within } from '../timeout';
import { timestampNow } from './record';
import { auditTimeoutMs, deliver } from './sink';

const OPENING = Symbol.for('proviso.conditions.auditOpening');
const RECORDED = Symbol.for('proviso.conditions.auditedEvents');

/** Taken before the body, which may change its input or sign the user out; or at the end, if no body ran. */
function inputAtOpening(context: GuardContext): unknown {
  return context.state(OPENING, () => {
    const input = context.maskedArgs()[0] ?? null;
    // The answer, or the failure, is kept for the end of the call.
    const caller = callerOf(context);
    if (!caller.known && hasSessionProvider()) orElse(caller.identify, () => undefined);
    return { input };
  }).input;
}

/** Never fails, because a call by an unknown user still needs its record. */
function auditedUser(end: CallEnd, context: GuardContext): Eventually<Id | undefined> {
  const caller = callerOf(context);
  if (caller.known) return userIdOf(caller.known);
  if (!hasSessionProvider()) return undefined;
  return orElse(
    () => then(within(auditTimeoutMs(), 'The session provider', caller.identify()), userIdOf),
    (error) => {
      const isAnswer = isSignal(error) || (error instanceof ContractError && error.category !== 'system');
      if (!isAnswer && error !== end.error) {
        console.error(
          'An audit record has no userId, because the session provider failed:',
          context.contractName,
          error,
        );
      }
      return undefined;
    },
  );
}

/**
 * Writes one record for every call, whatever ended it, also if the call was refused before this guard's turn.
 * It never changes a call's outcome.
 *
 * ```ts
 * @contract({ requires: auth('admin'), ensures: auditLog('account_close') })
 * async closeAccount(id: string) {}
 * ```
 */
export function auditLog(event: string): Guard {
  expectName('The event of auditLog', event);

  function ended(end: CallEnd, context: GuardContext): Eventually<void> {
    callerHooks.ended(end, context);
    // An override that repeats its parent's event is still one call.
    const recorded = context.state(RECORDED, () => [] as string[]);
    if (recorded.includes(event)) return;
    recorded.push(event);

    const timestamp = timestampNow();
    const input = inputAtOpening(context);
    return then(auditedUser(end, context), (userId) =>
      deliver({
        version: 1,
        event,
        contractName: context.contractName,
        userId: userId ?? null,
        outcome: end.outcome,
        code: end.error !== undefined && end.error instanceof ContractError ? end.error.code : null,
        input,
        timestamp,
      }),
    );
  }

  return defineGuard<unknown>({
    name: 'auditLog',
    source: `auditLog(${brief(event)})`,
    details: { event },
    around(body, context) {
      inputAtOpening(context);
      return callerHooks.around(body, context);
    },
    ended,
  });
}

guardFactory(auditLog);
