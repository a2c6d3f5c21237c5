// Builds the package twice: as CommonJS for Node, and as ES modules for bundlers. `tsc` adds the declarations.
import { readFileSync } from 'node:fs';
import { dirname, posix, relative, resolve, sep } from 'node:path';
import { transform } from 'esbuild';

const root = import.meta.dirname;
const readJson = (file) => JSON.parse(readFileSync(resolve(root, file), 'utf8'));
const { paths } = readJson('tsconfig.base.json').compilerOptions;

/** The source of each public name, by the name of its file in `dist`. */
const subpaths = Object.fromEntries(
  Object.keys(readJson('package.json').exports)
    .filter((key) => key !== './package.json')
    .map((key) => [key.slice(2) || 'index', paths[`proviso${key.slice(1)}`][0]]),
);

// The `imports` of package.json choose among these, by the runtime.
const hosts = {
  'platform-node': 'packages/core/src/platform/node.ts',
  'platform-edge': 'packages/core/src/platform/edge.ts',
  'platform-browser': 'packages/core/src/platform/browser.ts',
  'explain-always': 'packages/core/src/explain/always.ts',
  'explain-in-development': 'packages/core/src/explain/in-development.ts',
};
const codegen = {
  codegen: 'packages/core/src/platform/codegen.ts',
  'no-codegen': 'packages/core/src/platform/no-codegen.ts',
};

const WITHIN_CORE = /^values\/|^core\/(?!index$|extend$|.*(codegen|earlier-polyfill)$)/;
const apart = {
  // The ES modules import this one too.
  'load-navigation': 'packages/next/src/load-navigation.ts',
  // Within a larger file it would run after that file's imports, too late.
  'earlier-polyfill': 'packages/core/src/platform/earlier-polyfill.ts',
};

/** Such as `core/engine/run` for `packages/core/src/engine/run.ts`. */
function shortName(file) {
  const path = relative(resolve(root, 'packages'), file).replaceAll(sep, '/');
  return path
    .replace(/^private\//, '')
    .replace('/src/', '/')
    .replace(/\.ts$/, '');
}

function sourceOf(specifier, importer) {
  if (specifier.startsWith('.')) return resolve(dirname(importer), `${specifier.replace(/\.js$/, '')}.ts`);
  for (const [pattern, [target]] of Object.entries(paths)) {
    const match = new RegExp(`^${pattern.replace('*', '(.+)')}$`).exec(specifier);
    if (match) return resolve(root, target.replace('*', match[1]));
  }
  return false;
}

// V8 makes an object faster from assignments than from class fields.
const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };

const typescript = {
  name: 'typescript',
  resolveId: (specifier, importer) => (importer === undefined ? null : sourceOf(specifier, importer)),
  transform: (code, sourcefile) =>
    transform(code, { loader: 'ts', target: 'es2022', tsconfigRaw, sourcemap: true, sourcefile }),
};

/** Node's `import` gets the CommonJS build, so that it gives the classes that `require` gives. */
const facades = {
  name: 'facades',
  generateBundle(_, bundle) {
    const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
    for (const [name, source] of Object.entries(subpaths)) {
      const { exports } = bundle[`${name}.js`];
      const named = exports.filter((key) => key !== 'default');
      const ifDefault = (text) => (exports.includes('default') ? text : '');
      // Node takes the whole of `module.exports` for the default export, where other runtimes take its `default`.
      const value = ifDefault(`import all from './${name}.js';\nexport default all.default ?? all;\n`);
      emit(`${name}.mjs`, `export { ${named.join(', ')} } from './${name}.js';\n${value}`);
      const types = posix.join('types', posix.relative('packages', source)).replace(/ts$/, 'js');
      // Module resolutions disagree in the same way, so the default export is typed by the named ones, which it holds.
      const declarations = (path) =>
        `export * from '${path}';\n` +
        ifDefault(`declare const all: Omit<typeof import('${path}'), 'default'>;\nexport default all;\n`);
      emit(`${name}.d.ts`, declarations(`./${types}`));
      emit(`${name}.d.mts`, declarations(`./${types}`));
      emit(`esm/${name}.d.mts`, declarations(`../${types}`));
    }
  },
};

const output = { sourcemap: true, generatedCode: 'es2015', hoistTransitiveImports: false };

function onwarn(warning) {
  throw new Error(warning.message);
}

/** In CommonJS the hosts differ only in code generation. So `#platform` chooses that alone, and the rest joins `core`. */
const codegenApart = {
  name: 'codegen-apart',
  resolveId: (specifier) => (specifier === './codegen' ? { id: '#platform', external: true } : null),
};

// Few files, since Node spends more time on finding a file than on reading it.
const commonjs = {
  input: { ...subpaths, ...codegen, ...apart },
  plugins: [codegenApart, typescript, facades],
  onwarn,
  output: {
    ...output,
    dir: 'dist',
    format: 'cjs',
    esModule: true,
    exports: 'named',
    interop: 'auto',
    dynamicImportInCjs: false,
    minifyInternalExports: false,
    chunkFileNames: 'chunks/[name].js',
    manualChunks: (file) => (WITHIN_CORE.test(shortName(file)) ? 'core' : undefined),
  },
};

// A file for each source file, so that every bundler can drop what an application does not import.
const modules = {
  input: { ...subpaths, ...hosts },
  external: ['#platform', '#explain', './load-navigation'],
  makeAbsoluteExternalsRelative: false,
  plugins: [typescript],
  // As `sideEffects` in package.json says.
  treeshake: { moduleSideEffects: (file, external) => external || shortName(file) === 'next/navigation' },
  onwarn,
  output: {
    ...output,
    dir: 'dist/esm',
    format: 'es',
    preserveModules: true,
    paths: { './load-navigation': '../../load-navigation.js' },
    entryFileNames: ({ isEntry, name, facadeModuleId }) => `${isEntry ? name : shortName(facadeModuleId)}.mjs`,
  },
};

export default [commonjs, modules];
