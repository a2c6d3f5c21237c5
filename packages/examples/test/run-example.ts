import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** What `pnpm example <name>/main.ts` prints. */
export function runExample(name: string): string {
  return execFileSync(process.execPath, [require.resolve('tsx/cli'), `${name}/main.ts`], {
    cwd: join(__dirname, '..'),
    encoding: 'utf8',
  });
}
