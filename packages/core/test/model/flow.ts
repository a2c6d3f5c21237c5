/** Code that may pause, written once for every kind of method. It yields a promise to await it, a number to yield it. */
export type Flow<Result = unknown> = Generator<Promise<unknown> | number, Result, unknown>;

export function now<Result>(flow: Flow<Result>): Result {
  const step = flow.next();
  if (!step.done) throw new Error('A synchronous flow paused.');
  return step.value;
}

/** Makes an async function whose promise settles in the very stretch in which its flow ends. */
export function asyncFunction<Self, Input, Result>(start: (self: Self, input: Input) => Flow<Result>) {
  return async function (this: Self, input: Input): Promise<Result> {
    const flow = start(this, input);
    let step = flow.next();
    while (!step.done) {
      const [settled] = await Promise.allSettled([step.value]);
      step = settled.status === 'fulfilled' ? flow.next(settled.value) : flow.throw(settled.reason);
    }
    return step.value;
  };
}

export const eventually = <Result>(flow: Flow<Result>) => asyncFunction<void, void, Result>(() => flow)();
