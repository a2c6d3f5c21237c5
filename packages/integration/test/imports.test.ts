import { manifestOf } from '../harness/checkout';
import { cyclesIn, importGraph } from '../harness/import-graph';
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

test('no file leads back to itself at run time', () => {
  expect(cyclesIn(importsIn('.js').flatMap(({ from, to }) => (to ? [[from, to] as const] : [])))).toEqual([]);
});

test('no folder leads back to itself, even through its types', () => {
  expect(cyclesIn(betweenFolders().map(({ from, to }) => [folderOf(from), folderOf(to!)]))).toEqual([]);
});

test('core imports no other folder', () => {
  expect(betweenFolders().filter(({ from }) => folderOf(from) === 'core')).toEqual([]);
});

test('a folder imports another only by its public name', () => {
  expect(betweenFolders().filter(({ specifier }) => !specifier.startsWith('proviso'))).toEqual([]);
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
