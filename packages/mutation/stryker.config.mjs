// Stryker runs from the repository's root. Name the files to mutate with `--mutate`.
import { fileURLToPath } from 'node:url';

export default {
  plugins: [fileURLToPath(import.meta.resolve('@stryker-mutator/jest-runner'))],
  testRunner: 'jest',
  jest: { configFile: 'packages/mutation/jest.config.ts' },
  mutate: [],
  ignorePatterns: ['dist', 'packages/examples', 'packages/integration', 'packages/bench', 'packages/vscode'],
  disableTypeChecks: false,
  incremental: true,
  dryRunTimeoutMinutes: 20,
  reporters: ['progress', 'clear-text', 'html'],
};
