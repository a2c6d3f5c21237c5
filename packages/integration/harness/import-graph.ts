import { join, relative, sep } from 'node:path';
import ts from 'typescript';
import { checkout, read } from './checkout';

export interface Import {
  /** A path such as `core/src/mutate.ts`. */
  readonly from: string;
  readonly specifier: string;
  /** The file of the library that it leads to, unless it names another package. */
  readonly to: string | undefined;
}

export function specifiersIn(file: string): string[] {
  return ts.preProcessFile(read(file), true, true).importedFiles.map(({ fileName }) => fileName);
}

const root = join(checkout, 'packages');

export function librarySource(): ts.ParsedCommandLine {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  return ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.build.json'), {}, host)!;
}

/** Every import in the library's source, those of types too. */
export function sourceImports(): Import[] {
  const { fileNames, options } = librarySource();
  const nameOf = (file: string): string =>
    relative(root, file)
      .replaceAll(sep, '/')
      .replace(/^private\//, '');
  return fileNames.flatMap((file) =>
    specifiersIn(file).map((specifier) => {
      const target = ts.resolveModuleName(specifier, file, options, ts.sys).resolvedModule?.resolvedFileName;
      return { from: nameOf(file), specifier, to: target && fileNames.includes(target) ? nameOf(target) : undefined };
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
