import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { contract, withContract, type Call } from 'proviso';
import {
  auditLog,
  auth,
  businessRule,
  getAuthContext,
  owns,
  rateLimit,
  setAuditSink,
  setSessionProvider,
  withAuthContext,
} from 'proviso/conditions';
import { defineGuard } from 'proviso/extend';
import {
  as,
  asyncAction,
  codeOf,
  during,
  fail,
  misuseOf,
  rejectionOf,
  settle,
  syncAction,
  thrownBy,
  tick,
  usage,
  user,
} from './fixtures';

const whoAmI = async () => (await getAuthContext()).user?.id;
const byInput = ({ input }: Call) => (input ? user(input) : null);

describe('success', () => {
  test('a synchronous provider leaves a synchronous call synchronous', () => {
    during(setSessionProvider(() => user('ann')));
    expect(syncAction(auth())()).toBe('done');
  });

  test('the provider gets the call record', async () => {
    const provider = jest.fn(async () => user('ann'));
    during(setSessionProvider(provider));
    class Service {
      @contract({ requires: auth() })
      async run(_token: string, _count: number) {}
    }
    const service = new Service();
    await service.run('t', 2);
    expect(provider.mock.calls).toEqual([[{ self: service, args: ['t', 2], input: 't' }]]);
  });

  test('the provider may answer with any thenable', async () => {
    during(
      setSessionProvider(() => ({ then: (resolve: (value: unknown) => void) => void resolve(user('ann')) }) as never),
    );
    expect(await asyncAction(auth(), whoAmI)()).toBe('ann');
  });

  test('all guards, the body and the audit record share one answer of the provider', async () => {
    let asked = 0;
    const seen: unknown[] = [];
    during(setSessionProvider(async () => user(`user-${++asked}`)));
    during(setAuditSink(({ userId }) => seen.push(userId)));
    const own = defineGuard({
      name: 'own',
      check: async (_call, context) => seen.push((await getAuthContext(context)).user?.id) > 0,
    });
    const act = asyncAction(
      [
        own,
        auth(),
        owns('id', { load: () => ({ userId: 'user-1' }) }),
        rateLimit('shared answer', 5),
        businessRule((_input, context) => seen.push(context.user?.id) > 0),
        auditLog('act'),
      ],
      async () => {
        await tick();
        seen.push(await whoAmI(), await whoAmI());
      },
    );
    await act({ id: 1 });
    expect({ asked, seen }).toEqual({ asked: 1, seen: Array(5).fill('user-1') });
  });

  test.each([
    ['rateLimit', () => rateLimit('lazy', 5, 1000, { key: () => 'k' })],
    ['businessRule', () => businessRule(() => true)],
    ['auditLog', () => auditLog('act')],
  ])('behind %s alone, the body still gets one answer, for its own call record', async (_name, guard) => {
    const provider = jest.fn(async (call) => byInput(call));
    during(setSessionProvider(provider));
    during(setAuditSink(() => {}));
    expect(await asyncAction(guard(), () => Promise.all([whoAmI(), whoAmI()]))('ann')).toEqual(['ann', 'ann']);
    expect(provider).toHaveBeenCalledTimes(1);
  });

  test('withAuthContext wins over the provider, also when it says signed out', async () => {
    const provider = jest.fn(() => user('ann'));
    during(setSessionProvider(provider));
    expect(await as('bob', asyncAction(auth(), whoAmI))).toBe('bob');
    expect(codeOf(() => withAuthContext(null, syncAction(auth())))).toBe('AUTHENTICATION_REQUIRED');
    expect(provider).not.toHaveBeenCalled();
  });

  test('withAuthContext returns what its function does, and the innermost one counts', async () => {
    const promise = Promise.resolve();
    expect(as('ann', () => promise)).toBe(promise);
    const seen = await as('ann', async () => [await as('bob', () => tick().then(whoAmI)), await whoAmI()]);
    expect(seen).toEqual(['bob', 'ann']);
  });

  test('an async scope elsewhere does not disturb a call that asks the provider', async () => {
    during(setSessionProvider(() => user('ann')));
    const elsewhere = as('bob', tick);
    expect(syncAction(auth())()).toBe('done');
    await elsewhere;
  });

  test('getAuthContext gives the very object, with its own fields', async () => {
    const context = { ...user('ann'), tenant: 'acme' };
    expect(
      await withAuthContext(
        context,
        asyncAction(auth(), () => getAuthContext()),
      ),
    ).toBe(context);
  });

  test('outside any call, getAuthContext asks the provider with an empty record', async () => {
    const provider = jest.fn(() => null);
    during(setSessionProvider(provider));
    expect(await getAuthContext()).toStrictEqual({ user: null });
    expect(provider.mock.calls).toStrictEqual([[{ self: undefined, args: [], input: undefined }]]);
  });

  test.each([
    ['withAuthContext', (id: string, act: () => unknown, _requests: AsyncLocalStorage<unknown>) => as(id, act)],
    ['a provider', (id: string, act: () => unknown, requests: AsyncLocalStorage<unknown>) => requests.run(id, act)],
  ])('1,000 interleaved requests each see their own user, through %s', async (_name, serve) => {
    const requests = new AsyncLocalStorage();
    let turn = 0;
    const jitter = async () => {
      for (let waits = (turn++ * 7) % 4; waits > 0; waits--) await tick();
    };
    during(setSessionProvider(() => jitter().then(() => user(requests.getStore()))));
    const inner = asyncAction(auth(), () => jitter().then(whoAmI));
    const outer = asyncAction(auth(), async () => [await jitter().then(whoAmI), await inner(), await whoAmI()]);
    const ids = Array.from({ length: 1000 }, (_, index) => `user-${index}`);
    expect(await Promise.all(ids.map((id) => serve(id, outer, requests)))).toEqual(ids.map((id) => [id, id, id]));
  });

  test('a nested call asks the provider about its own call record', async () => {
    during(setSessionProvider(byInput));
    const inner = asyncAction(auth(), whoAmI);
    const outer = asyncAction(auth(), async () => [await inner('bob'), await settle(inner()), await whoAmI()]);
    expect(await outer('ann')).toEqual(['bob', 'AUTHENTICATION_REQUIRED', 'ann']);
  });

  test('a body hands its identity to a synchronous method with withAuthContext', async () => {
    during(setSessionProvider(async () => user('ann')));
    const outer = asyncAction(auth(), async () => withAuthContext(await getAuthContext(), syncAction(auth())));
    expect(await outer()).toBe('done');
  });

  test('a generator keeps the identity that admitted it, whoever takes the next step', async () => {
    const ids = withContract(
      async function* () {
        yield await whoAmI();
        yield await whoAmI();
      },
      { name: 'ids', requires: auth() },
    );
    const [steps, first] = await as('ann', async () => {
      const steps = ids();
      return [steps, await steps.next()] as const;
    });
    expect([first.value, (await as('bob', () => steps.next())).value]).toEqual(['ann', 'ann']);
  });

  test('a provider may call an audited method, which it does signed out', async () => {
    const records: unknown[] = [];
    during(setAuditSink(({ event, userId }) => records.push([event, userId])));
    const lookUp = asyncAction(auditLog('look-up'));
    during(
      setSessionProvider(() =>
        tick()
          .then(lookUp)
          .then(() => user('ann')),
      ),
    );
    await asyncAction([auth(), auditLog('act')])();
    expect(records).toEqual([
      ['look-up', null],
      ['act', 'ann'],
    ]);
  });

  test.each([
    ['answered', () => user('ann')],
    ['failed', fail(new Error('down'))],
  ])('a callback that the provider registered is not signed out once it has %s', async (_name, answer) => {
    let callback: (() => unknown) | undefined;
    during(
      setSessionProvider(() => {
        if (callback) return user('bob');
        callback = AsyncResource.bind(asyncAction(auth(), whoAmI));
        return answer();
      }),
    );
    await asyncAction(auth())().catch(() => {});
    expect(await callback!()).toBe('bob');
  });

  test.each([
    ['auth', () => auth()],
    ['owns', () => owns('id', { load: () => ({ userId: 'ann' }) })],
    ['rateLimit', () => rateLimit('start', 5)],
    ['businessRule', () => businessRule((_input, _context) => true)],
    ['auditLog', () => auditLog('start')],
  ])('a worker started behind %s does not give its starter to later users', async (_name, guard) => {
    let current = 'ann';
    during(setSessionProvider(() => user(current)));
    during(setAuditSink(() => {}));
    const job = syncAction(guard(), () => AsyncResource.bind(whoAmI))({ id: 1 }) as typeof whoAmI;
    current = 'bob';
    expect(await job()).toBe('bob');
  });

  test('a method that returns a promise without being async keeps its identity until that settles', async () => {
    during(setSessionProvider(byInput));
    expect(await syncAction(auth(), () => tick().then(whoAmI))('ann')).toBe('ann');
  });

  test('withAuthContext outlasts the calls made in it', () => {
    const act = syncAction(auth());
    expect(as('ann', () => [act(), act()])).toEqual(['done', 'done']);
  });

  test('undoing puts the earlier provider back, once', async () => {
    during(setSessionProvider(() => user('ann')));
    const undo = setSessionProvider(() => user('bob'));
    undo();
    expect(await whoAmI()).toBe('ann');
    during(setSessionProvider(() => user('cy')));
    undo();
    expect(await whoAmI()).toBe('cy');
  });
});

describe('violation', () => {
  test.each([null, undefined])('a provider that answers %p means signed out', async (answer) => {
    during(setSessionProvider(async () => answer));
    expect(await settle(asyncAction(auth())())).toBe('AUTHENTICATION_REQUIRED');
  });

  const error = new Error('session database is down');
  describe.each([
    ['throws', fail(error)],
    ['rejects', () => Promise.reject(error)],
  ])('a provider that %s', (_name, answer) => {
    test.each([
      ['auth', () => auth()],
      ['owns', () => owns('id', { load: () => ({ userId: undefined }) })],
      ['rateLimit', () => rateLimit('down', 5, 1000, { failOpen: true })],
      ['businessRule', () => businessRule((_input, _context) => true)],
    ])('ends a call behind %s with its error, and is asked once', async (_name, guard) => {
      const provider = jest.fn(answer);
      const body = jest.fn();
      during(setSessionProvider(provider));
      during(setAuditSink(() => {}));
      expect(await rejectionOf(asyncAction([guard(), auditLog('act')], body)({ id: 1 }))).toBe(error);
      expect([provider.mock.calls.length, body.mock.calls.length]).toEqual([1, 0]);
    });
  });

  test('an argument that looks like a context is not one', () => {
    during(setSessionProvider(() => null));
    expect(codeOf(() => syncAction(auth())(user('ann')))).toBe('AUTHENTICATION_REQUIRED');
  });
});

describe('misuse', () => {
  test('no provider and no scope', async () => {
    const fix = 'needs to know who is calling. Call setSessionProvider at start-up, or run it inside withAuthContext.';
    expect(misuseOf(syncAction(auth()))).toBe(`act ${fix}`);
    expect(usage(await rejectionOf(getAuthContext()))).toBe(`getAuthContext ${fix}`);
  });

  test('a scope ends with its function, also if that throws', () => {
    thrownBy(() => as('ann', fail(new Error())));
    expect(misuseOf(syncAction(auth()))).toMatch(/^act needs to know who is calling/);
  });

  test('an async provider behind a synchronous method, which leaves no unhandled rejection', async () => {
    during(setSessionProvider(() => Promise.reject(new Error('late'))));
    expect(misuseOf(syncAction(auth()))).toBe(
      'act is synchronous, but the session provider returned a promise. ' +
        'Make it async, or call it inside withAuthContext(await getAuthContext(), ...).',
    );
    await tick();
  });

  test('a provider that answers with a token, which the message does not repeat', () => {
    during(setSessionProvider(() => 'secret-token' as never));
    expect(misuseOf(syncAction(auth()))).toBe(
      'The answer of the session provider is a string. It must be { user, session }, or null for a caller who is signed out.',
    );
  });

  test('bad arguments', () => {
    expect(misuseOf(() => setSessionProvider(undefined as never))).toBe(
      'The argument of setSessionProvider must be a function, but is undefined.',
    );
    expect(misuseOf(() => withAuthContext(Promise.resolve(user('ann')) as never, () => {}))).toBe(
      'The context of withAuthContext is a promise. Await it first.',
    );
    expect(misuseOf(() => withAuthContext(user('ann'), Promise.resolve() as never))).toBe(
      'The second argument of withAuthContext must be a function, but is a promise.',
    );
  });
});
