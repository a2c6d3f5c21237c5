import * as proviso from 'proviso';
import * as extend from 'proviso/extend';
import * as http from 'proviso/http';

type Next = typeof import('proviso/next');

// Only `proviso/next` is loaded again for each installation.
jest.doMock('proviso', () => proviso);
jest.doMock('proviso/extend', () => extend);
jest.doMock('proviso/http', () => http);

const working = () => ({ unstable_rethrow() {} });
const failing = (error: unknown) => (): never => {
  throw error;
};
const missing = (name: string) =>
  Object.assign(new Error(`Cannot find module '${name}'`), { code: 'MODULE_NOT_FOUND' });
const signedOut = failing(new proviso.ContractError('Sign in', { code: 'OUT', category: 'authentication' }));

function loadWith(navigation: () => unknown): Next {
  let loaded!: Next;
  jest.doMock('next/navigation', navigation, { virtual: true });
  jest.isolateModules(() => void (loaded = jest.requireActual<Next>('proviso/next')));
  return loaded;
}

afterEach(() => jest.restoreAllMocks());

describe('loading', () => {
  test('goes on without Next.js', async () => {
    const { createServerAction } = loadWith(failing(missing('next/navigation')));
    expect(await createServerAction(signedOut)()).toEqual({ success: false, error: 'Sign in', code: 'OUT' });
  });

  test.each([
    ['lacks a module of its own', missing('react')],
    ['is broken', new SyntaxError('Unexpected token in next/navigation')],
    ['fails without a message', { code: 'MODULE_NOT_FOUND' }],
  ])('fails with the error of a Next.js that %s', async (_, error) => {
    await expect((async () => loadWith(failing(error)))()).rejects.toBe(error);
  });
});

test('an interrupted prerender passes, though Next.js 15 does not rethrow it', async () => {
  const interrupted = Object.assign(new Error('Interrupted'), { digest: 'NEXT_PRERENDER_INTERRUPTED' });
  const action = loadWith(working).createServerAction(failing(new Error('Query', { cause: interrupted })));
  await expect(action()).rejects.toBe(interrupted);
});

test('the router gets the status of the refusal where the version of Next.js cannot be read', async () => {
  jest.doMock('next/package.json', failing(missing('next/package.json')), { virtual: true });
  const route = loadWith(working).withContractRoute(signedOut, { loginPath: '/login' });
  const response = await route(
    new Request('https://shop.example', { method: 'POST', headers: { 'next-action': 'a' } }),
  );
  expect([response.status, response.headers.get('x-action-redirect')]).toEqual([401, '/login;push']);
});

describe('the redirect of a route handler', () => {
  const { withContractRoute } = loadWith(working);
  const route = withContractRoute(signedOut, { loginPath: '/login' });
  const page = () => new Request('https://shop.example/orders', { headers: { accept: 'text/html' } });
  const headersFor = async (request: Request) => Object.fromEntries((await route(request)).headers);

  test('is never cached, and needs no request of Next.js', async () => {
    expect(await headersFor(page())).toEqual({ location: '/login', 'cache-control': 'no-store' });
  });

  test('has the basePath of the build, which its request has lost', async () => {
    jest.replaceProperty(process, 'env', { ...process.env, __NEXT_ROUTER_BASEPATH: '/shop' });
    const request = Object.assign(page(), { nextUrl: { pathname: '/orders', basePath: '' } });
    expect((await headersFor(request)).location).toBe('/shop/login');
  });

  test('has no basePath where the environment cannot be read', async () => {
    const get = failing(new Error('No access to the environment'));
    jest.replaceProperty(process, 'env', Object.defineProperty({ ...process.env }, '__NEXT_ROUTER_BASEPATH', { get }));
    expect((await headersFor(page())).location).toBe('/login');
  });
});

test('a malformed wwwAuthenticate is traced to the wrapper that was given it', async () => {
  const { withContractRoute } = loadWith(working);
  await expect((async () => withContractRoute(signedOut, { wwwAuthenticate: '' }))()).rejects.toMatchObject({
    cause: { message: 'The options of withContractRoute were being checked' },
  });
});
