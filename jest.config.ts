/**
 * @jest-config-loader-options {"transpileOnly":true,"compilerOptions":{"ignoreDeprecations":"6.0","module":"commonjs"}}
 */
import type { Config } from 'jest';

const library = ['core', 'conditions', 'http', 'next', 'verified', 'protocol', 'testing', 'devtools', 'otel'];

// In Jest's sandbox, each read of a global calls into Node's C++. These are handed to every module as variables instead.
const hotGlobals = 'Array Boolean JSON Map Math Number Object Reflect Set String Symbol WeakMap WeakSet'.split(' ');

interface Build {
  readonly compilerOptions?: Record<string, unknown>;
  /** The module behind `#platform`. `edge` generates no code. */
  readonly platform?: 'node' | 'edge';
}

function project(displayName: string, folders: string[], { compilerOptions, platform = 'node' }: Build): Config {
  const tsconfig = {
    target: 'ES2022',
    module: 'commonjs',
    isolatedModules: true,
    esModuleInterop: true,
    ...compilerOptions,
  };
  return {
    displayName,
    testMatch: folders.map((folder) => `<rootDir>/packages/${folder}/test/**/*.test.ts`),
    modulePathIgnorePatterns: ['/\\.next/', '/\\.stryker-tmp/(?!sandbox)'],
    sandboxInjectedGlobals: hotGlobals,
    setupFilesAfterEnv: ['silent-console', 'release-storages'].map(
      (name) => `<rootDir>/packages/core/test/setup/${name}.ts`,
    ),
    transform: { '\\.ts$': ['ts-jest', { tsconfig }], 'ark.*\\.js$': '<rootDir>/scripts/jest-commonjs.mjs' },
    // ArkType ships as ES modules only.
    transformIgnorePatterns: ['/node_modules/(?!\\.pnpm/@?ark|@?ark)'],
    moduleNameMapper: {
      '^proviso$': '<rootDir>/packages/core/src/index.ts',
      '^proviso/extend$': '<rootDir>/packages/core/src/extend.ts',
      '^proviso/(\\w+)$': '<rootDir>/packages/$1/src/index.ts',
      '^#(values|introspection)/(.+)$': '<rootDir>/packages/private/$1/src/$2.ts',
      '^#usage$': '<rootDir>/packages/private/usage/src/index.ts',
      '^(\\./check)\\.js$': '$1',
      '^#platform$': `<rootDir>/packages/core/src/platform/${platform}.ts`,
      '/fast-path/hot$': '<rootDir>/packages/core/test/setup/hot.ts',
      '^#explain$': '<rootDir>/packages/core/src/explain/always.ts',
    },
  };
}

const legacy = { experimentalDecorators: true, emitDecoratorMetadata: true };

/** The tests of `core` on a minified production bundle for browsers. */
const bundle: Config = {
  ...project('bundle', ['core'], {}),
  globalSetup: '<rootDir>/scripts/bundle-for-tests.mjs',
  moduleNameMapper: {
    '^proviso(/extend)?$': '<rootDir>/packages/core/test/setup/bundle.ts',
    '^production-bundle$': '<rootDir>/node_modules/.cache/production-bundle.cjs',
  },
  globals: { inBundle: true },
  testEnvironment: '<rootDir>/scripts/bundle-environment.mjs',
  // These put modules of the source in each other's place, or are all about consoles and test tools.
  testPathIgnorePatterns: ['/fast-path/', '/lean', '/development/(automock|inspection|spies)'],
};

/** The quick tests of the built package. Any other file in these folders is left to `test:integration`. */
const quick = [
  'integration/test/docs',
  'integration/test/imports',
  'integration/test/owners',
  'integration/test/public-api',
  ...['demo', 'fizzbuzz', 'motor', 'node-test', 'payments', 'service'].map((name) => `examples/test/${name}`),
].map((path) => `<rootDir>/packages/${path}.test.ts`);

const config: Config = {
  testTimeout: 60_000,
  projects: [
    project('standard', [...library, 'eslint'], {}),
    project('legacy', library, { compilerOptions: legacy }),
    project('assigned-fields', ['core'], {
      compilerOptions: { ...legacy, useDefineForClassFields: false },
      platform: 'edge',
    }),
    bundle,
    { ...project('package', [], {}), testMatch: quick },
    {
      ...project('integration', ['integration', 'examples', 'vscode'], {}),
      testPathIgnorePatterns: ['/node_modules/', ...quick],
    },
  ],
};

export default config;
