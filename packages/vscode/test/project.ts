import { join } from 'node:path';
import ts from 'typescript';

export const decoratorModes = [
  ['standard', false],
  ['legacy', true],
] as const;

const documents = ts.createDocumentRegistry();

/** The language service that VS Code runs, over files that import the built package. */
export function openProject(sources: Record<string, string>, experimentalDecorators: boolean) {
  const pathOf = (name: string) => join(__dirname, `${name.replace(/\W/g, '-')}.virtual.ts`);
  const files = new Map(Object.entries(sources).map(([name, text]) => [pathOf(name), text]));
  const readFile = (path: string) => files.get(path) ?? ts.sys.readFile(path);
  const service = ts.createLanguageService(
    {
      getCompilationSettings: () => ({
        strict: true,
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.NodeNext,
        skipLibCheck: true,
        types: [],
        experimentalDecorators,
      }),
      getScriptFileNames: () => [...files.keys()],
      getScriptVersion: () => '1',
      getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path) ?? ''),
      getCurrentDirectory: () => __dirname,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      fileExists: (path) => files.has(path) || ts.sys.fileExists(path),
      realpath: ts.sys.realpath,
      readFile,
    },
    documents,
  );
  return {
    errors: (name: string) =>
      [...service.getSyntacticDiagnostics(pathOf(name)), ...service.getSemanticDiagnostics(pathOf(name))].map(
        ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'),
      ),
    completions: (name: string, position: number) =>
      service
        .getCompletionsAtPosition(pathOf(name), position, {})
        // For a value of type `any` the service offers guesses, which it marks as warnings.
        ?.entries.filter((entry) => entry.kind !== ts.ScriptElementKind.warning)
        .map((entry) => entry.name)
        .sort(),
  };
}
