import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from './checkout';
import { run } from './run';

/** Fills `folder` as a fresh clone would, but with the files as they are on disk, committed or not. */
export function copyCheckout(folder: string): void {
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: checkout });
  for (const file of files.split('\0')) {
    if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(folder, file));
  }
}
