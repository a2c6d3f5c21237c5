import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { Stryker } from '@stryker-mutator/core';

const files = process.argv.slice(2);
process.chdir(fileURLToPath(new URL('../..', import.meta.url)));
// The first quarter of the cases on which the fast path is compared with the engine.
process.env.PROVISO_TEST_CASES ??= '150';

await new Stryker({
  mutate: files.length > 0 ? files : ['packages/{core,conditions}/src/**/*.ts'],
  ignorePatterns: [
    '**',
    '!/jest.config.ts',
    '!/packages/{core,conditions}/**/*.ts',
    '/packages/core/test/model/*.test.ts',
  ],
  plugins: [fileURLToPath(new URL('runner/plugin.mjs', import.meta.url))],
  testRunner: 'suites',
  coverageAnalysis: 'perTest',
  disableTypeChecks: false,
  concurrency: availableParallelism(),
  testRunnerNodeArgs: ['--max-semi-space-size=64'],
  timeoutMS: 30_000,
  dryRunTimeoutMinutes: 15,
  reporters: ['progress-append-only', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { high: 90, low: 90, break: 90 },
}).runMutationTest();
