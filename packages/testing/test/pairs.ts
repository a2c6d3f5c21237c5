/**
 * Seeds by the first sequence that they make on a class with one method and no arguments, under `pair`: two calls,
 * of which the second starts after the first, together with it, or a little later than it.
 */
export const seeds = {
  serial: 3,
  together: 21,
  oneTick: 5,
  threeTicks: 10,
  tenTicks: 8,
  immediate: 35,
  timer: 6,
};

export const pair = { concurrency: 2, maxCalls: 2, runs: 1, timeoutMs: 1000 };
export const atOnce = { ...pair, seed: seeds.together };

export const ticks = async (count: number) => {
  for (let tick = 0; tick < count; tick++) await undefined;
};

/** Lets calls wait until another wakes them. */
export class Sleepers {
  #waiting: (() => void)[] = [];

  sleep() {
    return new Promise<void>((resolve) => this.#waiting.push(resolve));
  }
  wake(count = Infinity) {
    for (const resolve of this.#waiting.splice(0, count)) resolve();
  }
}
