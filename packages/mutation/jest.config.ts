/**
 * @jest-config-loader-options {"transpileOnly":true,"compilerOptions":{"ignoreDeprecations":"6.0","module":"commonjs"}}
 */
import type { Config } from 'jest';
import config from '../../jest.config';

// Stryker takes one project.
export default { ...(config.projects![0] as Config), rootDir: '../..', testTimeout: config.testTimeout };
