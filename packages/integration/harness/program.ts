import ts from 'typescript';
import type { Project } from './project';

/** The settings of a careful user. */
export const userOptions = {
  target: 'ES2022',
  module: 'nodenext',
  strict: true,
  skipLibCheck: true,
  types: ['node'],
};

/** One run of the compiler over `files`. It checks a file only when asked about it. */
export function createProgram(project: Project, files: string[], overrides?: object): ts.Program {
  const { options } = ts.convertCompilerOptionsFromJson({ ...userOptions, ...overrides }, project.folder);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => project.folder };
  return ts.createProgram(
    files.map((file) => project.path(file)),
    options,
    host,
  );
}
