import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { withContract } from 'proviso';
import { createFlexibleStore, rateLimit, setRateLimitStore, withAuthContext } from 'proviso/conditions';
import { RateLimiterMemory, RateLimiterRedis } from 'rate-limiter-flexible';
import { createClient } from 'redis';
import { hasRedis, startRedis, type RedisServer } from '../redis/server';

const HOUR = 3_600_000;
const EXCEEDED = 'RATE_LIMIT_EXCEEDED';
const UNAVAILABLE = 'RATE_LIMIT_UNAVAILABLE';

function limited(name: string, limit: number, windowMs = HOUR, failOpen = false) {
  return withContract(async (_key: string) => 'admitted', {
    name,
    requires: rateLimit(name, limit, windowMs, { key: ({ input }) => input, failOpen }),
  });
}

const outcome = (call: Promise<string>) => call.catch((error) => error.code);

async function inTurn(calls: number, act: (key: string) => Promise<string>, key = 'k') {
  const outcomes: string[] = [];
  while (outcomes.length < calls) outcomes.push(await outcome(act(key)));
  return outcomes;
}

if (!hasRedis && process.env.CI) {
  test('redis-server is installed', () => {
    throw new Error('redis-server is not on the PATH, and CI must run the Redis tests.');
  });
} else if (!hasRedis) {
  process.stderr.write('Skipped the Redis tests: redis-server is not on the PATH.\n');
}

(hasRedis ? describe : describe.skip)('with a real Redis', () => {
  let server: RedisServer;
  let redis: Redis;
  const cleanUp: (() => unknown)[] = [];

  // Patient by default, so that a loaded machine is not taken for an outage.
  function useRedis(timeoutMs = 30_000, more = {}) {
    const store = createFlexibleStore((options) => new RateLimiterRedis({ ...options, storeClient: redis, ...more }));
    cleanUp.push(setRateLimitStore(store, { timeoutMs }));
  }

  // Not `once`, which rejects at the first failed attempt to connect.
  const next = (event: 'ready' | 'close') => new Promise<void>((resolve) => redis.once(event, resolve));

  async function stopRedis() {
    await Promise.all([next('close'), server.stop()]);
  }

  beforeEach(async () => {
    server = await startRedis();
    redis = new Redis({ host: '127.0.0.1', port: server.port, enableOfflineQueue: false, retryStrategy: () => 50 });
    redis.on('error', () => {});
    await next('ready');
    useRedis();
  });

  afterEach(async () => {
    for (const step of cleanUp.splice(0).reverse()) step();
    redis.disconnect();
    await server.stop();
  });

  test('four processes together admit exactly the limit', async () => {
    const limit = 300;
    const instances = Array.from({ length: 4 }, () =>
      fork(join(__dirname, '../redis/instance.mjs'), [String(server.port), String(limit)], { execArgv: [] }),
    );
    cleanUp.push(() => instances.forEach((instance) => instance.kill()));
    const message = async (instance: ChildProcess) => (await once(instance, 'message'))[0];

    await Promise.all(instances.map(message));
    const reports = Promise.all(instances.map(message));
    for (const instance of instances) instance.send('go');

    expect((await reports).flat().sort()).toEqual([...Array(700).fill(EXCEEDED), ...Array(limit).fill('admitted')]);
  });

  test('a 60-day window is what Redis keeps, and what a refusal says', async () => {
    const windowMs = 60 * 24 * HOUR;
    const trial = limited('trial', 1, windowMs);
    await trial('k');
    const { details } = await trial('k').catch((error) => error);
    const [key] = await redis.keys('*');
    for (const wait of [details.retryAfterMs, await redis.pttl(key!)]) {
      expect(wait).toBeGreaterThan(windowMs - HOUR);
      expect(wait).toBeLessThanOrEqual(windowMs);
    }
  });

  test('a count stands under its documented key, and deleting the key resets it', async () => {
    const signIn = limited('sign-in', 1);
    const key = 'proviso:v1:sign-in:1:3600000:key:ann%002btest@example.com';
    await inTurn(2, signIn, 'ann+test@example.com');
    expect([await redis.keys('*'), await redis.get(key)]).toEqual([[key], '2']);
    await redis.del(key);
    expect(await signIn('ann+test@example.com')).toBe('admitted');
  });

  test('a window under a second ends', async () => {
    const blink = limited('blink', 1, 10);
    await blink('k');
    while ((await redis.keys('*')).length > 0) await new Promise((resolve) => setTimeout(resolve, 100));
    expect(await blink('k')).toBe('admitted');
  });

  test('names and keys that differ in any character have a count each', async () => {
    const texts = [
      'a',
      'A',
      'a:b',
      'b',
      'a%003ab',
      'a b',
      'a\r\nb',
      '{a}',
      '*',
      '\ud800',
      '\udc00',
      '\ufffd',
      'é',
      'e\u0301',
    ];
    const round = () => Promise.all(texts.flatMap((name) => texts.map((key) => outcome(limited(name, 1)(key)))));
    expect(new Set(await round())).toEqual(new Set(['admitted']));
    expect(new Set(await round())).toEqual(new Set([EXCEEDED]));
  });

  test('failOpen never overrides a refusal', async () => {
    expect(await inTurn(3, limited('open', 2, HOUR, true))).toEqual(['admitted', 'admitted', EXCEEDED]);
  });

  test('a paused Redis is unavailable at the timeout, and counting goes on when it resumes', async () => {
    const send = limited('send', 2);
    await send('k');
    server.pause();
    useRedis(200);
    await expect(send('other')).rejects.toMatchObject({
      code: UNAVAILABLE,
      cause: { message: 'The rate limit store did not answer within 200 ms.' },
    });
    server.resume();
    useRedis();
    expect(await inTurn(2, send)).toEqual(['admitted', EXCEEDED]);
  });

  test('a stopped Redis is unavailable unless failOpen, and the same store counts again when it is back', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    const [closed, open] = [limited('closed', 1), limited('open', 1, HOUR, true)];
    await closed('before');
    await stopRedis();
    expect(await inTurn(2, closed)).toEqual([UNAVAILABLE, UNAVAILABLE]);
    expect(await inTurn(2, open)).toEqual(['admitted', 'admitted']);
    expect(warn).toHaveBeenCalledTimes(1);

    await Promise.all([next('ready'), server.start()]);
    expect(await inTurn(2, closed)).toEqual(['admitted', EXCEEDED]);
    expect(await inTurn(2, open)).toEqual(['admitted', EXCEEDED]);
  });

  describe('and node-redis', () => {
    const MISUSE = 'CONTRACT_USAGE';
    const misuse = (text: string) => ({ code: MISUSE, message: expect.stringContaining(text) });
    const open = () => limited('open', 1, HOUR, true)('k');

    function nodeRedis(reconnectStrategy: number | false = 50) {
      const socket = { host: '127.0.0.1', port: server.port, reconnectStrategy };
      const client = createClient({ socket, disableOfflineQueue: true }).on('error', () => {});
      cleanUp.push(() => client.isOpen && client.destroy());
      return client;
    }
    const use = (storeClient: unknown, more = {}) => useRedis(30_000, { storeClient, useRedisPackage: true, ...more });
    const event = (client: ReturnType<typeof nodeRedis>, name: string) =>
      new Promise((resolve) => client.once(name, resolve));

    test('it shares its counts with ioredis', async () => {
      const send = limited('send', 3);
      await send('k');
      use(await nodeRedis().connect());
      expect(await inTurn(3, send)).toEqual(['admitted', 'admitted', EXCEEDED]);
      expect(await redis.get('proviso:v1:send:3:3600000:key:k')).toBe('4');
    });

    test.each([
      ['Give the limiter useRedisPackage: true.', { useRedisPackage: false }],
      [
        'Give the limiter useRedisPackage: true.',
        { useRedisPackage: false, insuranceLimiter: new RateLimiterMemory({ points: 1, duration: 1 }) },
      ],
      ['Replace useRedis3AndLowerPackage', { useRedis3AndLowerPackage: true }],
      ['is a promise. Await it first.', { storeClient: Promise.resolve() }],
      ['is no Redis client.', { storeClient: 'redis://127.0.0.1' }],
      ['this.client.eval is not a function', { storeClient: {} }],
    ])('wrong options are misuse, also with failOpen: %s', async (text, options) => {
      use(await nodeRedis().connect(), options);
      for (const _attempt of [1, 2]) await expect(open()).rejects.toMatchObject(misuse(text));
    });

    test('its option is misuse with ioredis', async () => {
      use(redis);
      await expect(open()).rejects.toMatchObject(misuse('is an ioredis client. Leave out useRedisPackage.'));
    });

    test('a client is misuse until it is connected', async () => {
      const client = nodeRedis();
      use(client);
      await expect(open()).rejects.toMatchObject(misuse('has never been connected'));
      await client.connect();
      expect(await inTurn(2, open)).toEqual(['admitted', EXCEEDED]);
    });

    test('a user who may not run scripts is misuse', async () => {
      use(await nodeRedis().connect());
      await redis.call('ACL', 'SETUSER', 'default', '-eval');
      await expect(open()).rejects.toMatchObject(misuse('Redis answered NOPERM'));
    });

    test('a Redis that is down at start-up is an outage, and counts when it is up', async () => {
      jest.spyOn(console, 'warn').mockImplementation();
      await stopRedis();
      const client = nodeRedis();
      const connected = client.connect();
      use(client);
      await event(client, 'error');
      expect([await outcome(limited('closed', 1)('k')), await open()]).toEqual([UNAVAILABLE, 'admitted']);
      await Promise.all([connected, server.start()]);
      expect(await inTurn(2, open)).toEqual(['admitted', EXCEEDED]);
    });

    test.each([50, false] as const)(
      'a lost connection is an outage, with the reconnectStrategy %p',
      async (strategy) => {
        const client = await nodeRedis(strategy).connect();
        use(client);
        await Promise.all([event(client, 'error'), stopRedis()]);
        expect(await inTurn(2, limited('closed', 1))).toEqual([UNAVAILABLE, UNAVAILABLE]);
      },
    );
  });

  test('a client that queues its commands while Redis is stopped cannot hold a call past the timeout', async () => {
    Object.assign(redis.options, { enableOfflineQueue: true, maxRetriesPerRequest: null });
    await stopRedis();
    useRedis(200);
    await expect(limited('send', 1)('k')).rejects.toMatchObject({
      code: UNAVAILABLE,
      cause: { message: 'The rate limit store did not answer within 200 ms.' },
    });
  });
});

test("the library's memory limiter is refused a window that it would forget at once", async () => {
  const undo = setRateLimitStore(createFlexibleStore((options) => new RateLimiterMemory(options)));
  try {
    const perUser = withContract(async () => 'admitted', { name: 'perUser', requires: rateLimit('perUser', 1) });
    const asAnn = () => withAuthContext({ user: { id: 'ann' } }, perUser);
    expect(await inTurn(2, asAnn)).toEqual(['admitted', EXCEEDED]);
    await expect(limited('trial', 1, 60 * 24 * HOUR)('k')).rejects.toThrow(
      'RateLimiterMemory cannot keep a count for 5184000 seconds. Use another back end.',
    );
  } finally {
    undo();
  }
});
