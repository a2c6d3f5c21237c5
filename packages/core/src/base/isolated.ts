import { isThenable } from '#values/promises';

function complain(who: string, place: string | undefined, error: unknown): void {
  console.error(`Proviso: ${who}${place === undefined ? '' : ` on ${place}`} failed.`, error);
}

/** Runs code whose failure must not change the call's outcome. Gives a promise if that code does. */
export function isolated<First, Second>(
  who: string,
  run: (first: First, second: Second) => unknown,
  place?: string,
  first?: First,
  second?: Second,
): Promise<unknown> | undefined {
  try {
    const pending = run(first!, second!);
    if (pending !== undefined && isThenable(pending))
      return Promise.resolve(pending).catch(complain.bind(undefined, who, place));
  } catch (error) {
    complain(who, place, error);
  }
  return undefined;
}
