import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { checkout } from './checkout';
import { installed } from './project';

const suffix = process.platform === 'win32' ? '.exe' : '';

const nodes: Record<22 | 24, { binary: string }> = createRequire(__filename)(join(checkout, 'scripts/nodes.cjs'));

export function nodeBinary(major: 22 | 24): string | undefined {
  const { binary } = nodes[major];
  return existsSync(binary) ? binary : undefined;
}

// The install scripts of these two stay off, so the binary is taken from the platform package beside each.
function platformBinary(name: string, scope: string, path: string): string | undefined {
  const packages = join(installed(name)!, '..', scope);
  if (!existsSync(packages)) return undefined;
  return readdirSync(packages)
    .map((platform) => join(packages, platform, path + suffix))
    .find((binary) => existsSync(binary));
}

export const bun = platformBinary('bun', '@oven', 'bin/bun');
export const deno = platformBinary('deno', '@deno', 'deno');

export const chromium = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name + suffix)))
  .find((binary) => existsSync(binary));

/** A test that needs a program. Without the program it is skipped aloud, or fails if `CI` is set. */
export function testWith(binary: string | undefined, name: string, body: (binary: string) => unknown): void {
  if (binary === undefined && !process.env.CI) {
    process.stderr.write(`Skipped, because its program is not installed: ${name}\n`);
    return test.skip(name, () => {});
  }
  test(name, async () => {
    if (binary === undefined) throw new Error('The program for this test is not installed, and CI may not skip it.');
    await body(binary);
  });
}
