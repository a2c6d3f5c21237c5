import { createMemoryStore, rateLimit, setRateLimitStore } from 'proviso/conditions';
import { during, key, syncAction } from './fixtures';

test('a count ends on time, also after an earlier one was forgotten', () => {
  jest.useFakeTimers();
  const store = createMemoryStore();
  const hitAfter = (ms: number, name: string) => {
    jest.advanceTimersByTime(ms);
    return store.hit(name, 1, 1000);
  };
  expect([hitAfter(0, 'a'), hitAfter(500, 'b'), hitAfter(500, 'b'), hitAfter(500, 'b')]).toEqual([
    { allowed: true },
    { allowed: true },
    { allowed: false, retryAfterMs: 500 },
    { allowed: true },
  ]);
});

test('the count of a long key is kept under a name of the usual format', () => {
  const hit = jest.fn(() => ({ allowed: true as const }));
  during(setRateLimitStore({ hit }));
  const long = 'a'.repeat(200);
  syncAction(rateLimit('x', 1, 1000, { key }))(`${long}:`);
  expect(hit.mock.calls).toEqual([[`v1:x:1:1000:key:${long}%003a`, 1, 1000]]);
});
