import { get, type IncomingMessage } from 'node:http';
import { hasBrowser } from '../next-app/e2e/browser';
import type { Variant } from '../next-app/e2e/deploy';
import { useSite } from './next-app/site';

// A gate in front of every path would hide a wrong redirect, by sending that on to the login page too.
const behindProxy = { basePath: '/shop', matcher: '/lab' } as const;

const variants: [string, Variant, number][] = [
  ['Next.js 16', { ...behindProxy, bundler: 'turbopack', gate: 'proxy.ts', hostname: '127.0.0.1' }, 401],
  // Bound to 127.0.0.1, this release rewrites the host in every redirect of middleware to localhost.
  ['Next.js 15.3', { ...behindProxy, bundler: 'webpack', gate: 'middleware.ts', next15: true }, 303],
];

/** `fetch` does not let its caller set `Host`. */
function ask(url: string, headers: Record<string, string>): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    get(url, { headers, agent: false }, (response) => resolve(response.resume())).on('error', reject);
  });
}

(hasBrowser() ? describe : describe.skip).each(variants)('%s with a basePath', (_, variant, actionStatus) => {
  const site = useSite(variant);

  describe.each([
    ['Host', { host: 'shop.example' }],
    ['X-Forwarded-Host', { 'x-forwarded-host': 'shop.example', 'x-forwarded-proto': 'https' }],
  ])('behind a proxy that sets %s', (_, headers) => {
    test.each(['/lab', '/outside/node', '/outside/edge'])('%s redirects within the public site', async (path) => {
      const response = await ask(site.url + path, { accept: 'text/html', ...headers });
      expect([response.statusCode, response.headers.location]).toEqual([307, '/shop/login']);
    });
  });

  test('an action that the gate refuses leads straight to the login page', async () => {
    const page = await site.visit('/lab');
    await page.context().clearCookies();
    const answered = page.waitForResponse((response) => response.request().method() === 'POST');
    await page.getByRole('button', { name: 'Multiply' }).click();
    expect((await answered).status()).toBe(actionStatus);
    await page.getByRole('heading', { name: 'Sign in' }).waitFor();
    expect(page.url()).toBe(`${site.url}/login`);
  });

  test('an action that refuses for itself leads there too', async () => {
    const page = await site.visit('/profile');
    await page.context().clearCookies();
    await page.locator('main form').getByRole('button').click();
    await page.getByRole('heading', { name: 'Sign in' }).waitFor();
    expect(page.url()).toBe(`${site.url}/login`);
  });

  test('a prerender that is given up is not audited as a success, and the route stays dynamic', async () => {
    expect(new Set(site.deployment.buildLog.match(/audit: visit \w+/g))).toEqual(new Set(['audit: visit error']));
    const response = await fetch(`${site.url}/outside/prerendered`, { headers: { 'user-agent': 'visitor' } });
    expect(await response.json()).toBe('visitor');
    await site.logged('audit: visit success');
  });

  test("the bailout of dynamic = 'error' reaches Next.js", async () => {
    const response = await fetch(`${site.url}/outside/static/1`);
    expect([response.status, await response.text()]).toEqual([500, expect.not.stringContaining('INTERNAL_ERROR')]);
    await site.logged('with `dynamic = "error"` couldn');
  });
});
