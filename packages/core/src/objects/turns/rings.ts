// Finds the calls that would wait for each other for ever. A call that nobody waits for, as in `void other.notify()`,
// closes no ring. So a call that is made in another's turn gives a promise that tells when it is waited for.
import { ContractUsageError } from '../../base/errors/usage-error';
import { SHARED } from '../../base/keys';
import { sharedState } from '../../base/shared-state';
import type { Turn } from './queue';

/** For each turn: the turns on other objects whose calls it waits for. */
const awaited = sharedState(SHARED.awaited, () => new WeakMap<Turn, Set<Turn>>());
const listeners = new WeakMap<object, () => void>();

/** A subclass, because `await` does not call the `then` of a plain promise. */
class Noticing<T> extends Promise<T> {
  override then<Fulfilled = T, Rejected = never>(
    fulfilled?: ((value: T) => Fulfilled | PromiseLike<Fulfilled>) | null,
    rejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    if (!fulfilled) return passingOn(this, () => super.then(fulfilled, rejected));
    listeners.get(this)?.();
    return super.then(fulfilled, rejected);
  }

  override finally(settled?: (() => void) | null): Promise<T> {
    return passingOn(this, () => super.finally(settled));
  }
}

// Nothing about it is lazy, so contracts may follow it like any promise.
Object.defineProperty(Noticing, 'name', { value: 'Promise' });

/** `catch` and `finally` wait for nothing by themselves, but the promise that they give may be waited for. */
function passingOn<Derived extends object>(promise: object, derive: () => Derived): Derived {
  const listener = listeners.get(promise);
  if (listener === undefined) return derive();
  listeners.delete(promise);
  const derived = derive();
  listeners.set(promise, listener).set(derived, listener);
  return derived;
}

/** The turns from `start` to `end`, each of which waits for the next. */
function pathOf(start: Turn, end: Turn): Turn[] | undefined {
  const paths = new Map([[start, [start]]]);
  for (const [turn, path] of paths) {
    const blockers = turn.phase === 'waiting' ? [turn.queue.holder!] : (awaited.get(turn) ?? []);
    for (const next of blockers) if (next.phase !== 'ended' && !paths.has(next)) paths.set(next, [...path, next]);
  }
  return paths.get(end);
}

function ringError(ring: readonly Turn[]): Error {
  const queues = [...new Set(ring.map(({ queue }) => queue))];
  const objectOf = ({ queue }: Turn): string => `${queue.className} #${queues.indexOf(queue) + 1}`;
  const waits = ring.flatMap((turn, index) => {
    const next = ring[(index + 1) % ring.length]!;
    return turn.phase === 'held' ? `${turn.name} holds ${objectOf(turn)} and waits for ${objectOf(next)}.` : [];
  });
  const advice = 'Take all the turns first, from outside the objects: mutate([a, b], async () => …).';
  return new ContractUsageError(['These calls would wait for each other for ever.', ...waits, advice].join('\n  '));
}

/** The promise of the call of `turn`, for a caller that holds the turn `outer`. */
export function guardedAgainstRings(settled: Promise<unknown>, turn: Turn, outer: Turn): Promise<unknown> {
  let pending = true;
  const promise = new Noticing((resolve, reject) => {
    const end = (settle: (outcome: unknown) => void) => (outcome: unknown) => {
      pending = false;
      awaited.get(outer)?.delete(turn);
      settle(outcome);
    };
    settled.then(end(resolve), end(reject));
  });
  listeners.set(promise, () => {
    if (!pending || turn.phase === 'ended') return;
    awaited.set(outer, (awaited.get(outer) ?? new Set<Turn>()).add(turn));
    const path = pathOf(turn, outer);
    const waiting = path?.find(({ phase }) => phase === 'waiting');
    waiting?.queue.refuse(waiting, ringError([outer, ...path!.slice(0, -1)]));
  });
  return promise;
}
