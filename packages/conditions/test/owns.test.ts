import { contract, getContracts, withContract } from 'proviso';
import { getAuthContext, owns, setResourceProvider, validates, withAuthContext } from 'proviso/conditions';
import { z } from 'zod';
import {
  as,
  asyncAction,
  codeOf,
  during,
  misuseOf,
  refusal,
  rejectionOf,
  settle,
  syncAction,
  thrownBy,
  user,
} from './fixtures';

const owners = new Map<unknown, unknown>([
  ['a', 'ann'],
  ['b', 'bob'],
  [0, 'ann'],
  [' b', 'ann'],
  ['1', 'ann'],
]);
const find = (id: unknown) => (owners.has(id) ? { id, userId: owners.get(id) as string } : null);

describe('success', () => {
  test.each(['a', 0])('admits the owner of %p, and tells the provider who asks', async (documentId) => {
    const provider = jest.fn(async (id) => find(id));
    during(setResourceProvider(provider));
    expect(await as('ann', () => asyncAction(owns('documentId'))({ documentId }))).toBe('done');
    expect(provider.mock.calls).toEqual([[documentId, { field: 'documentId', contractName: 'act' }]]);
  });

  test('load wins over the provider, gets the call record, and may be synchronous', () => {
    during(setResourceProvider(() => null));
    class Shelf {
      find = find;
      @contract({ requires: owns('id', { load: (id, { self }) => self.find(id) }) })
      read(input: { id: string }) {
        return input.id;
      }
    }
    expect(as('ann', () => new Shelf().read({ id: 'a' }))).toBe('a');
  });

  test('exceptRole passes without loading', () => {
    const load = jest.fn(find);
    const act = syncAction(owns('id', { load, exceptRole: 'admin' }));
    expect(withAuthContext(user('cy', 'admin'), () => act({ id: 'a' }))).toBe('done');
    expect(load).not.toHaveBeenCalled();
  });

  test('checks the parsed id, and the body gets the identity', async () => {
    const act = asyncAction([validates(z.object({ id: z.string().trim() })), owns('id', { load: find })], () =>
      getAuthContext(),
    );
    expect(await as('ann', () => act({ id: ' a ' }))).toEqual(user('ann'));
  });

  test('a later schema may copy the input, and give the same id another type', () => {
    const act = syncAction(
      [owns('id', { load: find }), validates(z.object({ id: z.coerce.number() }))],
      ({ id }) => id,
    );
    expect(as('ann', () => act({ id: '1' }))).toBe(1);
  });

  test('two fields are checked apart', () => {
    const act = syncAction([owns('from', { load: find }), owns('to', { load: find })]);
    expect(['1', 'b'].map((to) => codeOf(() => as('ann', () => act({ from: 'a', to }))))).toEqual([
      'done',
      'OWNERSHIP_DENIED',
    ]);
  });

  test('a generator may change its own input between steps', () => {
    const pages = withContract(
      function* (input: { id: string }) {
        yield (input.id = 'next');
        yield 'last';
      },
      { name: 'pages', requires: owns('id', { load: find }) },
    );
    expect(as('ann', () => [...pages({ id: 'a' })])).toEqual(['next', 'last']);
  });

  test('describes itself', () => {
    expect(
      getContracts(syncAction([owns('id'), owns('id', { exceptRole: 'admin' })])).members[0]!.requires,
    ).toMatchObject([
      { guard: 'owns', source: "owns('id')", details: { field: 'id' } },
      { source: "owns('id', { exceptRole: 'admin' })", details: { field: 'id', exceptRole: 'admin' } },
    ]);
  });
});

describe('violation', () => {
  test.each([
    { userId: 'bob' },
    { userId: 'Ann' },
    { userId: ['ann'] },
    { userId: null },
    {},
    null,
    undefined,
    true,
    'ann',
  ])('the resource %j is refused like any other', (resource) => {
    const act = syncAction(owns('id', { load: () => resource as never }));
    const error = thrownBy(() => as('ann', () => act({ id: 'x' })));
    expect(refusal(error)).toEqual({
      code: 'OWNERSHIP_DENIED',
      category: 'authorization',
      reason: 'The resource does not exist or is not yours',
      details: { field: 'id' },
    });
    expect(error.message).toBe(
      'Precondition of act failed: The resource does not exist or is not yours\n  owns(\'id\')\n  input = { id: "x" }',
    );
  });

  test("the user 1 is not the user '1'", () => {
    const act = syncAction(owns('id', { load: () => ({ userId: '1' }) }));
    expect(codeOf(() => as(1, () => act({ id: 'x' })))).toBe('OWNERSHIP_DENIED');
  });

  test.each([{}, { exceptRole: 'support' }])('with %j an admin is not exempt', (options) => {
    const act = syncAction(owns('id', { load: find, ...options }));
    const roles = user('cy', 'admin', undefined);
    expect(codeOf(() => withAuthContext(roles, () => act({ id: 'a' })))).toBe('OWNERSHIP_DENIED');
  });

  const ids = [undefined, null, '', NaN, Infinity, true, ['a'], { not: '' }];
  test.each([undefined, null, 'a', ...ids.map((id) => ({ id }))])('refuses the input %j before loading', (input) => {
    const load = jest.fn(find);
    const act = syncAction(owns('id', { load, exceptRole: 'admin' }));
    expect(refusal(thrownBy(() => withAuthContext(user('ann', 'admin'), () => act(input))))).toEqual({
      code: 'MISSING_RESOURCE_ID',
      category: 'validation',
      reason: 'id must be a non-empty string or a finite number',
      details: { field: 'id' },
    });
    expect(load).not.toHaveBeenCalled();
  });

  test.each([
    [null, 'AUTHENTICATION_REQUIRED'],
    [user(undefined, 'admin'), 'AUTHENTICATION_REQUIRED'],
    [{ ...user('ann', 'admin'), session: { expiresAt: 0 } }, 'SESSION_EXPIRED'],
  ])('%j owns nothing, also without auth', (context, code) => {
    const act = syncAction(owns('id', { load: () => null, exceptRole: 'admin' }));
    expect(codeOf(() => withAuthContext(context, () => act({ id: 'a' })))).toBe(code);
  });

  test('signing out during the load does not make a missing resource match', async () => {
    const context: { user: { id: string } | null } = { user: { id: 'ann' } };
    const act = asyncAction(owns('id', { load: async () => (context.user = null) }));
    expect(await settle(withAuthContext(context, () => act({ id: 'a' })))).toBe('OWNERSHIP_DENIED');
  });

  test('an error from the provider ends the call', async () => {
    const error = new Error('down');
    const body = jest.fn();
    during(setResourceProvider(() => Promise.reject(error)));
    expect(await rejectionOf(as('ann', () => asyncAction(owns('id'), body)({ id: 'a' })))).toBe(error);
    expect(body).not.toHaveBeenCalled();
  });
});

describe('misuse', () => {
  test("a later schema that turns the checked id into someone else's", () => {
    const body = jest.fn();
    const act = syncAction([owns('id', { load: find }), validates(z.object({ id: z.string().trim() }))], body);
    expect(misuseOf(() => as('ann', () => act({ id: ' b' })))).toBe(
      "id changed after owns('id') on act had checked it. " +
        'Put validates before owns, and leave the input alone while the call runs.',
    );
    expect(body).not.toHaveBeenCalled();
  });

  test('no way to load', () => {
    expect(misuseOf(() => as('ann', () => syncAction(owns('id'))({ id: 'a' })))).toBe(
      "owns('id') on act cannot find resources. Call setResourceProvider at start-up, or give it a load option.",
    );
  });

  test.each([
    [() => owns(''), "The field of owns must be a non-empty string, but is ''."],
    [() => owns('id', find as never), 'owns: the options must be an object, but are a function.'],
    [
      () => owns('id', { loader: find } as never),
      "owns: there is no option 'loader'. The options are load, exceptRole.",
    ],
    [() => owns('id', { load: undefined }), 'The load option of owns must be a function, but is undefined.'],
    [() => owns('id', { exceptRole: '' }), "The exceptRole option of owns must be a non-empty string, but is ''."],
    [() => setResourceProvider(null as never), 'The argument of setResourceProvider must be a function, but is null.'],
  ])('bad arguments %#', (make, message) => expect(misuseOf(make)).toBe(message));

  test('after the body', () => {
    const define = () => withContract((_input: { id: string }) => {}, { name: 'act', ensures: owns('id') });
    expect(misuseOf(define)).toMatch(/owns.*requires/s);
  });
});
