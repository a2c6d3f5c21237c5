import { createContext, runInContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync, type BuildOptions } from 'esbuild';
import { filesIn, read } from '../harness/checkout';
import { useProject } from '../harness/project';
import { publicNames } from './public-names';

const project = useProject((project) => {
  project.unpack();
  project.borrow('fast-check', '@opentelemetry/api');
});

function bundle(contents: string, options?: BuildOptions) {
  const { outputFiles, metafile, warnings } = buildSync({
    absWorkingDir: project().folder,
    stdin: { contents, resolveDir: project().folder },
    bundle: true,
    minify: true,
    format: 'esm',
    ...options,
    write: false,
    metafile: true,
  });
  expect(warnings).toEqual([]);
  const { text } = outputFiles[0]!;
  const kept = Object.entries(Object.values(metafile.outputs)[0]!.inputs).filter(([, file]) => file.bytesInOutput > 0);
  return { text, gzipped: gzipSync(text).length, files: kept.map(([path]) => path).join('\n') };
}

test.each([
  ['precondition', 4.5],
  ['contract, invariant', 46],
])('a browser bundle of %s is within %d KB', (names, kilobytes) => {
  const { gzipped, text } = bundle(`export { ${names} } from 'proviso';`);
  expect(text).toContain('PRECONDITION_FAILED');
  expect(text).not.toContain('new Function');
  expect(gzipped).toBeLessThanOrEqual(kilobytes * 1024);
});

describe('a bundle for browsers', () => {
  const failing = `import * as proviso from 'proviso';
    const half = proviso.withContract((n) => n / 2, { requires: ({ input }) => input % 2 === 0 });
    const fail = () => { try { half(7); } catch (error) { return error.message; } };`;
  const outputOf = (script: string, options?: BuildOptions) => {
    project().write('browser.mjs', bundle(failing + script, options).text);
    return project().node('browser.mjs');
  };

  test('shows values in development, and hides them in production', () => {
    expect(outputOf('console.log(fail())', { minify: false })).toMatch(/= \[?7/);
    expect(outputOf('console.log(fail())')).toMatch(/^Precondition[^7]*$/);
  });

  test('has in production what configure, observe and a guard need', () => {
    expect(outputOf('proviso.configure({ showValues: true }); console.log(fail())')).toMatch(/= \[?7/);
    expect(outputOf('proviso.observe((event) => console.log(event.outcome)); fail()')).toBe('refused\n');
    const logging = `import { defineGuard } from 'proviso/extend';
      const requires = defineGuard({ name: 'log', ended: (_, context) => console.log(context.maskedArgs()) });
      proviso.withContract(() => {}, { requires })({ password: 'x' });`;
    expect(outputOf(logging)).toBe("[ { password: '[masked]' } ]\n");
  });
});

describe('a minified program in a production bundle, with no process and no async context', () => {
  function outcomeOf(program: string) {
    const contents = `import { contract, invariant, withContract } from 'proviso';
      globalThis.outcome = (async () => { ${program} })().catch((error) => error.code ?? error.message);`;
    const { text, files } = bundle(contents, { format: 'iife', target: 'es2022' });
    expect(files).not.toMatch(/explain\/|tools\/(inspect|spies|automock)/);
    const context = createContext({ TextEncoder });
    runInContext(text, context);
    return context.outcome;
  }

  test.each([
    ['a misspelt option', 'withContract((n) => n, { require: ({ input }) => input > 0 })'],
    ['a condition that is undefined', 'withContract((n) => n, { requires: [undefined] })'],
    ['a comparison of the call record', 'withContract((id) => id, { requires: (id) => id !== null })'],
    ['a missing old', 'withContract((n) => n, { ensures: ({ result, old }) => result !== old })'],
    ['a decorator without parentheses', '@invariant class Till {}'],
    ['an unknown name in except', "@invariant([], { except: ['open'] }) class Till {} new Till()"],
    ['a getter rule in a class without one', 'class Till { @invariant() get sound() { return true; } } new Till()'],
    [
      'a field that hides a contracted method',
      `@contract() class Base { @contract({ requires: () => false }) take() {} }
       @contract() class Till extends Base { take = () => 1; } new Till()`,
    ],
    [
      'a rollback of a nested private field',
      `@invariant(() => true) class Part { #count = 1; add() { this.#count++; } }
       @invariant(() => true, { rollback: true }) class Whole { part = new Part(); add() { this.part.add(); } }
       new Whole().add()`,
    ],
  ])('refuses %s', async (_, program) => {
    expect(await outcomeOf(program)).toBe('CONTRACT_USAGE');
  });

  test('checks a hot method while one in except is pending', async () => {
    const program = `@invariant((till) => till.cash >= 0, { except: ['closed'] })
      class Till { cash = 1000; closed() { return new Promise(() => {}); } take() { this.cash--; } }
      const till = new Till();
      for (let round = 0; round < 1000; round++) till.take();
      till.closed();
      await null;
      till.take();`;
    expect(await outcomeOf(program)).toBe('INVARIANT_VIOLATION');
  });
});

describe.each(Object.entries(publicNames))('%s in a bundle', (subpath, { values }) => {
  test('has each of its names, as an ES module', () => {
    const { text, files } = bundle(`export { ${values} } from '${subpath}';`, { platform: 'node' });
    expect(files.match(/dist\/(?!esm\/|load-navigation).*/g)).toBeNull();
    project().write(
      'all.mjs',
      `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);${text}`,
    );
    const script = "import('./all.mjs').then((all) => console.log(Object.keys(all).join()))";
    expect(project().node('--eval', script).trim()).toBe([...values].sort().join());
  });

  if (subpath === 'proviso/next') return;
  test('adds nothing while none of its names is used', () => {
    expect(bundle(`import * as unused from '${subpath}';`, { platform: 'node' }).text).toBe('');
  });
});

test.each([
  ['proviso/conditions', 'auth', /conditions\/auth/, /rate-limit|audit|engine/],
  ['proviso/http', 'toProblem', /http\/problem/, /form|introspection|engine/],
  ['proviso/next', 'readForm', /next\/navigation/, /server-action|engine/],
  ['proviso/extend', 'sharedState', /shared-state/, /report|reflect-metadata/],
  ['proviso/verified', 'refined', /verified\/refined/, /engine|reflect-metadata/],
  ['proviso/devtools', 'ContractDebugger', /debugger/, /monitor|introspection/],
])('%s leaves out what %s does not need', (subpath, name, needed, unneeded) => {
  const { files } = bundle(`export { ${name} } from '${subpath}';`);
  expect(files).toMatch(needed);
  expect(files).not.toMatch(unneeded);
});

test('an application that loads both forms has one set of settings, users and error classes', () => {
  const names = "export * from 'proviso'; export * from 'proviso/conditions';";
  project().write('bundled.mjs', bundle(names, { platform: 'node' }).text);
  project().write(
    'both.mjs',
    `import * as bundled from './bundled.mjs';
     import * as node from 'proviso';
     import { withAuthContext } from 'proviso/conditions';
     const thrown = (run) => { try { run(); } catch (error) { return error; } };
     const Base = node.invariant((self) => self.n >= 0)(class Base { n = 0; add(n) { this.n += n; } });
     const Child = bundled.invariant((self) => self.n < 9)(class Child extends Base {});
     const admin = bundled.withContract(() => 'admitted', { requires: bundled.auth('admin') });
     const seen = [
       bundled.ContractViolationError === node.ContractViolationError,
       thrown(() => new Child().add(-1)) instanceof bundled.ContractViolationError,
       thrown(() => new Child().add(9)) instanceof node.ContractViolationError,
       thrown(() => bundled.precondition(false, 'no')) instanceof node.ContractError,
       withAuthContext({ user: { id: 'ann', roles: ['admin'] } }, admin),
     ];
     node.configure({ mode: 'off' });
     console.log(...seen, bundled.withContract(() => 'unchecked', { requires: () => false })());`,
  );
  expect(project().node('both.mjs')).toBe('false true true true admitted unchecked\n');
});

test('source maps lead to the TypeScript, which they hold', () => {
  const dist = project().path('node_modules/proviso/dist');
  for (const file of filesIn(dist, /^(chunks|esm\/core)\/.*\.m?js$/)) {
    const { sources, sourcesContent } = JSON.parse(read(dist, `${file}.map`));
    expect(sourcesContent).toHaveLength(sources.length);
  }
  const script = "require('proviso').configure({ mode: 'loud' })";
  expect(() => project().node('--enable-source-maps', '--eval', script)).toThrow(/core\/src\/base\/\w+\.ts:\d+/);
});
