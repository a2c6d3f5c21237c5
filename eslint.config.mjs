import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { require } from 'tsx/cjs/api';
import typescript from 'typescript-eslint';

// From the source, since a fresh clone is linted before it is built.
const proviso = require('./packages/eslint/src/index.ts', import.meta.url);

export default defineConfig(
  globalIgnores(['**/dist/', '**/.next/', '**/.stryker-tmp/', '**/reports/', '**/coverage/', '**/next-env.d.ts']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }],
    },
  },
  { files: ['packages/examples/**'], extends: [proviso.configs.recommended] },
  {
    files: ['packages/*/src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^(\\.\\./)+[a-z]+/src|^next/dist', message: 'Import a folder by its name in package.json.' },
          ],
        },
      ],
    },
  },
);
