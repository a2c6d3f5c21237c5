import { createFlexibleStore, rateLimit, setRateLimitStore } from 'proviso/conditions';
import { as, asyncAction, during, key } from './fixtures';

// Running services share these keys. Any change needs a new version.
test('version 1 of the key layout', async () => {
  const stored: string[] = [];
  const store = createFlexibleStore((options) => ({
    ...options,
    consume: async (key) => stored.push(`${options.keyPrefix}:${key}`),
  }));
  during(setRateLimitStore(store));
  await as(42, asyncAction(rateLimit('update', 5)));
  await asyncAction(rateLimit('sign-in', 5, 60_000, { key }))('ann+test@example.com');
  await asyncAction(rateLimit('A_b:%', 1, 1500, { key }))('é😀\n');
  expect(stored).toEqual([
    'proviso:v1:update:5:60000:user:42',
    'proviso:v1:sign-in:5:60000:key:ann%002btest@example.com',
    'proviso:v1:A_b%003a%0025:1:1500:key:%00e9%d83d%de00%000a',
  ]);
});
