import type { Config } from 'jest';

const library = ['core', 'conditions', 'http', 'next', 'verified', 'protocol', 'testing', 'devtools'];

interface Build {
  readonly compilerOptions?: Record<string, unknown>;
  /** The module behind `#codegen`: `no-codegen` leaves every call to the engine. */
  readonly codegen?: 'codegen' | 'no-codegen';
}

function project(displayName: string, folders: string[], { compilerOptions, codegen = 'codegen' }: Build): Config {
  const tsconfig = {
    target: 'ES2022',
    module: 'commonjs',
    isolatedModules: true,
    esModuleInterop: true,
    allowJs: true,
    ...compilerOptions,
  };
  return {
    displayName,
    testMatch: folders.map((folder) => `<rootDir>/packages/${folder}/test/**/*.test.ts`),
    modulePathIgnorePatterns: ['/\\.next/', '/\\.stryker-tmp/(?!sandbox)'],
    setupFilesAfterEnv: ['<rootDir>/packages/core/test/setup/silent-console.ts'],
    transform: { '\\.ts$': ['ts-jest', { tsconfig }], 'ark.*\\.js$': ['ts-jest', { tsconfig }] },
    // ArkType ships as ES modules only.
    transformIgnorePatterns: ['/node_modules/(?!\\.pnpm/@?ark|@?ark)'],
    moduleNameMapper: {
      '^proviso$': '<rootDir>/packages/core/src/index.ts',
      '^proviso/extend$': '<rootDir>/packages/core/src/extend.ts',
      '^proviso/(\\w+)$': '<rootDir>/packages/$1/src/index.ts',
      '^#(values|introspection)/(.+)$': '<rootDir>/packages/$1/src/$2.ts',
      '^#usage$': '<rootDir>/packages/usage/src/index.ts',
      '^(\\./check)\\.js$': '$1',
      '^#codegen$': `<rootDir>/packages/core/src/runtime/${codegen}.ts`,
      '^#fast-path$': '<rootDir>/packages/core/src/fast-path/specializer.ts',
    },
  };
}

const legacy = { experimentalDecorators: true, emitDecoratorMetadata: true };

const config: Config = {
  testTimeout: 60_000,
  projects: [
    project('standard', library, {}),
    project('legacy', library, { compilerOptions: legacy }),
    project('assigned-fields', ['core'], {
      compilerOptions: { ...legacy, useDefineForClassFields: false },
      codegen: 'no-codegen',
    }),
    project('integration', ['integration', 'examples', 'vscode'], {}),
  ],
};

export default config;
