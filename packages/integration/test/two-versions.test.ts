import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { buildSync, transformSync } from 'esbuild';
import { checkout, read } from '../harness/checkout';
import { useProject } from '../harness/project';
import { run } from '../harness/run';

const RELEASES = Object.entries({ '0.1.0': 'd213984', '0.2.0': '1996578' });
const hasHistory = spawnSync('git', ['cat-file', '-e', `${RELEASES[0]![1]}^{commit}`], { cwd: checkout }).status === 0;
if (!hasHistory) process.stderr.write('Skipped, because this checkout lacks the history of version 0.1.0.\n');

(hasHistory ? describe : describe.skip).each(RELEASES)(
  'a class hierarchy that is split between this version and %s',
  (_, commit) => {
    const project = useProject((project) => {
      project.unpack();
      mkdirSync(project.path('release'));
      run('git', ['archive', '--output', project.path('release.tar'), commit], { cwd: checkout });
      project.run('tar', ['-xf', 'release.tar', '-C', 'release']);
      buildSync({
        entryPoints: [project.path('release/packages/core/src/index.ts')],
        tsconfig: project.path('release/packages/tsconfig.json'),
        outfile: project.path('node_modules/released/index.js'),
        bundle: true,
        platform: 'node',
      });
      const source = read(__dirname, '../scenarios/two-versions/hierarchy.mjs');
      project.write('hierarchy.mjs', transformSync(source, { target: 'es2022' }).code);
    });

    test.each([
      ['released', 'released', 'proviso'],
      ['released', 'proviso', 'released'],
      ['proviso', 'released', 'proviso'],
      ['proviso', 'proviso', 'released'],
    ])('is checked as by one version: %s loads first, %s decorates the base and %s the subclass', (...versions) => {
      const alone = project().node('hierarchy.mjs', 'proviso', 'proviso', 'proviso');
      expect(alone).toContain('a bad subclass: m is not negative, implementation\n');
      expect(project().node('hierarchy.mjs', ...versions)).toBe(alone);
    });
  },
);
