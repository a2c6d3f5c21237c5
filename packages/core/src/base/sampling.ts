import { SHARED } from './keys';
import { sharedState } from './shared-state';

/** While `suspended` is above 0, a sampled assertion runs on every occasion. `proviso/testing` counts it up too. */
export const sampling = sharedState(SHARED.sampling, () => ({ suspended: 0, skipped: 0 }));

export function withoutSampling<Result>(check: () => Result): Result {
  sampling.suspended++;
  try {
    return check();
  } finally {
    sampling.suspended--;
  }
}

/** Notes that a sampled assertion has not run. */
export function skipSample(): true {
  sampling.skipped = (sampling.skipped + 1) % 2 ** 30;
  return true;
}
