import { readFileSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';

export interface Manifest {
  readonly files: string[];
  readonly exports: Record<string, string | { readonly default: string }>;
  readonly imports: Record<string, unknown>;
  readonly scripts: Record<string, string>;
  readonly dependencies: Record<string, string>;
  readonly peerDependencies: Record<string, string>;
  readonly devDependencies: Record<string, string>;
}

export const checkout = join(__dirname, '../../..');

export function read(...path: string[]): string {
  return readFileSync(join(...path), 'utf8');
}

export function manifestOf(folder: string): Manifest {
  return JSON.parse(read(folder, 'package.json'));
}

/** The files at any depth of `folder` whose names match, as sorted paths relative to it. */
export function filesIn(folder: string, name: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => name.test(path))
    .sort();
}

/** Each public name, such as `proviso/http`, with its CommonJS entry in the package. */
export const subpaths: ReadonlyMap<string, string> = new Map(
  Object.entries(manifestOf(checkout).exports).flatMap(([key, entry]) =>
    typeof entry === 'string' ? [] : [[`proviso${key.slice(1)}`, entry.default]],
  ),
);
