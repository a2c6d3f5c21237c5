import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';
import { linesChangedSince } from './changed-lines.mjs';
import { LIBRARY } from './library.mjs';

const { values, positionals } = parseArgs({
  options: { since: { type: 'string' }, survivors: { type: 'boolean' } },
  allowPositionals: true,
});
process.chdir(fileURLToPath(new URL('../..', import.meta.url)));
// The first quarter of the cases on which the fast path is compared with the engine.
process.env.PROVISO_TEST_CASES ??= '150';

const REPORT = 'reports/mutation/mutation.json';
const KILLS = 'reports/mutation/kills.json';
const SURVIVORS = 'reports/mutation/survivors.json';

const sources = LIBRARY.flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
).filter((file) => /\/src\/.*\.ts$/.test(file));
const chosen = sources.filter(
  (file) => positionals.length === 0 || positionals.some((start) => file.startsWith(path.posix.normalize(start))),
);
const mutate = values.since === undefined ? chosen : linesChangedSince(values.since, new Set(chosen));
if (mutate.length === 0)
  throw new Error('There is nothing to mutate. Name files or folders of the source, from the root.');

const options = {
  mutate,
  ignorePatterns: [
    '**',
    '!/jest.config.ts',
    ...LIBRARY.map((folder) => `!/${folder}/**/*.ts`),
    '!/tsconfig.base.json',
    '!/packages/tsconfig.json',
    '/packages/core/test/model/*.test.ts',
  ],
  plugins: [fileURLToPath(new URL('runner/plugin.mjs', import.meta.url))],
  testRunner: 'suites',
  testRunnerNodeArgs: ['--max-semi-space-size=64'],
  // A worker often waits for a test that hangs.
  concurrency: availableParallelism() + 1,
  coverageAnalysis: 'perTest',
  disableTypeChecks: false,
  timeoutMS: 10_000,
  timeoutFactor: 0.1,
  dryRunTimeoutMinutes: 30,
  maxTestRunnerReuse: 500,
  incrementalFile: KILLS,
  reporters: ['progress', 'json'],
};

/** Leaves only the kills of the last report for Stryker to reuse, and gives its survivors. */
function keepKills() {
  const report = JSON.parse(readFileSync(REPORT, 'utf8'));
  const survivors = [];
  for (const [file, entry] of Object.entries(report.files)) {
    survivors.push(...entry.mutants.filter(({ status }) => status === 'Survived').map(({ id }) => ({ id, file })));
    entry.mutants = entry.mutants.filter(({ status }) => status === 'Killed' || status === 'Timeout');
  }
  writeFileSync(KILLS, JSON.stringify(report));
  return survivors.sort((a, b) => a.id - b.id);
}

/** Lets the survivors of the last pass meet one part of the tests, in groups. */
function screen(part, more) {
  writeFileSync(SURVIVORS, JSON.stringify({ part, mutants: keepKills() }));
  process.env.PROVISO_SURVIVORS = path.resolve(SURVIVORS);
  // One mutant does the work of all its groups, and must not count as timed out for that.
  return new Stryker({ ...options, incremental: true, timeoutMS: 900_000, ...more }).runMutationTest();
}

if (values.survivors) keepKills();
await new Stryker({ ...options, incremental: values.survivors === true }).runMutationTest();
await screen('quick');
await screen('bulk', {
  reporters: ['progress', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { high: 90, low: 90, break: 90 },
});
