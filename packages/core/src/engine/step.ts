import type { Step } from './frame';

/** All steps have the same properties in the same order, which keeps the loop that runs them fast. */
export function defineStep(step: Step): Step {
  const {
    op,
    condition,
    layer,
    completed = false,
    fallback = false,
    tracked = false,
    rare = false,
    applies,
    run,
    waits,
    settle,
  } = step;
  return { op, condition, layer, completed, fallback, tracked, rare, applies, run, waits, settle };
}
