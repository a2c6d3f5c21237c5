import { isThenable } from 'proviso/extend';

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
