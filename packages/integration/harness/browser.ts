import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromium, type Browser, type Page } from 'playwright-core';

const page = `<!doctype html>
<link rel="icon" href="data:,">
<script src="/policy.js"></script>
<script src="/bundle.js"></script>`;

// Tries `eval` once, to show that the policy is in force. A second report would be the bundle's, even if it caught the error.
const policyProbe = `
  globalThis.blocked = [];
  addEventListener('securitypolicyviolation', (event) => blocked.push(new URL(event.sourceFile).pathname));
  try { eval('1'); } catch {}`;

function launch(executablePath: string): Promise<Browser> {
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

async function open(tab: Page, url: string): Promise<string> {
  const firstLog = new Promise<string>((resolve, reject) => {
    tab.on('console', (message) => message.type() === 'log' && resolve(message.text()));
    tab.on('pageerror', reject);
    setTimeout(() => reject(new Error(`${url} logged nothing.`)), 25_000).unref();
    tab.on(
      'response',
      (response) => response.status() >= 400 && reject(new Error(`${response.status()} for ${response.url()}`)),
    );
  });
  const [logged] = await Promise.all([firstLog, tab.goto(url)]);
  return logged;
}

export interface Visit {
  /** The first line that the bundle logged. */
  readonly logged: string;
  /** The scripts that the policy stopped from doing something. */
  readonly blocked: string[];
}

/** Runs a bundle in Chromium, under a content security policy that forbids `eval`. */
export async function visit(executablePath: string, bundle: string): Promise<Visit> {
  const files: Record<string, string> = { '/': page, '/policy.js': policyProbe, '/bundle.js': bundle };
  const browser = await launch(executablePath);
  const server = createServer(({ url }, response) => {
    response.setHeader('content-security-policy', "script-src 'self'");
    response.setHeader('content-type', `text/${url === '/' ? 'html' : 'javascript'}; charset=utf-8`);
    response.end(files[url!]);
  });
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const tab = await browser.newPage();
    const logged = await open(tab, `http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    return { logged, blocked: await tab.evaluate<string[]>('blocked') };
  } finally {
    await browser.close();
    server.close();
  }
}

/** What the page at `url` logs first, in Chromium. An error in the page fails the visit. */
export async function firstLogAt(executablePath: string, url: string): Promise<string> {
  const browser = await launch(executablePath);
  try {
    return await open(await browser.newPage(), url);
  } finally {
    await browser.close();
  }
}
