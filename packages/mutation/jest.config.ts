/**
 * @jest-config-loader-options {"transpileOnly":true,"compilerOptions":{"ignoreDeprecations":"6.0","module":"commonjs"}}
 */
import type { Config } from 'jest';
import config from '../../jest.config';

// Stryker takes one project.
const project = config.projects![0] as Config;
// These load Next.js from the example app, which is not in Stryker's sandbox.
const needNext = 'packages/next/test/(prerender|request-handlers|server-action)';

export default {
  ...project,
  rootDir: '../..',
  testTimeout: config.testTimeout,
  testPathIgnorePatterns: [...(project.testPathIgnorePatterns ?? ['/node_modules/']), needNext],
};
