// Lints code in which «marks» show where the problems are expected.
import { resolve } from 'node:path';
import { Linter } from 'eslint';
import proviso from 'proviso/eslint';
import ts from 'typescript';
import { parser } from 'typescript-eslint';

export interface Outcome {
  /** The code, with marks around what was reported. */
  readonly code: string;
  readonly messages: string[];
}

export interface Setting {
  /** What stands before the code. By default, it imports Proviso's functions. */
  readonly imports?: string;
  /** Use ESLint's own parser. */
  readonly javascript?: boolean;
  /** The other files of a project. With them, the rules are given types. */
  readonly project?: Record<string, string>;
}

const EXPORTS = ['contract', 'invariant', 'fulfills', 'withContract', 'defineContract', 'guard', 'sampled'];
const IMPORTS = `import { ${EXPORTS.join()}, forAll, exists } from 'proviso';\n`;

// TypeScript's own library takes far longer to load than these tests take to run.
const INSTALLED = {
  'lib.d.ts': `
    interface Array<T> { [index: number]: T; length: number; copyWithin(): this; reverse(): this; pop(): T }
    interface Set<T> { size: number; add(value: T): this }`,
  'node_modules/proviso/package.json': '{ "types": "dist/types/index.d.ts" }',
  'node_modules/proviso/dist/types/index.d.ts': `export { ${EXPORTS.join()} } from './api';`,
  'node_modules/proviso/dist/types/api.d.ts': EXPORTS.map(
    (name) => `export declare function ${name}(...args: any[]): any;`,
  ).join('\n'),
};

const root = resolve('/shop');
const linter = new Linter({ cwd: root });

function programOf(project: Record<string, string>): ts.Program {
  const files = new Map(
    Object.entries({ ...INSTALLED, ...project }).map(([name, text]) => [resolve(root, name), text]),
  );
  const host: ts.CompilerHost = {
    fileExists: (name) => files.has(resolve(name)),
    readFile: (name) => files.get(resolve(name)),
    getSourceFile: (name, target) => ts.createSourceFile(name, host.readFile(name)!, target, true),
    getDefaultLibFileName: () => resolve(root, 'lib.d.ts'),
    getCurrentDirectory: () => root,
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
    writeFile() {},
  };
  return ts.createProgram(
    [resolve(root, 'main.ts')],
    { strict: true, types: [], module: ts.ModuleKind.Preserve },
    host,
  );
}

function problemsIn(text: string, { javascript, project }: Setting): Linter.LintMessage[] {
  if (javascript) return linter.verify(text, [proviso.configs.recommended], 'main.js');
  const programs = project && [programOf({ ...project, 'main.ts': text })];
  const languageOptions = { parser, parserOptions: { tsconfigRootDir: root, programs } };
  return linter.verify(text, [{ files: ['**/*.ts'], languageOptions }, proviso.configs.recommended], 'main.ts');
}

export function lint(marked: string, setting: Setting = {}): Outcome {
  const { imports = IMPORTS } = setting;
  const text = imports + marked.replace(/[«»]/g, '');
  const problems = problemsIn(text, setting);
  const lines = text.split('\n').map((line) => [...line.split(''), '']);
  for (const { line, column, endLine = line, endColumn = column } of problems) {
    lines[line - 1]![column - 1] = `«${lines[line - 1]![column - 1]}`;
    lines[endLine - 1]![endColumn - 2] += '»';
  }
  const code = lines.map((line) => line.join('')).join('\n');
  return { code: code.slice(imports.length), messages: problems.map(({ message }) => message) };
}

/** The file after the fix of its first problem. */
export function fixed(text: string, setting: Setting = {}): string {
  const fix = problemsIn(text, setting)[0]?.fix;
  return fix ? text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]) : text;
}

/** The outcome in which each marked piece of the code is reported, with a message that may quote that piece. */
export function marked(code: string, message: string | ((piece: string) => string)): Outcome {
  const pieces = [...code.matchAll(/«(.*?)»/gs)].map(([, piece]) => piece!);
  return { code, messages: pieces.map((piece) => (typeof message === 'string' ? message : message(piece))) };
}

export function clean(code: string): Outcome {
  return { code, messages: [] };
}

export function changes(object: string): string {
  return (
    `This condition changes ${object}, so the program differs when checks are off. ` +
    'Only read or compare it here, or change a copy.'
  );
}
