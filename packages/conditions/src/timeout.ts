import { expectCount, expectOptions, mustBe } from '#usage';
import { isThenable } from '#values/promises';
import type { Eventually } from './eventually';

export const DEFAULT_TIMEOUT_MS = 1000;

/** `setTimeout` fires at once for any longer delay. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface TimeoutOptions {
  /** How long a call waits for an answer. The default is 1,000. */
  readonly timeoutMs?: number;
}

export function readTimeout(owner: string, options: TimeoutOptions): number {
  expectOptions(owner, options, ['timeoutMs']);
  const { timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  const subject = `The timeoutMs of ${owner}`;
  expectCount(subject, timeoutMs);
  if (timeoutMs > LONGEST_TIMER_MS) throw mustBe(subject, `at most ${LONGEST_TIMER_MS}`, timeoutMs);
  return timeoutMs;
}

/** Rejects if `value` is still pending after `timeoutMs`. What it does later is ignored. */
export function within<T>(timeoutMs: number, subject: string, value: Eventually<T>): Eventually<T> {
  if (!isThenable(value)) return value;
  return new Promise<T>((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`${subject} did not answer within ${timeoutMs} ms.`)), timeoutMs);
    Promise.resolve(value as PromiseLike<T>)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
