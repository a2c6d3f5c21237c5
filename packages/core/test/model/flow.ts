/** Code that may pause, written once for every kind of method. It yields a promise to await it, a number to yield it. */
export type Flow<Result = unknown> = Generator<Promise<unknown> | number, Result, unknown>;

export function now<Result>(flow: Flow<Result>): Result {
  const step = flow.next();
  if (!step.done) throw new Error('A synchronous flow paused.');
  return step.value;
}

export async function eventually<Result>(flow: Flow<Result>): Promise<Result> {
  let step = flow.next();
  while (!step.done) {
    const [settled] = await Promise.allSettled([step.value]);
    step = settled.status === 'fulfilled' ? flow.next(settled.value) : flow.throw(settled.reason);
  }
  return step.value;
}
