import { expectCount, expectOptions } from '#usage';
import type { RateLimitResult, RateLimitStore } from './store';

interface Count {
  readonly key: string;
  readonly endsAt: number;
  calls: number;
  next: Count | undefined;
}

/** The counts that have one window length. They end in the order in which they began. */
interface Queue {
  first: Count;
  last: Count;
}

// A long key takes several places, so the cap bounds bytes as well as entries.
const CHARACTERS_A_PLACE = 128;
const placesFor = (key: string): number => Math.ceil(key.length / CHARACTERS_A_PLACE);

/** Follows the system clock, but stands still rather than go back with it. */
function forwardClock(): () => number {
  let reading = Date.now();
  let elapsed = 0;
  return () => {
    const now = Date.now();
    elapsed += Math.max(0, now - reading);
    reading = now;
    return elapsed;
  };
}

/**
 * A store for one process, like the default one. It sets no timers, and holds at most `maxKeys` live counts
 * (100,000 by default). When full it keeps them all, and is unavailable to new keys until a window ends.
 *
 * ```ts
 * setRateLimitStore(createMemoryStore({ maxKeys: 500_000 }));
 * ```
 */
export function createMemoryStore(options: { readonly maxKeys?: number } = {}): RateLimitStore {
  expectOptions('createMemoryStore', options, ['maxKeys']);
  const { maxKeys = 100_000 } = options;
  expectCount('The maxKeys of createMemoryStore', maxKeys);

  const clock = forwardClock();
  const counts = new Map<string, Count>();
  const queues = new Map<number, Queue>();
  let places = 0;
  let nextEnd = Infinity;

  function forgetEnded(now: number): void {
    if (now < nextEnd) return;
    nextEnd = Infinity;
    for (const [windowMs, queue] of queues) {
      let count: Count | undefined = queue.first;
      for (; count && count.endsAt <= now; count = count.next) {
        counts.delete(count.key);
        places -= placesFor(count.key);
      }
      nextEnd = Math.min(nextEnd, count?.endsAt ?? Infinity);
      if (count) queue.first = count;
      else queues.delete(windowMs);
    }
  }

  function begin(key: string, windowMs: number, now: number): Count {
    if (places + placesFor(key) > maxKeys) {
      throw new Error(
        `The memory store is full of live counts (maxKeys is ${maxKeys}). ` +
          'Raise maxKeys with createMemoryStore, or use a shared store.',
      );
    }
    const count: Count = { key, endsAt: now + windowMs, calls: 0, next: undefined };
    places += placesFor(key);
    counts.set(key, count);
    nextEnd = Math.min(nextEnd, count.endsAt);
    const queue = queues.get(windowMs);
    if (queue) queue.last = queue.last.next = count;
    else queues.set(windowMs, { first: count, last: count });
    return count;
  }

  return {
    hit(key, limit, windowMs): RateLimitResult {
      const now = clock();
      forgetEnded(now);
      const count = counts.get(key) ?? begin(key, windowMs, now);
      return ++count.calls <= limit ? { allowed: true } : { allowed: false, retryAfterMs: count.endsAt - now };
    },
  };
}
