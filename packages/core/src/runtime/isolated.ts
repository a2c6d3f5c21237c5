import { isThenable } from '#values/promises';

/** Runs code whose failure must not change the call's outcome. Gives a promise if that code does. */
export function isolated(who: string, run: () => unknown): Promise<unknown> | undefined {
  const complain = (error: unknown): void => console.error(`Proviso: ${who} failed.`, error);
  try {
    const pending = run();
    if (isThenable(pending)) return Promise.resolve(pending).catch(complain);
  } catch (error) {
    complain(error);
  }
  return undefined;
}
