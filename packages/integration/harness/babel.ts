import { createRequire } from 'node:module';
import { join } from 'node:path';
import { filesIn, read } from './checkout';
import type { DecoratorMode } from './compilers';
import type { Project } from './project';

const { transformSync } = createRequire(__filename)('@babel/core');

interface SetUp {
  presets: unknown[];
  /** The plugins that standard decorators need beside these presets. */
  forStandard?: unknown[];
}

const typescript = ['@babel/preset-typescript', { allowDeclareFields: true }];
const env = (targets: string) => ({ presets: [['@babel/preset-env', { targets }]] });
const reactNative = (unstable_transformProfile: string) => ({
  presets: [['module:@react-native/babel-preset', { unstable_transformProfile, enableBabelRuntime: false }]],
  forStandard: [
    '@babel/plugin-transform-class-static-block',
    ['@babel/plugin-transform-class-properties', { loose: true }],
  ],
});

export const babelSetUps = {
  'for Node': env('node 20'),
  'for ES5': env('ie 11'),
  "with React Native's preset": reactNative('hermes-stable'),
  "with React Native's preset, lowering classes": reactNative('default'),
};

/** Compiles the TypeScript files of a folder to CommonJS. */
export function babel(
  project: Project,
  folder: string,
  outDir: string,
  mode: DecoratorMode,
  { presets, forStandard = [] }: SetUp,
): void {
  const common = { cwd: join(__dirname, '..'), configFile: false, babelrc: false };
  const plugins = [
    ['@babel/plugin-proposal-decorators', { version: mode === 'legacy' ? 'legacy' : '2023-11' }],
    ...(mode === 'standard' ? forStandard : []),
  ];
  for (const filename of filesIn(project.path(folder), /\.ts$/)) {
    if (mode === 'legacy' && filename.startsWith('standard')) continue;
    const options = { ...common, filename, plugins, presets: [...presets, typescript] };
    const { code } = transformSync(read(project.path(folder, filename)), options);
    project.write(`${outDir}/${filename.replace(/ts$/, 'js')}`, code);
  }
}
