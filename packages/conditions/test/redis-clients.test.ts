// The real clients, with a real Redis, are in packages/integration.
import { createFlexibleStore, rateLimit, setRateLimitStore } from 'proviso/conditions';
import { asyncAction, during, fail, key, rejectionOf, usage } from './fixtures';

const nodeRedis = { pTTL() {}, isOpen: true };
const ioredis = { defineCommand() {} };
const redis = (client: unknown, flags?: object) => ({ client, useRedisPackage: undefined, ...flags });
const old = { useRedis3AndLowerPackage: true };
const modern = { useRedisPackage: true };

function hitOf(fields: object, consume: () => Promise<unknown> = async () => ({})) {
  const store = createFlexibleStore((options) => ({ ...options, consume, ...fields }));
  return async () => store.hit('k', 5, 1000);
}

describe('the client of a limiter', () => {
  const isNewer = 'is node-redis 4 or later. Replace useRedis3AndLowerPackage with useRedisPackage.';

  test.each([
    ['is a promise. Await it first.', redis(Promise.resolve(nodeRedis), modern)],
    ['is no Redis client.', redis('localhost')],
    [isNewer, redis(nodeRedis, old)],
    [isNewer, redis({ ...nodeRedis, options: { legacyMode: false } }, old)],
    ['is an ioredis client. Leave out useRedisPackage.', redis(ioredis, modern)],
    ['is a node-redis client. Give the limiter useRedisPackage: true.', redis(nodeRedis)],
    ['is no Redis client.', { limiter: { limiter: redis(undefined) } }],
  ])('is misuse if it %s', async (flaw, limiter) => {
    expect(usage(await rejectionOf(hitOf(limiter)()))).toBe(`The storeClient of the rate limit store ${flaw}`);
  });

  test.each([
    ['ioredis', redis(ioredis)],
    ['node-redis', redis(nodeRedis, modern)],
    ['node-redis 3', redis({ pTTL() {} }, old)],
    ['node-redis in legacy mode', redis({ ...nodeRedis, options: { legacyMode: true } }, old)],
    ['node-redis with the script as a command', redis({ ...nodeRedis, rlflxIncr() {} })],
    ['another client that can be open', redis({ isOpen: true })],
    ['a promise, for a back end other than Redis', { client: Promise.resolve({}) }],
  ])('may be %s', async (_, limiter) => {
    expect(await hitOf(limiter)()).toEqual({ allowed: true });
  });
});

describe('a limiter that fails', () => {
  const closed = new Error('The client is closed');
  const shut = { ...nodeRedis, isOpen: false };

  test('is misuse if its client was never connected', async () => {
    const error = await rejectionOf(hitOf(redis(shut, modern), fail(closed))());
    expect(usage(error)).toBe(
      'The storeClient of the rate limit store has never been connected, and is not trying to. Call its connect method at start-up.',
    );
    expect(error.cause).toBe(closed);
  });

  test.each([
    ['is trying to connect', redis(nodeRedis, modern)],
    ['has had a connection', redis({ ...shut, socketEpoch: 1 }, modern)],
    ['is ioredis', redis(ioredis)],
  ])('is an outage if its client %s', async (_, limiter) => {
    expect(await rejectionOf(hitOf(limiter, fail(closed))())).toBe(closed);
  });

  test.each([
    ['admitted', async () => ({})],
    ['refused', () => Promise.reject({ msBeforeNext: 1 })],
  ])('is an outage once it has %s a call', async (_, first) => {
    const answers = [first, fail(closed)];
    const hit = hitOf(redis(shut, modern), () => answers.shift()!());
    await hit();
    expect(await rejectionOf(hit())).toBe(closed);
  });

  test.each([
    ['only quotes a reply of Redis', new Error('No answer for the key NOAUTH')],
    ['is no TypeError', new Error('The handler is not a function')],
    ['has no message', { name: 'TypeError' }],
  ])('is an outage if its error %s', async (_, cause) => {
    during(setRateLimitStore({ hit: fail(cause) }));
    const error = await rejectionOf(asyncAction(rateLimit('x', 1, 1000, { key }))('k'));
    expect(error.code).toBe('RATE_LIMIT_UNAVAILABLE');
  });
});

describe('the limiter itself', () => {
  test.each([{ points: 4 }, { duration: 2 }])('is misuse if it has its own %j', async (fields) => {
    expect(usage(await rejectionOf(hitOf(fields)()))).toBe(
      'The function given to createFlexibleStore must return a limiter made with the options that it gets: ' +
        '(options) => new RateLimiterRedis({ ...options, storeClient }).',
    );
  });

  test('needs no class', async () => {
    expect(await hitOf({ constructor: undefined })()).toEqual({ allowed: true });
  });
});
