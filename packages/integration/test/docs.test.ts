import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { checkout, manifestOf, read } from '../harness/checkout';
import { isRunnable, readManual, readPage, type Block, type Page } from '../harness/manual';
import { createProgram } from '../harness/program';
import { installed, lenders, useProject } from '../harness/project';

const pages = readManual();
const folderOf = (page: Page) => page.path.replace(/\W/g, '-');
const moduleOf = (page: Page, { line, savedAs }: Block) =>
  savedAs ? `${folderOf(page)}/${savedAs}` : `${folderOf(page)}-${line}.mts`;

let program: ts.Program;

const project = useProject((project) => {
  project.unpack();
  const packages = lenders.map(manifestOf).flatMap((m) => Object.keys({ ...m.dependencies, ...m.devDependencies }));
  project.borrow(...packages.filter(installed));
  const modules = pages.flatMap((page) =>
    page.blocks.filter(isRunnable).map((block) => {
      if (block.savedAs) project.write(`${folderOf(page)}/package.json`, { type: 'module' });
      // The padding gives each line the number that it has on the page.
      project.write(moduleOf(page, block), '\n'.repeat(block.line) + block.code);
      return moduleOf(page, block);
    }),
  );
  program = createProgram(project, modules);
});

function typeErrors(page: Page, source: ts.SourceFile) {
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map((error) => {
    const { line } = source.getLineAndCharacterOfPosition(error.start ?? 0);
    return `${page.path}:${line + 1} ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`;
  });
}

function quotes(text: string, excerpt: string) {
  const indents = new Set(text.match(/^ */gm));
  return [...indents].some((indent) => `\n${text}\n`.includes(`\n${excerpt.replace(/^(?=.)/gm, indent)}`));
}

function resolves(page: Page, link: string) {
  const [path, anchor] = link.split('#').map(decodeURIComponent);
  const target = path ? posix.join(posix.dirname(page.path), path) : page.path;
  if (target.startsWith('..') || !existsSync(project().path('node_modules/proviso', target))) return false;
  return !anchor || !target.endsWith('.md') || readPage(target).anchors.includes(anchor);
}

describe.each(pages.map((page) => [page.path, page] as const))('%s', (_, page) => {
  for (const block of page.blocks.filter(isRunnable)) {
    test(`line ${block.line} compiles and ${block.output === undefined ? 'runs' : 'prints what the page says'}`, () => {
      const module = moduleOf(page, block);
      const source = program.getSourceFile(project().path(module))!;
      expect(typeErrors(page, source)).toEqual([]);
      const importable = page.blocks.filter((other) => isRunnable(other) && other.savedAs);
      for (const each of new Set([block, ...importable]))
        program.emit(program.getSourceFile(project().path(moduleOf(page, each))));
      const output = project().run(process.execPath, [module.replace(/ts$/, 'js')], { timeout: 50_000 });
      if (block.output !== undefined) expect(output).toBe(block.output);
    });
  }

  for (const { line, file, code } of page.blocks) {
    if (file === undefined) continue;
    test(`line ${line} is an excerpt of ${file}`, () => {
      const text = read(checkout, file);
      expect(code.trim()).not.toBe('');
      if (!quotes(text, code)) expect(code).toBe(text);
    });
  }

  test('relative links resolve in the installed package', () => {
    const relative = page.links.filter((link) => !/^[a-z]+:/.test(link));
    expect(relative.filter((link) => !resolves(page, link))).toEqual([]);
  });
});
