import { join } from 'node:path';
import { firstLogAt } from '../harness/browser';
import { isRunnable, readPage } from '../harness/manual';
import { installed, useProject } from '../harness/project';
import { chromium, nodeBinary, testWith } from '../harness/runtimes';
import { scaffold, serving, viteSetUps } from '../harness/vite';

const example = readPage('README.md').blocks.find(isRunnable)!;
const node = nodeBinary(24);
const browser = node && chromium;

describe.each(['legacy', 'standard'] as const)("Vite's TypeScript template, set up for %s decorators", (mode) => {
  const project = useProject((project) => {
    if (node === undefined) return;
    scaffold(project, node);
    viteSetUps[mode](project);
    project.write('src/main.ts', example.code);
  });

  testWith(node, "the README's example and the tutorial pass the template's type check", (node) => {
    project().borrow('zod', 'fast-check');
    readPage('docs/tutorial.md')
      .blocks.filter(isRunnable)
      .forEach(({ line, code, savedAs }) => project().write(`src/tutorial/${savedAs ?? `${line}.ts`}`, code));
    expect(project().run(node, [join(installed('typescript7')!, 'bin/tsc')])).toBe('');
  });

  testWith(browser, "the dev server runs the README's example", async (browser) => {
    const logged = await serving(project(), node!, 'dev', (url) => firstLogAt(browser, url));
    expect(`${logged}\n`.replace('account =>', '(account) =>')).toBe(example.output);
  });

  testWith(browser, "the production build runs the README's example", async (browser) => {
    project().run(node!, ['node_modules/vite/bin/vite.js', 'build']);
    const logged = await serving(project(), node!, 'preview', (url) => firstLogAt(browser, url));
    // In production a message shows no values, and the minifier renames the class and the parameter.
    expect(logged.replace(/ of \S+ /, ' of Account ').split('\n')).toEqual([
      example.output!.split('\n')[0],
      expect.stringContaining('.overdraft'),
      ...example.output!.trim().split('\n').slice(-2),
    ]);
  });

  testWith(node, 'Vitest passes its suite, and counts coverage', (node) => {
    project().borrow('vitest', '@vitest/coverage-v8', '@vitest/coverage-istanbul');
    project().copyScenario('vitest');
    project().run('mv', ['vitest', 'src/']);
    const providers = mode === 'legacy' ? [undefined, 'v8', 'istanbul'] : ['istanbul'];
    for (const provider of providers) {
      const coverage = provider ? ['--coverage.enabled', `--coverage.provider=${provider}`] : [];
      const printed = project().run(node, ['node_modules/vitest/vitest.mjs', 'run', ...coverage]);
      expect(printed).toMatch(/Test Files +3 passed \(3\)/);
      if (provider) expect(printed).toMatch(/till\.ts +\| +[1-9]/);
    }
  });
});
