import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';

const { values, positionals } = parseArgs({ options: { survivors: { type: 'boolean' } }, allowPositionals: true });
process.chdir(fileURLToPath(new URL('../..', import.meta.url)));
// The first quarter of the cases on which the fast path is compared with the engine.
process.env.PROVISO_TEST_CASES ??= '150';

const REPORT = 'reports/mutation/mutation.json';
const KILLS = 'reports/mutation/kills.json';
const SURVIVORS = 'reports/mutation/survivors.json';

const options = {
  mutate: positionals.length > 0 ? positionals : ['packages/{core,conditions,private/values,private/usage}/src/**/*.ts'],
  ignorePatterns: [
    '**',
    '!/jest.config.ts',
    '!/packages/{core,conditions,private/values,private/usage}/**/*.ts',
    // Some tests import these, or start a process of their own.
    '!/packages/{http,private/introspection}/src/**/*.ts',
    '!/tsconfig.base.json',
    '!/packages/tsconfig.json',
    '/packages/core/test/model/*.test.ts',
  ],
  plugins: [fileURLToPath(new URL('runner/plugin.mjs', import.meta.url))],
  testRunner: 'suites',
  testRunnerNodeArgs: ['--max-semi-space-size=64'],
  concurrency: availableParallelism(),
  coverageAnalysis: 'perTest',
  disableTypeChecks: false,
  timeoutMS: 30_000,
  dryRunTimeoutMinutes: 15,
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
  incremental: true,
  incrementalFile: KILLS,
  reporters: ['progress', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { high: 90, low: 90, break: 90 },
}).runMutationTest();
