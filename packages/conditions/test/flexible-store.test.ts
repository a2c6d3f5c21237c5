// The real library, with a real Redis, is in packages/integration.
import { createFlexibleStore, type RateLimitStore } from 'proviso/conditions';
import { fail, misuseOf, rejectionOf, usage } from './fixtures';

const DAY = 86_400_000;
const consuming = (consume: () => Promise<unknown>) => createFlexibleStore((options) => ({ ...options, consume }));
const hit = async (store: RateLimitStore, windowMs = 1000) => store.hit('k', 5, windowMs);

describe('success', () => {
  test('makes one limiter for each limit and window, in whole seconds rounded up', async () => {
    const consume = jest.fn(async (_key) => {});
    const create = jest.fn((options) => ({ ...options, consume }));
    const store = createFlexibleStore(create);
    for (const [key, limit, windowMs] of [
      ['a', 5, 1000],
      ['b', 5, 1],
      ['c', 5, 1001],
      ['d', 6, 60 * DAY],
    ] as const) {
      expect(await store.hit(key, limit, windowMs)).toEqual({ allowed: true });
    }
    expect(create.mock.calls.flat()).toEqual([
      { points: 5, duration: 1, keyPrefix: 'proviso' },
      { points: 5, duration: 2, keyPrefix: 'proviso' },
      { points: 6, duration: 5_184_000, keyPrefix: 'proviso' },
    ]);
    expect(consume.mock.calls).toEqual([['a'], ['b'], ['c'], ['d']]);
  });
});

describe('violation', () => {
  test('a rejection with a wait is a refusal', async () => {
    expect(await hit(consuming(() => Promise.reject({ msBeforeNext: 0 })))).toEqual({
      allowed: false,
      retryAfterMs: 0,
    });
  });

  test.each([new Error('down'), 'down', null])('the rejection %p is a failure', async (error) => {
    expect(await rejectionOf(hit(consuming(() => Promise.reject(error))))).toBe(error);
  });
});

describe('misuse', () => {
  test('a limiter in place of a function', () => {
    expect(misuseOf(() => createFlexibleStore({} as never))).toBe(
      'The argument of createFlexibleStore must be a function, but is an object.',
    );
  });

  test.each([undefined, { points: 100, duration: 1 }, { points: 5, duration: 60 }])(
    'the limiter %j',
    async (limiter) => {
      const store = createFlexibleStore(() => limiter as never);
      for (const _attempt of [1, 2]) {
        expect(usage(await rejectionOf(hit(store)))).toBe(
          'The function given to createFlexibleStore must return a limiter made with the options that it gets: ' +
            '(options) => new RateLimiterRedis({ ...options, storeClient }).',
        );
      }
    },
  );

  test('a function that throws', async () => {
    const cause = new Error('storeClient is not set');
    const error = await rejectionOf(hit(createFlexibleStore(fail(cause))));
    expect(usage(error)).toBe('The function given to createFlexibleStore threw: Error: storeClient is not set');
    expect(error).toHaveProperty('cause', cause);
  });

  test.each([
    ['RateLimiterMemory', 2_147_483],
    ['RateLimiterCluster', 2_147_483],
    ['RateLimiterMemcache', 2_592_000],
  ])('a window that %s would forget at once', async (name, seconds) => {
    const store = createFlexibleStore((options) => ({ ...options, constructor: { name }, consume: async () => {} }));
    expect(await hit(store, seconds * 1000)).toEqual({ allowed: true });
    expect(usage(await rejectionOf(hit(store, seconds * 1000 + 1)))).toBe(
      `${name} cannot keep a count for ${seconds + 1} seconds. Use another back end.`,
    );
  });
});
