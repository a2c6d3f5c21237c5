import { isThenable } from 'proviso/extend';
import { expectCount, expectOptions, misuse } from './arguments';

export type Eventually<T> = T | PromiseLike<T>;

/** Goes on at once with a plain value, so a guard is synchronous whenever all that it asks is. */
export function then<T, Next>(value: Eventually<T>, next: (value: T) => Eventually<Next>): Eventually<Next> {
  return isThenable(value) ? Promise.resolve(value as PromiseLike<T>).then(next) : next(value as T);
}

/** Runs `task`, and gives `recover` its error, whether thrown or rejected. */
export function orElse<T>(task: () => Eventually<T>, recover: (error: unknown) => T): Eventually<T> {
  try {
    const value = task();
    return isThenable(value) ? Promise.resolve(value as PromiseLike<T>).catch(recover) : value;
  } catch (error) {
    return recover(error);
  }
}

/** Keeps what `ask` returns or throws, and `ask` does not run again. */
export function once<T>(ask: () => Eventually<T>): () => Eventually<T> {
  let replay: (() => Eventually<T>) | undefined;
  return () => {
    if (replay) return replay();
    try {
      const answer = ask();
      // A synchronous call cannot wait for it, and must not leave its rejection unhandled.
      if (isThenable(answer)) answer.then(undefined, () => undefined);
      replay = () => answer;
      return answer;
    } catch (error) {
      replay = () => {
        throw error;
      };
      throw error;
    }
  };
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
  if (timeoutMs > LONGEST_TIMER_MS) throw misuse(subject, `at most ${LONGEST_TIMER_MS}`, timeoutMs);
  return timeoutMs;
}
