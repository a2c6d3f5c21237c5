import { manifestOf } from '../harness/checkout';
import { cyclesIn, importGraph, sourceImports } from '../harness/import-graph';
import { useProject } from '../harness/project';

const project = useProject((project) => project.unpack());
const library = () => project().path('node_modules/proviso');
const folderOf = (file: string) => file.split('/')[1]!;

function importsIn(...extensions: ('.js' | '.d.ts')[]) {
  const all = extensions
    .flatMap((extension) => [...importGraph(library(), extension)])
    .flatMap(([from, imports]) => imports.map(({ specifier, file }) => ({ from, specifier, to: file })));
  expect(all).not.toEqual([]);
  return all;
}

const betweenFolders = () => importsIn('.js', '.d.ts').filter(({ from, to }) => to && folderOf(to) !== folderOf(from));

test('the search for cycles finds one', () => {
  const edges = ['ab', 'bc', 'ad', 'dc', 'cb'].map(([from, to]) => [from!, to!] as const);
  expect(cyclesIn(edges)).toEqual(['b → c → b']);
});

test.each([
  ['file', Infinity],
  ['part of a folder', 3],
  ['folder', 1],
])('no %s leads back to itself, even through its types', (_, depth) => {
  const edges = sourceImports()
    .map((edge) => edge.map((file) => file.split('/').slice(0, depth).join('/')) as [string, string])
    .filter(([from, to]) => from !== to);
  expect(edges.length).toBeGreaterThan(10);
  expect(cyclesIn(edges)).toEqual([]);
});

test('core imports no other folder but values', () => {
  const folders = betweenFolders().flatMap(({ from, to }) => (folderOf(from) === 'core' ? folderOf(to!) : []));
  expect([...new Set(folders)]).toEqual(['values']);
});

test('a folder imports another only by its name, and nothing private leads into core', () => {
  const named = /^(proviso|#values\/|#usage$|#introspection\/)/;
  expect(betweenFolders().filter(({ specifier }) => !named.test(specifier))).toEqual([]);
});

test('no public type needs a private name, which older module resolutions cannot follow', () => {
  expect(importsIn('.d.ts').filter(({ specifier }) => specifier.startsWith('#'))).toEqual([]);
});

test('every other import is a dependency or a peer, and only testing imports from Node', () => {
  const { dependencies, peerDependencies } = manifestOf(library());
  const declared = Object.keys({ ...dependencies, ...peerDependencies });
  const undeclared = importsIn('.js', '.d.ts').filter(({ from, specifier, to }) => {
    if (specifier.startsWith('node:')) return folderOf(from) !== 'testing';
    return !to && !declared.some((name) => `${specifier}/`.startsWith(`${name}/`));
  });
  expect(undeclared).toEqual([]);
});
