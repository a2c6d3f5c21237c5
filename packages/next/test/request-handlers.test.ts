import { manifest, navigation, NextRequest, notFoundSignal } from './real-next';
import { ContractError, ContractUsageError, type Category } from 'proviso';
import { createServerAction, withContractMiddleware, withContractRoute } from 'proviso/next';

const installed = { ...manifest };
afterEach(() => void Object.assign(manifest, installed));

const refusing = (category: Category) => (): Response => {
  throw new ContractError('No', { code: 'NO', category, details: { retryAfterMs: 1500 } });
};
const signedOut = refusing('authentication');
const options = { loginPath: '/login' };
const html = { accept: 'text/html,*/*' };
const page = (path: string, init?: object) =>
  new NextRequest(`https://shop.example${path}`, { headers: html, ...init });
const outcome = (response?: Response) => [response?.status, response?.headers.get('location')];

describe.each([
  ['withContractMiddleware', withContractMiddleware as typeof withContractRoute],
  ['withContractRoute', withContractRoute],
])('%s', (name, wrap) => {
  // Next.js takes the origin off the redirects of middleware only.
  const origin = name === 'withContractMiddleware' ? 'https://shop.example' : '';

  test('passes the arguments and the response on', async () => {
    const [request, response] = [page('/'), new Response()];
    const handler = jest.fn((_request: Request, _context: object) => response);
    expect(await wrap(handler)(request, { params: 1 })).toBe(response);
    expect(handler).toHaveBeenCalledWith(request, { params: 1 });
  });

  test('answers a refusal with the problem, and tells onError', async () => {
    const onError = jest.fn();
    const response = await wrap(refusing('rate-limit'), { ...options, onError })(page('/'));
    const body = { type: 'about:blank', title: 'Too Many Requests', status: 429, detail: 'No', code: 'NO' };
    expect([response.status, Object.fromEntries(response.headers), await response.json()]).toEqual([
      429,
      { 'cache-control': 'no-store', 'content-type': 'application/problem+json', 'retry-after': '2' },
      body,
    ]);
    expect(onError.mock.calls).toEqual([[expect.any(ContractError), expect.objectContaining({ body })]]);
  });

  test('sends wwwAuthenticate with a 401, and refuses a malformed one at once', async () => {
    const response = await wrap(signedOut, { wwwAuthenticate: 'Bearer realm="api"' })(page('/'));
    expect([response.status, response.headers.get('www-authenticate')]).toEqual([401, 'Bearer realm="api"']);
    expect(() => wrap(signedOut, { wwwAuthenticate: 'realm="api"' })).toThrow(ContractUsageError);
  });

  test('lets signals through', async () => {
    await expect(wrap(() => navigation.notFound())(page('/'))).rejects.toMatchObject(notFoundSignal);
  });

  test.each([
    ['a page', {}, 307],
    ['a link that the router follows', { headers: { 'next-url': '/' } }, 307],
    ['data of the pages router', { headers: { 'x-nextjs-data': '1' } }, 307],
    ['a form without JavaScript', { method: 'POST' }, 303],
  ])('redirects a signed-out request for %s', async (_, init, status) => {
    const response = await wrap(signedOut, options)(page('/orders?next=//other.example', init));
    expect(outcome(response)).toEqual([status, `${origin}/login`]);
  });

  test('does not redirect an API client, a user who is signed in, or anyone without a loginPath', async () => {
    expect(outcome(await wrap(signedOut, options)(page('/api', { headers: {} })))).toEqual([401, null]);
    expect(outcome(await wrap(refusing('authorization'), options)(page('/admin')))).toEqual([403, null]);
    expect(outcome(await wrap(signedOut)(page('/orders')))).toEqual([401, null]);
  });

  test('keeps the basePath, and the query of loginPath', async () => {
    const request = page('/shop/orders', { nextConfig: { basePath: '/shop' } });
    const response = await wrap(signedOut, { loginPath: '/login?why=expired' })(request);
    expect(outcome(response)).toEqual([307, `${origin}/shop/login?why=expired`]);
  });

  test.each([
    ...['', 'login', 'https://other.example', 'javascript:alert(1)', '//other.example', '/\\other.example'],
    ...['/\t/other.example', '/.//other.example', '/a/..//other.example', '/%2e//other.example', '/a\r\nb: c'],
  ])('does not take %j as loginPath', (loginPath) => {
    const error = (wrapper: string) =>
      new ContractUsageError(
        `The loginPath of ${wrapper} must be a path on this site, such as '/login', but is '${JSON.stringify(loginPath).slice(1, -1)}'.`,
      );
    expect(() => wrap(signedOut, { loginPath })).toThrow(error(name));
    expect(() => createServerAction(signedOut, { loginPath })).toThrow(error('createServerAction'));
  });
});

describe('at loginPath', () => {
  test.each([
    ['/login', '/login?a=1', {}],
    ['/login', '/login/', {}],
    ['/login/?why=expired', '/login', {}],
    ['/', '/', {}],
    ['/вход', '/вход', {}],
    ['/login', '/shop/login', { basePath: '/shop' }],
    ['/login', '/de/login', { i18n: { locales: ['en', 'de'], defaultLocale: 'en' } }],
  ])('%s, asked for as %s, does not loop', async (loginPath, path, nextConfig) => {
    expect(await withContractMiddleware(signedOut, { loginPath })(page(path, { nextConfig }))).toBeUndefined();
    expect(outcome(await withContractRoute(signedOut, { loginPath })(page(path, { nextConfig })))).toEqual([401, null]);
  });

  test.each(['/login-history', '/login/admin', '/admin/login'])('%s is not let through', async (path) => {
    expect((await withContractMiddleware(signedOut, options)(page(path)))?.status).toBe(307);
  });

  test('other refusals stand', async () => {
    expect((await withContractMiddleware(refusing('rate-limit'), options)(page('/login')))?.status).toBe(429);
  });
});

test('a Server Action is refused, and the router is told where to go', async () => {
  const request = page('/orders', { method: 'POST', headers: { 'next-action': 'a1', 'next-url': '/orders' } });
  const response = await withContractMiddleware(signedOut, options)(request);
  expect([response?.status, response?.headers.get('x-action-redirect')]).toEqual([401, '/login;push']);
});

test('the router is not told the basePath, which it adds itself, nor a semicolon, at which it cuts', async () => {
  const init = { method: 'POST', headers: { 'next-action': 'a1' }, nextConfig: { basePath: '/shop' } };
  const response = await withContractMiddleware(signedOut, { loginPath: '/login?a=1;2' })(page('/shop/orders', init));
  expect(response?.headers.get('x-action-redirect')).toBe('/login?a=1%3B2;push');
});

test.each([
  ['15.0.0', 303],
  ['15.3.9', 303],
  ['15.4.0', 401],
  ['15.10.1', 401],
  ['16.1.0', 401],
])('the router of Next.js %s gets the problem with status %i', async (version, status) => {
  Object.assign(manifest, { version });
  const request = page('/orders', { method: 'POST', headers: { 'next-action': 'a1' } });
  const response = await withContractMiddleware(signedOut, options)(request);
  expect([...outcome(response), response?.headers.get('x-action-redirect')]).toEqual([status, null, '/login;push']);
  expect(await response?.json()).toMatchObject({ status: 401, code: 'NO' });
});
