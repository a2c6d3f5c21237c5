import fc from 'fast-check';
import { createMemoryStore, rateLimit, setRateLimitStore } from 'proviso/conditions';
import { codeOf, during, syncAction, thrownBy } from './fixtures';

const full = (maxKeys: number) =>
  `The memory store is full of live counts (maxKeys is ${maxKeys}). Raise maxKeys with createMemoryStore, or use a shared store.`;

beforeEach(() => jest.useFakeTimers());

test('holds 100,000 keys by default, with no timers', () => {
  const store = createMemoryStore();
  for (let index = 0; index < 100_000; index++) store.hit(`k${index}`, 1, 1000);
  expect(thrownBy(() => store.hit('one more', 1, 1000)).message).toBe(full(100_000));
  expect(jest.getTimerCount()).toBe(0);
});

test('when full it keeps every live count, and takes new keys once a window ends', () => {
  during(setRateLimitStore(createMemoryStore({ maxKeys: 2 })));
  const act = syncAction(rateLimit('x', 1, 1000, { key: ({ input }) => input as string }));
  const call = (key: string) => codeOf(() => act(key));
  expect(['a', 'b', 'c', 'a'].map(call)).toEqual(['done', 'done', 'RATE_LIMIT_UNAVAILABLE', 'RATE_LIMIT_EXCEEDED']);
  jest.advanceTimersByTime(1000);
  expect(['c', 'd'].map(call)).toEqual(['done', 'done']);
});

test('a key takes a place for each 128 characters, and gives them all back', () => {
  const store = createMemoryStore({ maxKeys: 3 });
  for (const letter of 'ab') {
    store.hit(letter.repeat(129), 1, 10);
    expect(thrownBy(() => store.hit('c'.repeat(129), 1, 10)).message).toBe(full(3));
    store.hit('c'.repeat(128), 1, 10);
    jest.advanceTimersByTime(10);
  }
});

test('setting the system clock back neither ends nor prolongs a window', () => {
  const store = createMemoryStore();
  store.hit('k', 1, 1000);
  jest.setSystemTime(Date.now() - 3_600_000);
  expect(store.hit('k', 1, 1000)).toEqual({ allowed: false, retryAfterMs: 1000 });
  jest.advanceTimersByTime(1000);
  expect(store.hit('k', 1, 1000)).toEqual({ allowed: true });
});

test('answers like a plain list of windows, for any mix of keys, windows and waits', () => {
  const step = fc.record({ wait: fc.nat(4), id: fc.nat(3), windowMs: fc.constantFrom(3, 10, 40) });
  fc.assert(
    fc.property(fc.array(step, { minLength: 30, maxLength: 80 }), (steps) => {
      const store = createMemoryStore({ maxKeys: 5 });
      let windows: { key: string; endsAt: number; calls: number }[] = [];
      for (const { wait, id, windowMs } of steps) {
        jest.advanceTimersByTime(wait);
        const key = `${windowMs}:${id}`;
        windows = windows.filter(({ endsAt }) => endsAt > Date.now());
        if (!windows.some((window) => window.key === key)) {
          if (windows.length === 5) {
            expect(() => store.hit(key, 2, windowMs)).toThrow(full(5));
            continue;
          }
          windows.push({ key, endsAt: Date.now() + windowMs, calls: 0 });
        }
        const window = windows.find((window) => window.key === key)!;
        expect(store.hit(key, 2, windowMs)).toEqual(
          ++window.calls > 2 ? { allowed: false, retryAfterMs: window.endsAt - Date.now() } : { allowed: true },
        );
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});
