import type * as Conditions from 'proviso/conditions';
import type * as Fixtures from './fixtures';

// As in a browser. Jest gives each test file a `process` of its own, and the package looks when it is loaded.
Object.assign(process, { getBuiltinModule: undefined });
const { auth, getAuthContext, setSessionProvider } = jest.requireActual<typeof Conditions>('proviso/conditions');
const { as, asyncAction, during, fail, misuseOf, rejectionOf, syncAction, thrownBy, tick, usage, user } =
  jest.requireActual<typeof Fixtures>('./fixtures');

const whoAmI = async () => (await getAuthContext()).user?.id;

describe('success', () => {
  test('withAuthContext covers synchronous code, and nests', async () => {
    expect(as('ann', syncAction(auth()))).toBe('done');
    expect(await Promise.all(as('ann', () => [as('bob', whoAmI), whoAmI()]))).toEqual(['bob', 'ann']);
  });

  test('interleaved calls that are each wrapped directly see their own user', async () => {
    const act = asyncAction([auth(), () => tick().then(() => true), auth()], whoAmI);
    expect(await Promise.all(['ann', 'bob'].map((id) => as(id, act)))).toEqual(['ann', 'bob']);
  });

  test('the provider serves again once the scopes have settled, however they did', async () => {
    during(setSessionProvider(async () => user('cy')));
    const error = new Error();
    await as('ann', tick);
    expect(await rejectionOf(as('ann', () => Promise.reject(error)))).toBe(error);
    expect(await asyncAction(auth(), whoAmI)()).toBe('cy');
  });
});

describe('misuse', () => {
  test("after an await, a call gets neither another scope's user nor the provider's", async () => {
    during(setSessionProvider(() => user('root', 'admin')));
    const late = () => tick().then(syncAction(auth()));
    const errors = await Promise.all(['ann', 'bob'].map((id) => rejectionOf(as(id, late))));
    expect(errors.map(usage)).toEqual(
      Array(2).fill(
        'act cannot tell who is calling: this runtime has no AsyncLocalStorage, so withAuthContext ends at the ' +
          'first await. Put withAuthContext directly around each call, or use only a session provider.',
      ),
    );
  });

  test('a scope ends with its function, also if that throws', () => {
    thrownBy(() => as('ann', fail(new Error())));
    expect(misuseOf(syncAction(auth()))).toMatch(/^act needs to know who is calling/);
  });
});
