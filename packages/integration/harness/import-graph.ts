import { posix } from 'node:path';
import ts from 'typescript';
import { manifestOf, read, subpaths } from './checkout';

export interface Import {
  readonly specifier: string;
  /** The file of the package that it leads to, unless it names another package. */
  readonly file: string | undefined;
}

export type Graph = ReadonlyMap<string, readonly Import[]>;

/** Every file that the public names lead to, in an installed copy: the code (`.js`) or its declarations (`.d.ts`). */
export function importGraph(folder: string, extension: '.js' | '.d.ts'): Graph {
  const { imports } = manifestOf(folder);
  const graph = new Map<string, Import[]>();
  const fileOf = (path: string): string => posix.normalize(path).replace(/(\.js)?$/, extension);

  function targetsOf(specifier: string, from: string): string[] {
    if (specifier.startsWith('#')) return Object.values(imports[specifier]!);
    if (subpaths.has(specifier)) return [subpaths.get(specifier)!];
    if (!specifier.startsWith('.')) return [];
    const path = posix.join(posix.dirname(from), specifier);
    return [ts.sys.fileExists(posix.join(folder, fileOf(path))) ? path : `${path}/index`];
  }

  function add(file: string): void {
    if (graph.has(file)) return;
    const found = ts.preProcessFile(read(folder, file), true, true).importedFiles.flatMap<Import>(({ fileName }) => {
      const targets = targetsOf(fileName, file).map(fileOf);
      return (targets.length > 0 ? targets : [undefined]).map((file) => ({ specifier: fileName, file }));
    });
    graph.set(file, found);
    for (const { file } of found) if (file) add(file);
  }

  for (const entry of subpaths.values()) add(fileOf(entry));
  return graph;
}

/** Each cycle, written as `a → b → a`. */
export function cyclesIn(edges: readonly (readonly [from: string, to: string])[]): string[] {
  const finished = new Set<string>();
  const cycles = new Set<string>();
  function walk(node: string, trail: string[]): void {
    if (trail.includes(node)) return void cycles.add([...trail.slice(trail.indexOf(node)), node].join(' → '));
    if (finished.has(node)) return;
    for (const [from, to] of edges) if (from === node) walk(to, [...trail, node]);
    finished.add(node);
  }
  for (const [from] of edges) walk(from, []);
  return [...cycles];
}
