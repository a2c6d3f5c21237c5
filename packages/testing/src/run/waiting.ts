import { createHook } from 'node:async_hooks';
import { performance } from 'node:perf_hooks';
import { scenes, type Scene, type Timer } from './scene';
import timers from 'node:timers';

// Taken now, because a test may put fake timers in their place.
const { setTimeout, clearTimeout, setImmediate } = timers;

/** How long a call is given for work that cannot be seen to end, such as polling or I/O. */
const GRACE_MS = 25;
const INSTANT = new Set(['PROMISE', 'TickObject', 'Microtask']);

let watchers = 0;
const hook = createHook({
  init(_id, type, _trigger, resource) {
    const work = INSTANT.has(type) ? undefined : scenes.getStore()?.work;
    if (!work) return;
    if (type === 'Timeout' || type === 'Immediate') work.timers.add(resource);
    else work.usesIo = true;
  },
});

/** Notes the timers that the code under test sets, to tell a call that is busy from one that waits for another. */
export async function watchingTimers<T>(run: () => Promise<T>): Promise<T> {
  if (watchers++ === 0) hook.enable();
  try {
    return await run();
  } finally {
    if (--watchers === 0) hook.disable();
  }
}

/** Whether `work` settles within the time. */
export function settlesWithin(work: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    const settle = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    work.then(settle, settle);
  });
}

const turn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** Waits until `calls` settles, or nothing that the calls have started seems likely to make it. */
export async function untilQuiet(calls: Promise<unknown>, { work }: Scene, timeoutMs: number): Promise<void> {
  let settled = false;
  const done = calls.then(() => (settled = true));
  const start = performance.now();
  const isDue = ({ _destroyed, _idleTimeout = 0, _repeat }: Timer): boolean =>
    !_destroyed && (_repeat ?? _idleTimeout) < timeoutMs;
  // Rounds are counted as well as time, so that a busy machine does not change the order of the calls.
  for (let round = 0; round === 0 || performance.now() - start < timeoutMs; round++) {
    await turn();
    if (settled) return;
    const due = [...work.timers].filter(isDue);
    work.timers = new Set(due);
    if (due.length === 0 && !work.usesIo) return;
    if (round >= 8 && performance.now() - start > GRACE_MS) return;
    const longest = Math.max(work.usesIo ? 3 : 0, ...due.map(({ _idleTimeout = 0 }) => _idleTimeout));
    if (longest > 0 && (await settlesWithin(done, longest))) return;
  }
}
