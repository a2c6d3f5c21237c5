import timers from 'node:timers';

// Taken now, because a test may put fake timers in their place.
const { setTimeout, setImmediate } = timers;

/** How long after the first call of a group another starts: a number of microtasks, or a turn of the event loop. */
export type Delay = number | 'immediate' | 'timer';

/** Most races need no delay. The others reach the later `await`s of the call that is under way. */
export const DELAYS: readonly Delay[] = [
  0,
  0,
  0,
  0,
  0,
  0,
  0,
  0,
  1,
  2,
  3,
  4,
  5,
  7,
  10,
  'immediate',
  'immediate',
  'timer',
];

export function after<T>(delay: Delay, start: () => Promise<T>): Promise<T> {
  if (delay === 0) return start();
  if (delay === 'immediate') return new Promise((resolve) => setImmediate(resolve)).then(start);
  if (delay === 'timer') return new Promise((resolve) => setTimeout(resolve)).then(start);
  let ticks = Promise.resolve();
  for (let tick = 1; tick < delay; tick++) ticks = ticks.then();
  return ticks.then(start);
}

/** Code that starts `expression` at the moment at which `after` would. */
export function afterCode(delay: Exclude<Delay, 0>, expression: string): string {
  const wait =
    typeof delay === 'number'
      ? `Promise.resolve()${'.then()'.repeat(delay - 1)}`
      : `new Promise((resolve) => ${delay === 'timer' ? 'setTimeout' : 'setImmediate'}(resolve))`;
  return `${wait}.then(() => ${expression})`;
}
