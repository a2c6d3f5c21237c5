import { configure, ContractUsageError, ContractViolationError, observe, type ContractEvent } from 'proviso';

/** What `run` throws. */
export function caught(run: () => unknown): unknown {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

export function violationOf(run: () => unknown): ContractViolationError {
  const error = caught(run);
  if (error instanceof ContractViolationError) return error;
  throw error;
}

export async function rejectionOf(promise: PromiseLike<unknown>): Promise<ContractViolationError> {
  try {
    await promise;
  } catch (error) {
    if (error instanceof ContractViolationError) return error;
    throw error;
  }
  throw new Error('The promise was fulfilled.');
}

/** The message of the usage error that `run` throws. */
export function misuseOf(run: () => unknown): string {
  const error = caught(run);
  if (error instanceof ContractUsageError) return error.message;
  throw error;
}

/** A message: the headline, and the lines under it. */
export const lines = (...parts: string[]) => parts.join('\n  ');

export const firstFrameOf = (error: unknown) => /\n {4}at .*/.exec((error as Error).stack!)?.[0];

export const tick = () => new Promise((resolve) => setImmediate(resolve));

/** Whether this file was compiled with `experimentalDecorators`. */
export const legacy = (() => {
  let count = 0;
  const probe = (...args: unknown[]) => void (count = args.length);
  @probe
  class _Probe {}
  return count === 1;
})();

const undo: (() => void)[] = [];

/** Runs `step` when the current test has ended. */
export const afterTest = (step: () => void) => void undo.push(step);

/** The events from now until the test ends. */
export function observed(): ContractEvent[] {
  const events: ContractEvent[] = [];
  afterTest(observe((event) => events.push(event)));
  return events;
}

afterEach(() => {
  undo.splice(0).forEach((step) => step());
  configure({ mode: 'enforce', showValues: undefined });
});
