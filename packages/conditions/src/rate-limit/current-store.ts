import { ContractUsageError } from 'proviso';
import { isRecord } from '#values/kinds';
import { then, type Eventually } from '../eventually';
import { setting } from '../setting';
import { DEFAULT_TIMEOUT_MS, readTimeout, within, type TimeoutOptions } from '../timeout';
import type { Limit } from './count-key';
import { createMemoryStore } from './memory-store';
import type { RateLimitResult, RateLimitStore } from './store';

const current = setting('rateLimitStore', () => ({ store: createMemoryStore(), timeoutMs: DEFAULT_TIMEOUT_MS }));

/**
 * Sets where counts live. A store that fails, or takes longer than `timeoutMs`, gives `RATE_LIMIT_UNAVAILABLE`.
 * Returns a function that puts the earlier store back, with its counts.
 *
 * ```ts
 * const undo = setRateLimitStore(createMemoryStore());
 * ```
 */
export function setRateLimitStore(store: RateLimitStore, options: TimeoutOptions = {}): () => void {
  if (!isRecord(store) || typeof store.hit !== 'function') {
    throw new ContractUsageError(
      'setRateLimitStore takes an object with a hit method. For rate-limiter-flexible, use createFlexibleStore.',
    );
  }
  return current.set({ store, timeoutMs: readTimeout('setRateLimitStore', options) });
}

const ALLOWED = { allowed: true } as const;

function readResult(answer: unknown, windowMs: number): RateLimitResult {
  if (!isRecord(answer) || typeof answer.allowed !== 'boolean') {
    throw new ContractUsageError(
      'The hit method of a rate limit store must answer { allowed: true } or { allowed: false, retryAfterMs }.',
    );
  }
  if (answer.allowed) return ALLOWED;
  // A refusal stands even if its wait is unreadable. Redis says -1 for a key that never expires.
  const wait = answer.retryAfterMs as number;
  return { allowed: false, retryAfterMs: Number.isFinite(wait) && wait >= 0 ? Math.max(1, Math.ceil(wait)) : windowMs };
}

/** Counts one call. Throws or rejects if the store cannot. */
export function hit(key: string, { limit, windowMs }: Limit): Eventually<RateLimitResult> {
  const { store, timeoutMs } = current.get();
  const answer = within(timeoutMs, 'The rate limit store', store.hit(key, limit, windowMs));
  return then(answer, (result) => readResult(result, windowMs));
}
