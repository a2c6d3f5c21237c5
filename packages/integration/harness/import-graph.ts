import { join, posix, relative, sep } from 'node:path';
import ts from 'typescript';
import { checkout, manifestOf, read, subpaths } from './checkout';

export interface Import {
  readonly specifier: string;
  /** The file of the package that it leads to, unless it names another package. */
  readonly file: string | undefined;
}

export type Graph = ReadonlyMap<string, readonly Import[]>;

/** Every file that the public names lead to, in an installed copy: the code (`.js`) or its declarations (`.d.ts`). */
export function importGraph(folder: string, extension: '.js' | '.d.ts'): Graph {
  const imports = Object.entries(manifestOf(folder).imports);
  const graph = new Map<string, Import[]>();
  const fileOf = (path: string): string => posix.normalize(path).replace(/(\.js)?$/, extension);

  function targetsOf(specifier: string, from: string): string[] {
    for (const [pattern, targets] of imports) {
      const match = new RegExp(`^${pattern.replace('*', '(.+)')}$`).exec(specifier);
      const paths = typeof targets === 'string' ? [targets] : Object.values(targets);
      if (match) return paths.map((path) => path.replace('*', match[1]!));
    }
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

/** Every import between two files of the library's source, those of types too, by paths such as `core/src/mutate.ts`. */
export function sourceImports(): (readonly [from: string, to: string])[] {
  const root = join(checkout, 'packages');
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.build.json'), {}, host)!;
  const nameOf = (file: string): string => relative(root, file).replaceAll(sep, '/');
  return fileNames.flatMap((file) =>
    ts.preProcessFile(read(file), true, true).importedFiles.flatMap(({ fileName }) => {
      const target = ts.resolveModuleName(fileName, file, options, ts.sys).resolvedModule?.resolvedFileName;
      return target !== undefined && fileNames.includes(target) ? [[nameOf(file), nameOf(target)] as const] : [];
    }),
  );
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
