/** Durations in milliseconds. The total and the maximum are exact, and a percentile is within 2.2 %. */
export interface Timing {
  readonly totalMs: number;
  readonly p50Ms: number;
  readonly p95Ms: number;
  readonly p99Ms: number;
  readonly maxMs: number;
}

// The middle of a bucket is at most 2 ** (1 / 32) from its edges. From a nanosecond to a day there are 742 buckets.
const BUCKETS_PER_DOUBLING = 16;

export class Histogram {
  readonly #counts = new Map<number, number>();
  #count = 0;
  #totalMs = 0;
  #maxMs = 0;

  add(durationMs: number): void {
    // A difference of sums can come out a rounding error below zero.
    const ms = durationMs >= 1e-6 ? durationMs : 0;
    const bucket = Math.round(Math.log2(ms) * BUCKETS_PER_DOUBLING);
    this.#counts.set(bucket, (this.#counts.get(bucket) ?? 0) + 1);
    this.#count += 1;
    this.#totalMs += ms;
    this.#maxMs = Math.max(this.#maxMs, ms);
  }

  timing(): Timing {
    const buckets = [...this.#counts].sort(([a], [b]) => a - b);
    const percentile = (percent: number): number => {
      let left = Math.ceil((this.#count * percent) / 100);
      const [bucket] = buckets.find(([, count]) => (left -= count) <= 0) ?? [-Infinity];
      return Math.min(2 ** (bucket / BUCKETS_PER_DOUBLING), this.#maxMs);
    };
    return {
      totalMs: this.#totalMs,
      p50Ms: percentile(50),
      p95Ms: percentile(95),
      p99Ms: percentile(99),
      maxMs: this.#maxMs,
    };
  }
}
