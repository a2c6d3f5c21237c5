import { existsSync, readdirSync } from 'node:fs';
import { checkout, read } from '../harness/checkout';
import { copyCheckout } from '../harness/clone';
import { useProject } from '../harness/project';

const [, pinned] = /^npx -y (pnpm@\S+) demo\b/m.exec(read(checkout, 'README.md'))!;
const clone = useProject((project) => copyCheckout(project.folder));
const pnpm = (...args: string[]) => clone().run('npx', ['-y', pinned!, ...args]);
const packages = () => readdirSync(clone().path('node_modules/.pnpm'));

test("the README's demo installs at most 250 MB, a later command adds to that, and nothing is pruned", () => {
  expect(pnpm('demo')).toContain('stays within the overdraft');
  const kilobytes = parseInt(clone().run('du', ['-sk', '.']));
  expect(kilobytes * 1024).toBeLessThan(250e6);

  const stryker = clone().path('packages/mutation/node_modules/@stryker-mutator/core/package.json');
  expect(existsSync(stryker)).toBe(false);
  // Only Stryker itself can refuse the option.
  expect(() => pnpm('mutation', 'none.ts', '--stop-here')).toThrow("unknown option '--stop-here'");

  const before = packages();
  pnpm('demo');
  expect(packages()).toEqual(before);
  expect(existsSync(stryker)).toBe(true);
}, 600_000);
