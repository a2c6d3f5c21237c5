import { sharedState } from './shared-state';

/** While `suspended` is above 0, a sampled assertion runs on every occasion. `proviso/testing` counts it up too. */
export const sampling = sharedState('sampling.v1', () => ({ suspended: 0, skipped: 0 }));

export function withoutSampling<Result>(check: () => Result): Result {
  sampling.suspended++;
  try {
    return check();
  } finally {
    sampling.suspended--;
  }
}

/** On what `sampled` returns: its share, and the predicate as written. */
export const SAMPLED = Symbol.for('proviso.sampled.v1');
