import { sharedState } from 'proviso/extend';

/** Makes each sampled assertion run every time until `check` ends. Otherwise a failure could not be shrunk or replayed. */
export async function withoutSampling(check: () => Promise<void>): Promise<void> {
  const sampling = sharedState('sampling.v1', () => ({ suspended: 0, skipped: 0 }));
  sampling.suspended++;
  try {
    await check();
  } finally {
    sampling.suspended--;
  }
}
