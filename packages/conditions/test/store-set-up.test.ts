import { createFlexibleStore, rateLimit, setRateLimitStore } from 'proviso/conditions';
import { asyncAction, during, fail, key, rejectionOf, usage } from './fixtures';

const act = (failOpen: boolean) => asyncAction(rateLimit('x', 1, 1000, { key, failOpen }))('k');

test.each([
  [new TypeError('redis.incr is not a function'), 'redis.incr is not a function'],
  [new ReferenceError('redis is not defined'), 'redis is not defined'],
  [new Error('NOPERM No permissions to access the key ann'), 'Redis answered NOPERM'],
])('%p is misuse, even with failOpen', async (cause, problem) => {
  during(setRateLimitStore({ hit: fail(cause) }));
  const error = await rejectionOf(act(true));
  expect([usage(error), error.cause]).toEqual([`The rate limit store is set up wrongly: ${problem}.`, cause]);
});

test.each([new TypeError('fetch failed'), new Error('READONLY replica'), new Error('LOADING'), null])(
  '%p is an outage',
  async (cause) => {
    during(setRateLimitStore({ hit: fail(cause) }));
    expect(await act(false).catch((error) => error.code)).toBe('RATE_LIMIT_UNAVAILABLE');
  },
);

test.each([
  [(options: object) => options, 'must return a limiter'],
  [async (options: object) => ({ ...options, consume() {} }), 'must return a limiter'],
  [(options: object) => ({ ...options, consume: async () => ({ consumedPoints: NaN }) }), 'answered with no count'],
])('the limiter of %p is misuse', async (create, problem) => {
  during(setRateLimitStore(createFlexibleStore(create as never)));
  expect(usage(await rejectionOf(act(true)))).toContain(problem);
});
