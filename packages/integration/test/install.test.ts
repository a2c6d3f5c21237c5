import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { copyCheckout } from '../harness/clone';
import { decoratorOptions, tsc, type DecoratorMode } from '../harness/compilers';
import { isRunnable, readPage } from '../harness/manual';
import { userOptions } from '../harness/program';
import { useProject, type Project } from '../harness/project';
import { run } from '../harness/run';
import { tarball } from '../harness/tarball';

const example = readPage('README.md').blocks.find(isRunnable)!;

function repository(project: Project) {
  const cwd = project.path('repository');
  copyCheckout(cwd);
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'].flatMap((s) => ['-c', s]);
  run('git', ['init', '--quiet'], { cwd });
  run('git', ['add', '--all'], { cwd });
  run('git', [...settings, 'commit', '--quiet', '--message', 'Snapshot'], { cwd });
  return `git+${pathToFileURL(cwd)}`;
}

describe.each([
  ['a tarball', tarball, ['standard', 'legacy']],
  ['a git URL', repository, ['standard']],
] as const)('installed by npm from %s', (_, source, modes) => {
  let brought: string[];
  const project = useProject((project) => {
    const install = ['install', '--prefer-offline', '--no-audit', '--no-fund', source(project)];
    project.run('npm', install, { timeout: 600_000 });
    brought = readdirSync(project.path('node_modules')).filter((name) => !name.startsWith('.'));
    project.borrow('@types/node', '@types/jest', 'jest', 'ts-jest', 'typescript');
    project.copyScenario('ts-jest');
  });

  test('it brings only reflect-metadata', () => {
    expect(brought).toEqual(['proviso', 'reflect-metadata']);
  });

  describe.each<DecoratorMode>(modes)('with %s decorators', (mode) => {
    test("the README's example runs through import and through require", () => {
      project().write('example.mts', example.code);
      project().write('example.cts', example.code);
      tsc(project(), 'typescript', ['example.mts', 'example.cts'], { ...decoratorOptions[mode], outDir: mode });
      expect(project().node(`${mode}/example.mjs`)).toBe(example.output);
      expect(project().node(`${mode}/example.cjs`)).toBe(example.output);
    });

    test("the README's example and jest.spyOn work under the project's own ts-jest", () => {
      project().write('ts-jest/example.ts', example.code);
      project().write('ts-jest/output.txt', example.output!);
      project().write('jest.config.json', { preset: 'ts-jest', roots: ['ts-jest'], cacheDirectory: 'cache' });
      project().write('tsconfig.json', {
        include: ['ts-jest'],
        compilerOptions: { ...userOptions, ...decoratorOptions[mode], module: 'commonjs', types: ['node', 'jest'] },
      });
      const report = JSON.parse(project().node('node_modules/jest/bin/jest.js', '--runInBand', '--json'));
      expect(report).toMatchObject({ numPassedTestSuites: 2, numFailedTests: 0 });
    });
  });
});
