import type { Execute, Trace } from '../run/step';
import { PASSES, type Pass } from './passes';

const BUDGET = 5000;

/**
 * Looks for a simpler sequence that still fails. fast-check would shrink what was generated; this shrinks the calls
 * that were made, recalled values included.
 */
export async function shrink(failure: Trace, execute: Execute): Promise<Trace> {
  const textOf = ({ calls }: Trace): string => JSON.stringify(calls.map(({ step, args }) => [step.id, args]));
  const seen = new Set([textOf(failure)]);
  let best = failure;
  let attempts = 0;

  async function improve(pass: Pass): Promise<boolean> {
    for (const candidate of pass(best.calls.map(({ step }) => step))) {
      if (++attempts > BUDGET) return false;
      const trace = await execute(candidate);
      if (!trace.failed || seen.has(textOf(trace))) continue;
      seen.add(textOf(trace));
      best = trace;
      return true;
    }
    return false;
  }

  for (let before: Trace | undefined; before !== best;) {
    before = best;
    for (const pass of PASSES) while (await improve(pass));
  }
  return best;
}
