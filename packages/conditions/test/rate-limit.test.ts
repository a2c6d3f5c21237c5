import fc from 'fast-check';
import { contract, getContracts, withContract } from 'proviso';
import {
  createMemoryStore,
  rateLimit,
  setRateLimitStore,
  setSessionProvider,
  withAuthContext,
} from 'proviso/conditions';
import {
  as,
  asyncAction,
  codeOf,
  during,
  fail,
  key,
  misuseOf,
  never,
  refusal,
  rejectionOf,
  settle,
  syncAction,
  thrownBy,
  tick,
  usage,
  user,
} from './fixtures';

const DAY = 86_400_000;
const EXCEEDED = 'RATE_LIMIT_EXCEEDED';
const answering = (hit: (key: string) => unknown, options?: { timeoutMs: number }) =>
  during(setRateLimitStore({ hit: hit as never }, options));

describe('the default store', () => {
  test('counts with no set-up', () => {
    const act = syncAction(rateLimit('default', 1));
    expect([1, 2].map(() => codeOf(() => as('ann', act)))).toEqual(['done', EXCEEDED]);
  });
});

describe('counting', () => {
  beforeEach(() => during(setRateLimitStore(createMemoryStore())));

  test('1,000 parallel calls against a limit of 5 admit 5', async () => {
    during(setSessionProvider(() => tick().then(() => user('ann'))));
    const act = asyncAction(rateLimit('parallel', 5));
    const outcomes = await Promise.all(Array.from({ length: 1000 }, () => settle(act())));
    expect(outcomes.sort()).toEqual([...Array(995).fill(EXCEEDED), ...Array(5).fill('done')]);
  });

  test('a refusal says how long to wait, and does not prolong the wait', () => {
    jest.useFakeTimers();
    const act = () => as('ann', syncAction(rateLimit('save', 1)));
    act();
    jest.advanceTimersByTime(15_000);
    const error = thrownBy(act);
    expect(refusal(error)).toEqual({
      code: EXCEEDED,
      category: 'rate-limit',
      reason: 'Too many requests',
      details: { name: 'save', limit: 1, windowMs: 60_000, retryAfterMs: 45_000 },
    });
    expect(error.message).toBe("Precondition of act failed: Too many requests\n  rateLimit('save', 1, 60000)");
    jest.advanceTimersByTime(45_000);
    expect([codeOf(act), codeOf(act)]).toEqual(['done', EXCEEDED]);
  });

  test('a 60-day window holds to its last millisecond', () => {
    jest.useFakeTimers();
    const act = syncAction(rateLimit('trial', 1, 60 * DAY, { key }));
    const outcomes = [0, 1, 30 * DAY, 30 * DAY - 2, 1].map((wait) => {
      jest.advanceTimersByTime(wait);
      return codeOf(() => act('k'));
    });
    expect(outcomes).toEqual(['done', EXCEEDED, EXCEEDED, EXCEEDED, 'done']);
  });

  test('users, keys, limits and windows are counted apart, and equal guards together', () => {
    const round = () =>
      [
        () => as('ann', syncAction(rateLimit('x', 1))),
        () => as('bob', syncAction(rateLimit('x', 1))),
        () => as('ann', syncAction(rateLimit('x', 1, DAY))),
        () => as('ann', syncAction(rateLimit('x', 2))),
        () => syncAction(rateLimit('x', 1, 60_000, { key }))('ann'),
      ].map(codeOf);
    expect(round()).toEqual(Array(5).fill('done'));
    expect(round()).toEqual([EXCEEDED, EXCEEDED, EXCEEDED, 'done', EXCEEDED]);
  });

  test('different names and keys never share a count, also once they are UTF-8', () => {
    const pieces = fc.constantFrom(
      'a',
      'A',
      ':',
      '%',
      '003a',
      '3a',
      ':1:1:key:',
      '\ud800',
      '\udc00',
      '\ufffd',
      '\0',
      '\x03',
      ' ',
    );
    const text = fc.string({ unit: pieces, minLength: 1, maxLength: 3 });
    const pairs = fc.sample(fc.tuple(text, text), { seed: 1, numRuns: 3000 });
    const stored = new Set();
    answering((key) => stored.add(Buffer.from(key).toString()) && { allowed: true });
    for (const [name, id] of pairs) syncAction(rateLimit(name, 1, 1, { key }))(id);
    expect(stored.size).toBe(new Set(pairs.map((pair) => JSON.stringify(pair))).size);
  });

  test('a key may come from a promise, and a number counts with its text', async () => {
    const act = asyncAction(rateLimit('x', 1, DAY, { key: async ({ input }) => input as string }));
    expect([await settle(act(0)), await settle(act('0'))]).toEqual(['done', EXCEEDED]);
  });

  test('an override that repeats the limit and calls super is counted once', () => {
    class Base {
      @contract({ requires: rateLimit('x', 2) })
      run() {
        return 'done';
      }
    }
    class Derived extends Base {
      @contract({ requires: rateLimit('x', 2) })
      override run() {
        return super.run();
      }
    }
    expect([1, 2, 3].map(() => codeOf(() => as('ann', () => new Derived().run())))).toEqual(['done', 'done', EXCEEDED]);
  });

  test('two limits on one method both count', () => {
    const act = syncAction([rateLimit('x', 5), rateLimit('y', 1)]);
    expect([1, 2].map(() => codeOf(() => as('ann', act)))).toEqual(['done', EXCEEDED]);
  });

  test.each([[undefined], [null], [''], [NaN], [{}], [['a']], [true], ['k'.repeat(1025)]])(
    'no usable key is a refusal, even with failOpen %#',
    (id) => {
      const act = syncAction(rateLimit('x', 1, DAY, { key, failOpen: true }));
      expect(refusal(thrownBy(() => as('ann', () => act(id))))).toEqual({
        code: 'RATE_LIMIT_KEY_MISSING',
        category: 'rate-limit',
        reason: 'The rate limit has no usable key to count this call by',
        details: { name: 'x', limit: 1, windowMs: DAY },
      });
    },
  );

  test('a key of 1,024 characters is usable', () => {
    expect(syncAction(rateLimit('x', 1, DAY, { key }))('é'.repeat(1024))).toBe('done');
  });

  test('signed-out callers share no bucket', () => {
    expect(refusal(thrownBy(() => withAuthContext(null, syncAction(rateLimit('x', 5)))))).toMatchObject({
      code: 'RATE_LIMIT_KEY_MISSING',
      reason: 'The rate limit has no usable user to count this call by',
    });
  });

  test('an error from key ends the call, even with failOpen', () => {
    const error = new Error();
    expect(thrownBy(syncAction(rateLimit('x', 1, DAY, { key: fail(error), failOpen: true })))).toBe(error);
  });

  test('undoing a store brings back the earlier counts', () => {
    const act = () => codeOf(() => as('ann', syncAction(rateLimit('x', 1))));
    act();
    const undo = setRateLimitStore(createMemoryStore());
    expect(act()).toBe('done');
    undo();
    expect(act()).toBe(EXCEEDED);
  });

  test('describes itself', () => {
    const act = syncAction([rateLimit('x', 5), rateLimit('y', 1, 10, { key, failOpen: true })]);
    expect(getContracts(act).members[0]!.requires).toMatchObject([
      { guard: 'rateLimit', details: { name: 'x', limit: 5, windowMs: 60_000, per: 'user', failOpen: false } },
      { source: "rateLimit('y', 1, 10)", details: { name: 'y', limit: 1, windowMs: 10, per: 'key', failOpen: true } },
    ]);
  });
});

describe('a store that fails', () => {
  const error = new Error('connection refused');
  const limited = (options = {}) => asyncAction(rateLimit('x', 1, DAY, { key: () => 'k', ...options }));

  test.each([fail(error), () => Promise.reject(error)])('makes the limit unavailable %#', async (hit) => {
    answering(hit);
    const violation = await rejectionOf(limited()());
    expect(refusal(violation)).toEqual({
      code: 'RATE_LIMIT_UNAVAILABLE',
      category: 'system',
      reason: 'The rate limit cannot be checked right now',
      details: { name: 'x', limit: 1, windowMs: DAY },
    });
    expect(violation.cause).toBe(error);
  });

  test.each([
    [undefined, 1000],
    [{ timeoutMs: 50 }, 50],
    [{ timeoutMs: 2 ** 31 - 1 }, 2 ** 31 - 1],
  ])('with %j is waited for until the timeout', async (options, timeoutMs) => {
    jest.useFakeTimers();
    answering(never, options);
    const ended = jest.fn();
    limited()().catch(ended);
    await jest.advanceTimersByTimeAsync(timeoutMs - 1);
    expect(ended).not.toHaveBeenCalled();
    await jest.advanceTimersByTimeAsync(1);
    expect(ended.mock.calls[0][0]).toMatchObject({
      code: 'RATE_LIMIT_UNAVAILABLE',
      cause: { message: `The rate limit store did not answer within ${timeoutMs} ms.` },
    });
  });

  test('an answer leaves no timer behind', async () => {
    jest.useFakeTimers();
    answering(async () => ({ allowed: true }));
    await limited()();
    expect(jest.getTimerCount()).toBe(0);
  });

  test('failOpen admits with one warning an outage, and never overrides a refusal', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    let down: boolean;
    answering(async () => (down ? Promise.reject(error) : { allowed: false, retryAfterMs: 1 }));
    const act = limited({ failOpen: true });
    const outcomes: unknown[] = [];
    for (down of [true, true, false, true]) outcomes.push(await settle(act()));
    expect(outcomes).toEqual(['done', 'done', EXCEEDED, 'done']);
    expect(warn.mock.calls).toEqual(
      Array(2).fill([
        "rateLimit('x', 1, 86400000) admits calls without counting them, because its store failed:",
        error,
      ]),
    );
  });

  test('failOpen on one guard does not open its twin', () => {
    jest.spyOn(console, 'warn').mockImplementation();
    answering(fail(error));
    const act = syncAction([rateLimit('x', 1, DAY, { failOpen: true }), rateLimit('x', 1, DAY)]);
    expect(codeOf(() => as('ann', act))).toBe('RATE_LIMIT_UNAVAILABLE');
  });

  test.each([
    [0, 1],
    [1.2, 2],
    [-1, DAY],
    [NaN, DAY],
    [Infinity, DAY],
    [undefined, DAY],
    ['5', DAY],
  ])('a refusal with the wait %p stands, and says %p', async (retryAfterMs, shown) => {
    answering(() => ({ allowed: false, retryAfterMs }));
    expect(refusal(await rejectionOf(limited({ failOpen: true })())).details).toMatchObject({ retryAfterMs: shown });
  });

  test.each([undefined, null, true, {}, { allowed: 'no' }])(
    'the answer %j is misuse, even with failOpen',
    async (answer) => {
      answering(async () => answer);
      expect(usage(await rejectionOf(limited({ failOpen: true })()))).toBe(
        'The hit method of a rate limit store must answer { allowed: true } or { allowed: false, retryAfterMs }.',
      );
    },
  );
});

describe('misuse', () => {
  test.each([0, -1, NaN, Infinity, 1.5, null])('the number %p', (bad) => {
    const rest = `must be a whole number of at least 1, but is ${bad}.`;
    expect(misuseOf(() => rateLimit('x', bad!))).toBe(`The limit of rateLimit('x') ${rest}`);
    expect(misuseOf(() => rateLimit('x', 1, bad!))).toBe(`The windowMs of rateLimit('x') ${rest}`);
    expect(misuseOf(() => createMemoryStore({ maxKeys: bad! }))).toBe(`The maxKeys of createMemoryStore ${rest}`);
    expect(misuseOf(() => setRateLimitStore(createMemoryStore(), { timeoutMs: bad! }))).toBe(
      `The timeoutMs of setRateLimitStore ${rest}`,
    );
  });

  test.each([
    [() => rateLimit('', 1), "The name of rateLimit must be a non-empty string, but is ''."],
    [
      () => rateLimit('x', '5' as never),
      "The limit of rateLimit('x') must be a whole number of at least 1, but is '5'.",
    ],
    [
      () => rateLimit('x', 1, 1, { by: key } as never),
      "rateLimit('x'): there is no option 'by'. The options are key, failOpen.",
    ],
    [
      () => rateLimit('x', 1, 1, { key: 'ip' as never }),
      "The key option of rateLimit('x') must be a function, but is a string.",
    ],
    [
      () => rateLimit('x', 1, 1, { failOpen: 'false' as never }),
      "The failOpen option of rateLimit('x') must be true or false, but is 'false'.",
    ],
    [
      () => createMemoryStore({ max: 1 } as never),
      "createMemoryStore: there is no option 'max'. The only option is maxKeys.",
    ],
    [
      () => setRateLimitStore(createMemoryStore(), { timeoutMs: 2 ** 31 }),
      'The timeoutMs of setRateLimitStore must be at most 2147483647, but is 2147483648.',
    ],
  ])('bad arguments %#', (make, message) => expect(misuseOf(make)).toBe(message));

  test.each([undefined, { consume() {} }])('the store %p', (store) => {
    expect(misuseOf(() => setRateLimitStore(store as never))).toBe(
      'setRateLimitStore takes an object with a hit method. For rate-limiter-flexible, use createFlexibleStore.',
    );
  });

  test('an async store behind a synchronous method', () => {
    answering(async () => ({ allowed: true }));
    expect(misuseOf(() => as('ann', syncAction(rateLimit('x', 1, DAY, { failOpen: true }))))).toMatch(/promise/);
  });

  test('after the body', () => {
    expect(misuseOf(() => withContract(() => {}, { name: 'act', ensures: rateLimit('x', 1) }))).toMatch(
      /rateLimit.*requires/s,
    );
  });
});
