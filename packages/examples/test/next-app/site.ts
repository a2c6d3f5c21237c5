import { setTimeout } from 'node:timers/promises';
import { launchBrowser, open, signIn, type Browser, type Cookie } from '../../next-app/e2e/browser';
import { BUILD_TIMEOUT_MS, deploy, type Deployment, type Variant } from '../../next-app/e2e/deploy';

export type Site = ReturnType<typeof useSite>;

/** One production build and one browser, for all the tests of the enclosing `describe`. */
export function useSite(variant: Variant) {
  let deployment: Deployment;
  let browser: Browser;
  // Signing in is rate-limited, so each user does it once.
  const sessions = new Map<string, Cookie[]>();

  beforeAll(async () => {
    deployment = await deploy(variant);
    browser = await launchBrowser();
  }, BUILD_TIMEOUT_MS + 60_000);

  afterEach(() => Promise.all(browser?.contexts().map((context) => context.close()) ?? []));
  afterAll(() => Promise.all([browser?.close(), deployment?.stop()]));

  const newPage = (javaScriptEnabled = true) =>
    browser.newPage({ javaScriptEnabled, viewport: { width: 900, height: 640 } });

  return {
    get url() {
      return deployment.url;
    },
    get deployment() {
      return deployment;
    },
    newPage,
    log: () => deployment.serverLog(),

    /** The log and the response travel apart, so either may come first. */
    async logged(text: string) {
      for (let tries = 0; tries < 300 && !deployment.serverLog().includes(text); tries++) await setTimeout(100);
      expect(deployment.serverLog()).toContain(text);
    },

    /** A page at `path`, for a user who is signed in. */
    async visit(path: string, user: 'alice' | 'bob' = 'alice', javaScript = true) {
      const page = await newPage(javaScript);
      const session = sessions.get(user);
      if (session) await page.context().addCookies(session);
      else await signIn(page, deployment.url, user);
      sessions.set(user, await page.context().cookies());
      await (javaScript ? open(page, deployment.url + path) : page.goto(deployment.url + path));
      return page;
    },
  };
}
