import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Variant } from '../../next-app/e2e/deploy';
import type { Site } from './site';

// Webpack's own runtime looks for the global object with `Function("return this")`.
const GENERATED_CODE = /(?<![\w$.])(?:Function|eval)\((?!"return this").{0,80}/g;

/** The wrapper as `proxy.ts` or `middleware.ts`. The lab page has no guard of its own, so only the gate refuses it. */
export function testGate(site: Site, { gate }: Variant) {
  test('the build has no complaint about Proviso', () => {
    expect(site.deployment.buildLog).not.toMatch(/node_modules\/proviso|reflect-metadata|not supported|Dynamic Code/i);
  });

  test(`it runs on ${gate === 'proxy.ts' ? 'Node.js' : 'the edge runtime, with no generated code'}`, () => {
    const output = join(site.deployment.folder, '.next');
    const read = (file: string) => readFileSync(join(output, file), 'utf8');
    const edgeFiles: string[] = JSON.parse(read('server/middleware-manifest.json')).middleware['/']?.files ?? [];
    if (gate === 'proxy.ts') {
      expect([edgeFiles, existsSync(join(output, 'server/middleware.js'))]).toEqual([[], true]);
    } else {
      const bundle = edgeFiles.map(read).join('\n');
      expect(bundle).toContain('AUTHENTICATION_REQUIRED');
      expect(bundle.match(GENERATED_CODE)).toBeNull();
      // The pages of the same build run on Node.js, and do get the fast path.
      const scripts = readdirSync(output, { recursive: true, encoding: 'utf8' }).filter((file) =>
        /^server.*\.js$/.test(file),
      );
      expect(scripts.flatMap((file) => read(file).match(GENERATED_CODE) ?? [])).toContainEqual(
        expect.stringContaining('scope'),
      );
    }
  });

  test('a signed-out visitor lands on the login page, which does not redirect', async () => {
    const page = await site.newPage();
    const response = await page.goto(`${site.url}/lab?next=//other.example`);
    expect([page.url(), response?.status()]).toEqual([`${site.url}/login`, 200]);
    expect(response?.request().redirectedFrom()?.redirectedFrom()).toBeNull();
  });

  test('the redirect does not follow a forwarded host', async () => {
    const headers = { accept: 'text/html', 'x-forwarded-host': 'other.example' };
    const response = await fetch(`${site.url}/lab`, { headers, redirect: 'manual' });
    expect(new URL(response.headers.get('location')!, site.url).href).toBe(`${site.url}/login`);
  });

  test('any other client gets the problem', async () => {
    const response = await fetch(`${site.url}/lab`, { headers: { cookie: 'session=not-a-token' } });
    expect([response.status, response.headers.get('content-type'), (await response.json()).code]).toEqual([
      401,
      'application/problem+json',
      'AUTHENTICATION_REQUIRED',
    ]);
  });

  test('a user who signs in is let through, to pages and to route handlers', async () => {
    const page = await site.visit('/lab');
    expect(await page.getByRole('heading').innerText()).toBe('Lab');
    const response = await page.goto(`${site.url}/api/notes/groceries`);
    expect(await response?.json()).toMatchObject({ title: 'Groceries' });
  });

  test.each([
    ['an action', true],
    ['a form without JavaScript', false],
  ])('%s leads to the login page once the session has ended', async (_, javaScript) => {
    const page = await site.visit('/lab', 'alice', javaScript);
    await page.context().clearCookies();
    await page.getByRole('button', { name: 'Multiply' }).click();
    await page.getByRole('heading', { name: 'Sign in' }).waitFor();
    expect(page.url()).toBe(`${site.url}/login`);
  });
}
