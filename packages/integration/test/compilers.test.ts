import { transformSync } from '@swc/core';
import { buildSync, type BuildOptions } from 'esbuild';
import { filesIn, read } from '../harness/checkout';
import { decoratorOptions, tsc, type DecoratorMode } from '../harness/compilers';
import { expectOutcomes, innerNameIsUndecorated, staticPrivateIsLost } from '../harness/outcomes';
import { useProject } from '../harness/project';

const project = useProject((project) => {
  project.unpack();
  project.borrow('@types/node');
  project.copyScenario('ledger');
});

type Compile = (mode: DecoratorMode, outDir: string) => void;

const typescript =
  (compiler: 'typescript' | 'typescript7'): Compile =>
  (mode, outDir) =>
    tsc(project(), compiler, [`ledger/${mode}.ts`], { ...decoratorOptions[mode], rootDir: 'ledger', outDir });

const esbuild =
  (options: BuildOptions): Compile =>
  (mode, outdir) =>
    buildSync({
      absWorkingDir: project().folder,
      entryPoints: [`ledger/${mode}.ts`],
      tsconfigRaw: { compilerOptions: { target: 'ES2022', experimentalDecorators: mode === 'legacy' } },
      bundle: true,
      platform: 'node',
      target: 'es2022',
      outdir,
      ...options,
    });

const swc =
  (decoratorVersion?: '2022-03' | '2023-11'): Compile =>
  (mode, outDir) => {
    for (const file of filesIn(project().path('ledger'), /\.ts$/)) {
      if (mode === 'legacy' && file.startsWith('standard')) continue;
      const { code } = transformSync(read(project().path('ledger', file)), {
        swcrc: false,
        module: { type: 'commonjs' },
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', decorators: true },
          transform: mode === 'legacy' ? { legacyDecorator: true, decoratorMetadata: true } : { decoratorVersion },
        },
      });
      project().write(`${outDir}/${file.replace(/ts$/, 'js')}`, code);
    }
  };

const esbuildStandard = { ...innerNameIsUndecorated, ...staticPrivateIsLost };
const renamed = { names: expect.any(Array), 'a message': expect.arrayContaining(['  balance = -150']) };
// `keepNames` keeps the names of classes and functions, but not those of parameters.
const parameterIsRenamed = {
  'a message': [
    'Invariant of Account broken by withdraw: stays within the overdraft',
    '  balance = -150',
    '  overdraft = 100',
    expect.stringMatching(/^ {2}[\w$]+ = 150$/),
  ],
};

const plain = esbuild({ packages: 'external' });
const minified = esbuild({ minify: true });
const named = esbuild({ minify: true, keepNames: true });

const builds: [string, DecoratorMode, Compile, Record<string, unknown>][] = [
  ['tsc 6', 'standard', typescript('typescript'), {}],
  ['tsc 6', 'legacy', typescript('typescript'), {}],
  ['TypeScript 7', 'standard', typescript('typescript7'), {}],
  ['TypeScript 7', 'legacy', typescript('typescript7'), {}],
  ['esbuild', 'standard', plain, esbuildStandard],
  ['esbuild', 'legacy', plain, {}],
  ['esbuild, minified with the library', 'standard', minified, { ...esbuildStandard, ...renamed }],
  ['esbuild, minified with the library', 'legacy', minified, renamed],
  ['esbuild, minified with keepNames', 'standard', named, { ...esbuildStandard, ...parameterIsRenamed }],
  ['esbuild, minified with keepNames', 'legacy', named, parameterIsRenamed],
  ['SWC 2023-11', 'standard', swc('2023-11'), {}],
  ['SWC 2022-03', 'standard', swc('2022-03'), {}],
  ['SWC', 'legacy', swc(), innerNameIsUndecorated],
];

test.each(builds)('the ledger scenario, compiled by %s, with %s decorators', (name, mode, compile, deviations) => {
  const outDir = `${name}-${mode}`.replace(/\W+/g, '-');
  compile(mode, outDir);
  expectOutcomes(project().node(`${outDir}/${mode}.js`), deviations);
});
