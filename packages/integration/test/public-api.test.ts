import { posix } from 'node:path';
import ts from 'typescript';
import { checkout, manifestOf, read, subpaths } from '../harness/checkout';
import { tsc } from '../harness/compilers';
import { specifiersIn } from '../harness/import-graph';
import { readPage } from '../harness/manual';
import { createProgram } from '../harness/program';
import { useProject } from '../harness/project';
import { publicNames } from './public-names';

let program: ts.Program;

const entryOf = (subpath: string) => `${subpath.replace('/', '-')}.mts`;

const project = useProject((project) => {
  project.unpack();
  project.borrow('@types/node', ...Object.keys(manifestOf(checkout).peerDependencies));
  for (const subpath of subpaths.keys()) {
    const names = publicNames[subpath]?.values.includes('default') ? ['*', '{ default }'] : ['*'];
    project.write(entryOf(subpath), names.map((name) => `export ${name} from '${subpath}';`).join('\n'));
  }
  program = createProgram(project, [...subpaths.keys()].map(entryOf), { skipLibCheck: false });
});

function declaredNames(subpath: string) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(project().path(entryOf(subpath)))!)!;
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

/** Each subpath's section of the index of exports, as the names in it and the page that each links to. */
const index = new Map(
  read(checkout, 'docs/reference/exports.md')
    .split(/^## /m)
    .slice(1)
    .map((section) => [
      section.split('`')[1],
      [...section.matchAll(/\[`(\w+)`\]\(([^)#]+)/g)].map(([, name, link]) => ({
        name: name!,
        page: posix.join('docs/reference', link!),
      })),
    ]),
);

test('the index of exports has a section for each subpath', () => {
  expect([...index.keys()]).toEqual([...subpaths.keys()]);
});

test('every subpath is pinned', () => {
  expect(Object.keys(publicNames)).toEqual([...subpaths.keys()]);
});

describe.each(Object.entries(publicNames))('%s', (subpath, { values, types, pages }) => {
  test('declares exactly the pinned names', () => {
    expect(declaredNames(subpath).sort()).toEqual([...values, ...types].sort());
  });

  test('gives import and require the same pinned values', () => {
    project().write(
      'compare.cjs',
      `const required = require('${subpath}');
       import('${subpath}').then((imported) => console.log(JSON.stringify({
         required: Object.keys(required).sort(),
         imported: Object.keys(imported).filter((name) => name !== '__esModule' && imported[name] === required[name]),
       })));`,
    );
    const sorted = [...values].sort();
    expect(JSON.parse(project().node('compare.cjs'))).toEqual({ required: sorted, imported: sorted });
  });

  test('has exactly its names in the index of exports, each linked to a page that shows it', () => {
    const entries = index.get(subpath) ?? [];
    expect(entries.map(({ name }) => name).sort()).toEqual(declaredNames(subpath).sort());
    expect(entries.filter(({ name, page }) => !readPage(page).code.split(/\W+/).includes(name))).toEqual([]);
  });

  test(`has each of its names in ${pages.join(' or ')}`, () => {
    const documented = new Set(pages.flatMap((page) => readPage(page).code.match(/\w+/g) ?? []));
    expect(declaredNames(subpath).filter((name) => !documented.has(name))).toEqual([]);
  });
});

describe('the public declaration files', () => {
  function declarationFiles() {
    const library = project().path('node_modules/proviso');
    const files = program.getSourceFiles().filter(({ fileName }) => ts.sys.resolvePath(fileName).startsWith(library));
    expect(files.length).toBeGreaterThan(subpaths.size);
    return files;
  }

  function place(file: ts.SourceFile, position: number) {
    return `${file.fileName.split('/dist/').pop()}:${file.getLineAndCharacterOfPosition(position).line + 1}`;
  }

  test('never show any', () => {
    const found: string[] = [];
    for (const file of declarationFiles()) {
      ts.forEachChild(file, function search(node) {
        if (node.kind === ts.SyntaxKind.AnyKeyword) found.push(place(file, node.getStart(file)));
        ts.forEachChild(node, search);
      });
    }
    expect(found).toEqual([]);
  });

  test('need no private name, which older module resolutions cannot follow', () => {
    const specifiers = declarationFiles().flatMap(({ fileName }) => specifiersIn(fileName));
    expect(specifiers.filter((specifier) => specifier.startsWith('#'))).toEqual([]);
  });

  // Under a user's skipLibCheck, a name that does not resolve is a silent `any`.
  test('compile without skipLibCheck', () => {
    const errors = declarationFiles().flatMap((file) =>
      program
        .getSemanticDiagnostics(file)
        .map(
          ({ start, messageText }) => `${place(file, start ?? 0)} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
        ),
    );
    expect(errors).toEqual([]);
  });
});

test("a user's library can name the type of all that it gets from us in its own declarations", () => {
  project().copyScenario('declarations');
  tsc(project(), 'typescript', ['declarations/shared-contracts.ts'], { declaration: true });
  expect(read(project().path('declarations/shared-contracts.d.ts'))).not.toMatch(/\bany\b|proviso\/dist/);
});
