import { ContractUsageError, ContractViolationError } from 'proviso';

/** What is tried, and the outcome: the result, or what `refused` makes of a violation. */
export type Step = readonly [name: string, action: () => unknown, expected: unknown];

/** A violation, told by what survives minifying. */
export function refused(type: string, blame: string, reason: string | undefined): string {
  return `${type} violation by the ${blame}: ${reason}`;
}

export async function outcomeOf(action: () => unknown): Promise<unknown> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof ContractViolationError) return refused(error.type, error.blame, error.label ?? error.code);
    return error instanceof ContractUsageError ? 'usage error' : `threw ${String(error)}`;
  }
}

export async function reportOf(steps: readonly Step[]): Promise<string> {
  const outcomes: Record<string, unknown> = {};
  for (const [name, action] of steps) outcomes[name] = await outcomeOf(action);
  const expected = Object.fromEntries(steps.map(([name, , outcome]) => [name, outcome]));
  return JSON.stringify({ outcomes, expected });
}

/** Prints one line of JSON, which is all that every runtime has in common. */
export async function report(steps: readonly Step[]): Promise<void> {
  console.log(await reportOf(steps));
}
