import { execFileSync } from 'node:child_process';

/** Stryker's ranges, `file:from-to`, for the lines of `files` that are new or changed since a commit. */
export function linesChangedSince(commit, files) {
  const options = { encoding: 'utf8', maxBuffer: 2 ** 28 };
  const diff = execFileSync('git', ['diff', '--find-renames=30%', '--unified=0', '--no-prefix', commit, '--'], options);
  const ranges = [];
  let file;
  for (const line of diff.split('\n')) {
    if (line.startsWith('+++ ')) file = line.slice(4);
    const [, from, count = '1'] = /^@@ \S+ \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
    if (from && count !== '0' && files.has(file)) ranges.push(`${file}:${from}-${Number(from) + Number(count) - 1}`);
  }
  return ranges;
}
