import { join } from 'node:path';
import { userOptions } from './program';
import { installed, type Project } from './project';

export type DecoratorMode = 'standard' | 'legacy';

export const decoratorOptions = {
  standard: {},
  legacy: { experimentalDecorators: true, emitDecoratorMetadata: true },
};

/** Type-checks and emits `files` with a real `tsc`: `typescript` is version 6, and `typescript7` is version 7. */
export function tsc(project: Project, compiler: 'typescript' | 'typescript7', files: string[], options: object): void {
  project.write('tsconfig.json', { files, compilerOptions: { ...userOptions, rootDir: '.', ...options } });
  project.node(join(installed(compiler)!, 'bin/tsc'));
}
