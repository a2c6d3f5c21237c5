import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type Cookie, type Locator, type Page } from 'playwright-core';

export type { Browser, Cookie };

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find(existsSync);

/** Whether browser tests can run. Where they cannot it says so, and in CI it throws. */
export function hasBrowser(): boolean {
  if (executablePath) return true;
  if (process.env.CI) throw new Error('Chromium is not on PATH, and CI must run the Next.js tests.');
  process.stderr.write('SKIPPED: the Next.js tests need Chromium on PATH (apt-get install chromium).\n');
  return false;
}

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/** Opens `url`, and waits until React has taken the page over. */
export async function open(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await page.locator('next-route-announcer').waitFor({ state: 'attached' });
}

export async function signIn(page: Page, url: string, user: 'alice' | 'bob'): Promise<void> {
  await page.goto(`${url}/login`);
  await page.getByLabel('E-mail address').fill(`${user}@example.com`);
  await page.getByLabel('Password').fill('proviso');
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByRole('heading', { name: 'Your notes' }).waitFor();
}

/** Presses a form's button, and returns what the form says once the server has answered. */
export async function submit(page: Page, button: string): Promise<string> {
  const answered = page.waitForResponse((response) => response.request().method() === 'POST');
  await page.getByRole('button', { name: button, exact: true }).click();
  await answered;
  return page.locator('form footer p').innerText();
}

export function alertOn(page: Page): Promise<string> {
  return page.locator('main').getByRole('alert').innerText();
}

/** The message that a screen reader ties to this field. */
export function errorOf(field: Locator): Promise<string | undefined> {
  return field.evaluate((input) => document.getElementById(input.getAttribute('aria-describedby') ?? '')?.textContent);
}

/** Saves a picture of the page in the folder that `SCREENSHOTS` names, if it names one. */
export async function screenshot(page: Page, name: string): Promise<void> {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}
