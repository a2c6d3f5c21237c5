import { ContractUsageError } from 'proviso';
import { expectFunction } from '#usage';
import { isRecord } from '#values/kinds';
import { LONGEST_TIMER_MS } from '../timeout';
import { expectFittingClient, expectOpenedClient } from './set-up';
import type { RateLimitResult, RateLimitStore } from './store';

interface LimiterOptions {
  readonly points: number;
  readonly duration: number;
  readonly keyPrefix: string;
}

/** The part of a rate-limiter-flexible limiter that is used. */
interface Limiter {
  readonly points: number;
  readonly duration: number;
  consume(key: string): PromiseLike<unknown>;
}

// These forget a count at once if its window is longer: two rest on `setTimeout`, and Memcached reads a lifetime
// of over 30 days as a date in 1970.
const LONGEST_WINDOW_MS = new Map([
  ['RateLimiterMemory', LONGEST_TIMER_MS],
  ['RateLimiterCluster', LONGEST_TIMER_MS],
  ['RateLimiterMemcache', 30 * 86_400_000],
]);

function expectFit(limiter: unknown, { points, duration }: LimiterOptions): void {
  if (
    !isRecord(limiter) ||
    typeof limiter.consume !== 'function' ||
    limiter.points !== points ||
    limiter.duration !== duration
  ) {
    throw new ContractUsageError(
      'The function given to createFlexibleStore must return a limiter made with the options that it gets: ' +
        '(options) => new RateLimiterRedis({ ...options, storeClient }).',
    );
  }
  expectFittingClient(limiter);
  const name = limiter.constructor?.name;
  if (duration * 1000 > (LONGEST_WINDOW_MS.get(name) ?? Infinity)) {
    throw new ContractUsageError(`${name} cannot keep a count for ${duration} seconds. Use another back end.`);
  }
}

/**
 * A store that several processes share, through any back end of rate-limiter-flexible. `create` is called once for
 * each limit and window. Windows are rounded up to whole seconds.
 *
 * ```ts
 * setRateLimitStore(createFlexibleStore((options) => new RateLimiterRedis({ ...options, storeClient: redis })));
 * ```
 */
export function createFlexibleStore(create: (options: LimiterOptions) => Limiter): RateLimitStore {
  expectFunction('The argument of createFlexibleStore', create);
  const limiters = new Map<string, Limiter>();
  let hasAnswered = false;

  function make(options: LimiterOptions): Limiter {
    try {
      return create(options);
    } catch (error) {
      // As a failure of the store, this would leave a limit with `failOpen` open for good.
      throw new ContractUsageError(`The function given to createFlexibleStore threw: ${String(error)}`, {
        cause: error,
      });
    }
  }

  function limiterFor(points: number, duration: number): Limiter {
    const shape = `${points}/${duration}`;
    let limiter = limiters.get(shape);
    if (!limiter) {
      // The SQL and MongoDB back ends name their table after the prefix, so it cannot be empty.
      const options = { points, duration, keyPrefix: 'proviso' };
      limiter = make(options);
      expectFit(limiter, options);
      limiters.set(shape, limiter);
    }
    return limiter;
  }

  return {
    async hit(key, limit, windowMs): Promise<RateLimitResult> {
      const limiter = limiterFor(limit, Math.ceil(windowMs / 1000));
      let answer: unknown;
      try {
        answer = await limiter.consume(key);
      } catch (rejection) {
        // The library rejects both when it refuses and when it fails. Only a refusal says how long to wait.
        if (!isRecord(rejection) || typeof rejection.msBeforeNext !== 'number') {
          if (!hasAnswered) expectOpenedClient(limiter, rejection);
          throw rejection;
        }
        hasAnswered = true;
        return { allowed: false, retryAfterMs: rejection.msBeforeNext };
      }
      hasAnswered = true;
      // The library admits every call whose count it cannot read.
      if (isRecord(answer) && Number.isNaN(answer.consumedPoints)) {
        throw new ContractUsageError('The rate limit store is set up wrongly: its client answered with no count.');
      }
      return { allowed: true };
    },
  };
}
