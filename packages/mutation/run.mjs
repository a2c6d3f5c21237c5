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
};

/** Leaves only the kills of the last report for Stryker to reuse, and tells the runner which mutants are left. */
function setSurvivorsApart() {
  const report = JSON.parse(readFileSync(REPORT, 'utf8'));
  const survivors = [];
  for (const [file, entry] of Object.entries(report.files)) {
    survivors.push(...entry.mutants.filter(({ status }) => status === 'Survived').map(({ id }) => ({ id, file })));
    entry.mutants = entry.mutants.filter(({ status }) => status === 'Killed' || status === 'Timeout');
  }
  writeFileSync(KILLS, JSON.stringify(report));
  writeFileSync(SURVIVORS, JSON.stringify(survivors.sort((a, b) => a.id - b.id)));
  process.env.PROVISO_SURVIVORS = path.resolve(SURVIVORS);
}

if (!values.survivors) await new Stryker({ ...options, reporters: ['progress', 'json'] }).runMutationTest();
setSurvivorsApart();
await new Stryker({
  ...options,
  // One mutant does the work of all its groups here, and must not count as timed out for that.
  timeoutMS: 900_000,
  incremental: true,
  incrementalFile: KILLS,
  reporters: ['progress', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { high: 90, low: 90, break: 90 },
}).runMutationTest();
