import { performance } from 'node:perf_hooks';
import type { Execute, Trace } from '../run/step';
import { PASSES, type Pass } from './passes';

const BUDGET = 5000;
/** Calls that wait for timers make each attempt slow, and a longer report is better than none. */
const WAITING_MS = 10_000;

/**
 * Looks for a simpler sequence that still fails. fast-check would shrink what was generated; this shrinks the calls
 * that were made, recalled values included.
 */
export async function shrink(failure: Trace, execute: Execute): Promise<Trace> {
  const textOf = ({ calls }: Trace): string =>
    JSON.stringify(calls.map(({ step, args }) => [step.id, args, step.overlap]));
  const seen = new Set([textOf(failure)]);
  let best = failure;
  let attempts = 0;
  let hasHung = failure.hung;
  const deadline = performance.now() + WAITING_MS;

  async function improve(pass: Pass): Promise<boolean> {
    for (const candidate of pass(best.calls.map(({ step }) => step))) {
      if (++attempts > BUDGET || (hasHung && performance.now() > deadline)) return false;
      const trace = await execute(candidate, hasHung ? 'hasty' : undefined);
      hasHung ||= trace.hung;
      if (!trace.failed || trace.hung !== failure.hung || seen.has(textOf(trace))) continue;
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
  // A hasty run may have taken a slow call for a stuck one.
  if (!best.hung || best === failure) return best;
  const confirmed = await execute(
    best.calls.map(({ step }) => step),
    'patient',
  );
  return confirmed.failed ? confirmed : failure;
}
