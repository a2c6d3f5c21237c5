import type { Eventually } from '../eventually';

/** A store's answer. `retryAfterMs` is the time until the window ends. */
export type RateLimitResult = { readonly allowed: true } | { readonly allowed: false; readonly retryAfterMs: number };

/** Where `rateLimit` keeps its counts. */
export interface RateLimitStore {
  /**
   * Counts one call and says whether it is among the first `limit` of its window, as one atomic step. A window
   * starts with the first call under `key`, and a key always comes with the same limit and window. A store that
   * cannot count throws or rejects.
   */
  hit(key: string, limit: number, windowMs: number): Eventually<RateLimitResult>;
}
