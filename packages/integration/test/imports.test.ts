import { checkout, manifestOf, read } from '../harness/checkout';
import { cyclesIn, sourceImports } from '../harness/import-graph';

const imports = sourceImports();
const folderOf = (file: string) => file.split('/')[0]!;
const betweenFolders = imports.filter(({ from, to }) => to && folderOf(to) !== folderOf(from));

test('the search for cycles finds one', () => {
  const edges = ['ab', 'bc', 'ad', 'dc', 'cb'].map(([from, to]) => [from!, to!] as const);
  expect(cyclesIn(edges)).toEqual(['b → c → b']);
});

test.each([
  ['file', Infinity],
  ['part of a folder', 3],
  ['folder', 1],
])('no %s leads back to itself, even through its types', (_, depth) => {
  const edges = imports
    .filter(({ to }) => to)
    .map(({ from, to }) => [from, to!].map((file) => file.split('/').slice(0, depth).join('/')) as [string, string])
    .filter(([from, to]) => from !== to);
  expect(edges.length).toBeGreaterThan(10);
  expect(cyclesIn(edges)).toEqual([]);
});

describe('the parts of core', () => {
  const PARTS = 'base platform facts report schemas model objects engine fast-path install explain api'.split(' ');
  const partOf = (file: string | undefined) => /^core\/src\/([\w-]+)\//.exec(file ?? '')?.[1];
  const crossings = imports.filter(({ from, to }) => partOf(from) && partOf(to) && partOf(from) !== partOf(to));

  test('are those of the architecture, in its order', () => {
    const section = /## The parts of `core`[^]*?\n## /.exec(read(checkout, 'docs/architecture.md'))![0];
    expect([...section.matchAll(/^\| `#?([\w-]+)`/gm)].map(([, part]) => part)).toEqual(PARTS);
    expect([...new Set(imports.flatMap(({ from }) => partOf(from) ?? []))].sort()).toEqual([...PARTS].sort());
  });

  test('import only those before them', () => {
    const rank = (file: string | undefined) => PARTS.indexOf(partOf(file)!);
    expect(crossings.length).toBeGreaterThan(100);
    expect(crossings.filter(({ from, to }) => rank(to) > rank(from))).toEqual([]);
  });

  test('reach the host through one seam, and have one optional part', () => {
    expect(Object.keys(manifestOf(checkout).imports)).toEqual(['#platform', '#explain']);
    expect(crossings.filter(({ to, specifier }) => partOf(to) === 'platform' && specifier !== '#platform')).toEqual([]);
  });

  test('name each key that copies of the package share in one file', () => {
    const files = [...new Set(imports.map(({ from }) => from))].filter(partOf);
    const namesOne = /Symbol\.for\(.proviso|^(?! *\*).*(sharedState|asyncStorage)(<.*>)?\(\s*'/m;
    expect(files.filter((file) => namesOne.test(read(checkout, `packages/${file}`)))).toEqual([]);
    expect(read(checkout, 'packages/core/src/base/keys.ts')).toMatch(namesOne);
  });
});

test('core imports no other folder but values', () => {
  const folders = betweenFolders.flatMap(({ from, to }) => (folderOf(from) === 'core' ? folderOf(to!) : []));
  expect([...new Set(folders)]).toEqual(['values']);
});

test('a folder imports another only by its name, and nothing private leads into core', () => {
  const named = /^(proviso|#values\/|#usage$|#introspection\/)/;
  expect(betweenFolders.filter(({ specifier }) => !named.test(specifier))).toEqual([]);
});

test('every other import is a dependency or a peer, and only testing imports from Node', () => {
  const { dependencies, peerDependencies } = manifestOf(checkout);
  const declared = Object.keys({ ...dependencies, ...peerDependencies });
  const undeclared = imports.filter(({ from, specifier, to }) => {
    if (specifier.startsWith('node:')) return folderOf(from) !== 'testing';
    // The linter's rules name the compiler's types, and get the compiler itself from the parser.
    if (specifier === 'typescript') return folderOf(from) !== 'eslint';
    return !to && !declared.some((name) => `${specifier}/`.startsWith(`${name}/`));
  });
  expect(undeclared).toEqual([]);
});

test('core reads source text through one function', () => {
  const others = imports.filter(({ from }) => /^core\/src\/(?!facts)/.test(from));
  const doors = others.flatMap(({ to }) => (to?.startsWith('core/src/facts/') ? to : []));
  expect([...new Set(doors)]).toEqual(['core/src/facts/facts.ts']);
  const readers = others.filter(({ from }) =>
    /\bsourceOf\b|Function\.prototype\.toString/.test(read(checkout, `packages/${from}`)),
  );
  expect(readers).toEqual([]);
});
