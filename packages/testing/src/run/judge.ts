import { type ContractEvent, ContractUsageError, ContractViolationError } from 'proviso';
import { isSignal } from 'proviso/extend';
import type { Operation } from '../plan/subject';
import type { Invocation } from './invoke';
import { isOwnRefusal } from './own-refusal';
import type { Ending, Performed } from './step';
import { throwerOf } from './thrower';

function isDeclared({ member }: Operation, error: unknown, events: readonly ContractEvent[]): boolean {
  if (isSignal(error)) return true;
  if (error instanceof ContractViolationError || error instanceof ContractUsageError) return false;
  // `throws` is about the body, not about a condition that crashed.
  if (events.at(-1)?.checks.some(({ verdict }) => verdict === 'threw')) return false;
  return member.throws.length > 0 && member.throws.every((list) => list.some((Class) => error instanceof Class));
}

/** A bug stays one when a `catch` hides it. A caught refusal, or a schema's verdict on foreign data, may be by design. */
function hiddenViolation(events: readonly ContractEvent[]): unknown {
  return events
    .flatMap(({ error, reported }) => [error, ...reported])
    .find(
      (error) =>
        error instanceof ContractViolationError &&
        error.type !== 'precondition' &&
        error.blame === 'implementation' &&
        !error.issues,
    );
}

function endingOf(operation: Operation, { thrown }: Invocation, events: readonly ContractEvent[]): Ending {
  if (!thrown) return 'returned';
  if (isOwnRefusal(operation, thrown.error, events)) return 'refused';
  if (!isDeclared(operation, thrown.error, events)) return 'failed';
  // A condition may redirect, and then the body never ran.
  return isSignal(thrown.error) && events.at(-1)?.outcome === 'refused' ? 'refused' : 'declared';
}

/** Says how a call ended, from what it threw and from the contracted calls that ended meanwhile. */
export function judge(
  operation: Operation,
  invocation: Invocation,
  events: readonly ContractEvent[],
): Pick<Performed, 'ending' | 'error' | 'thrower' | 'caught' | 'checked'> {
  const ending = endingOf(operation, invocation, events);
  const hidden = ending === 'failed' ? undefined : hiddenViolation(events);
  const checked = events.length > 0;
  if (hidden) return { ending: 'failed', error: hidden, caught: true, checked };
  const error = invocation.thrown?.error;
  const thrower = ending === 'failed' ? throwerOf(error, events) : undefined;
  return { ending, error, thrower, caught: false, checked };
}
