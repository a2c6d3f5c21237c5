import { buildSync } from 'esbuild';
import { decoratorOptions, tsc } from '../harness/compilers';
import { useProject } from '../harness/project';

/** The modules that load each polyfill. Those with a `./` are written below. */
const polyfills = {
  '@abraham/reflection': ['@abraham/reflection'],
  'core-js': [
    './force-promise.cjs',
    'core-js/actual/promise/index.js',
    'core-js/full/reflect/index.js',
    'core-js/proposals/decorator-metadata-v2.js',
  ],
  'reflect-metadata': ['reflect-metadata'],
  'zone.js': ['zone.js'],
};

const moments = ['before Proviso', 'between Proviso and the class', 'after the class'] as const;
const loaders = ['require', 'import', 'a browser bundle'] as const;
const modes = ['standard', 'legacy'] as const;

const project = useProject((project) => {
  project.unpack();
  project.borrow('@types/node', ...Object.keys(polyfills));
  project.copyScenario('polyfills');
  // Unless it is told to, core-js leaves a sound `Promise` in place.
  project.write('force-promise.cjs', `require('core-js/configurator')({ usePolyfill: ['Promise'] });`);
  // A bundler would drop a bare import of the package.
  project.write('proviso.cjs', `globalThis.contract = require('proviso').contract;`);
  project.write('proviso.mjs', `import { contract } from 'proviso'; globalThis.contract = contract;`);
  for (const type of ['commonjs', 'module']) {
    project.write('polyfills/package.json', { type });
    project.write(`${type}/package.json`, { type });
    for (const mode of modes) {
      const options = { ...decoratorOptions[mode], outDir: `${type}/${mode}` };
      tsc(project, 'typescript7', ['polyfills/report.ts'], options);
    }
  }
});

const provisoFor = (loader: string): string => (loader === 'require' ? './proviso.cjs' : './proviso.mjs');

/** Runs a program that loads `modules` in order, and gives what it printed. */
function load(loader: (typeof loaders)[number], modules: string[]): string {
  const entry = loader === 'require' ? 'entry.cjs' : 'entry.mjs';
  const lines = modules.map((name) => (loader === 'require' ? `require('${name}');` : `import '${name}';`));
  project().write(entry, lines.join('\n'));
  if (loader !== 'a browser bundle') return project().node(entry);
  const paths = { absWorkingDir: project().folder, entryPoints: [entry], outfile: 'bundle.cjs' };
  buildSync({ ...paths, bundle: true, platform: 'browser', logLevel: 'error' });
  return project().node('bundle.cjs');
}

describe.each(Object.entries(polyfills))('%s', (name, polyfill) => {
  describe.each(moments)('loaded %s', (moment) => {
    const cases = modes.flatMap((mode) => loaders.map((loader) => [mode, loader] as const));

    test.each(cases)('leaves every check on, with %s decorators and %s', (mode, loader) => {
      const folder = `./${loader === 'require' ? 'commonjs' : 'module'}/${mode}/polyfills`;
      const modules = [provisoFor(loader), `${folder}/classes.js`, `${folder}/report.js`];
      modules.splice(moments.indexOf(moment), 0, ...polyfill);
      // The classes use metadata of their own, for which Proviso brings no store to a browser.
      const lacksStore = loader === 'a browser bundle' && (name === 'zone.js' || moment === 'after the class');
      if (lacksStore) modules.splice(modules.indexOf(`${folder}/classes.js`), 0, 'reflect-metadata/lite');

      const { outcomes, metadata } = JSON.parse(load(loader, modules));

      expect(outcomes).toHaveProperty('auth');
      expect(outcomes).toEqual(Object.fromEntries(Object.keys(outcomes).map((key) => [key, ['passed', 'refused']])));
      const marks = { onClass: 'kept', onMethod: 'kept' };
      const types = mode === 'legacy' && { constructorTypes: ['Currency'], methodTypes: ['Number'] };
      // This polyfill starts with an empty store, whatever was on `Reflect` before it.
      const forgets = name === '@abraham/reflection' && moment === 'after the class';
      expect(metadata).toEqual({ definedLast: 'accounts', ...(!forgets && { ...marks, ...types }) });
    });
  });
});

test.each(loaders)('loading Proviso keeps the metadata in a polyfill that replaced another, with %s', (loader) => {
  project().write('define.cjs', `Reflect.defineMetadata('table', 'accounts', Date);`);
  project().write('print.cjs', `console.log(Reflect.getMetadata('table', Date));`);
  const modules = ['reflect-metadata', '@abraham/reflection', './define.cjs', provisoFor(loader), './print.cjs'];

  expect(load(loader, modules).trim()).toBe('accounts');
});

describe('under zone.js', () => {
  const start = `require('zone.js');
    const { auth, setSessionProvider, withAuthContext } = require('proviso/conditions');
    const open = require('proviso').withContract(() => 'passed', { requires: auth('admin') });
    const as = (role, fn) => withAuthContext({ user: { id: role, roles: [role] } }, fn);
    const show = (promise) => promise.then(console.log, (error) => console.log(error.name));`;
  const outputOf = (script: string) => project().node('--eval', script).trim().split('\n');

  test("each caller keeps its identity in its own then callback, and an outsider gets nobody's", () => {
    const later = '() => Promise.resolve().then(open)';
    expect(outputOf(`${start} show(as('admin', ${later})); show(as('guest', ${later})); show((${later})());`)).toEqual([
      'passed',
      'ContractViolationError',
      'ContractUsageError',
    ]);
  });

  test('a scope that cannot be followed does not fall back on the session', () => {
    const script = `process.getBuiltinModule = undefined; ${start}
      setSessionProvider(() => ({ user: { id: 'ann', roles: ['admin'] } }));
      show(as('guest', async () => (await null, open())));`;
    expect(outputOf(script)).toEqual(['ContractUsageError']);
  });
});
