import { join } from 'node:path';
import { subpaths } from '../harness/checkout';
import { useProject } from '../harness/project';
import { tarball } from '../harness/tarball';

const project = useProject((project) => project.unpack());
const tool = (path: string) => join(__dirname, '../node_modules', path);

test('publint has nothing to say', () => {
  expect(project().node(tool('publint/src/cli.js'), tarball(), '--strict')).toMatch(/All good!/);
});

test('@arethetypeswrong/cli finds no problem under any module resolution', () => {
  const report = project().node(tool('@arethetypeswrong/cli/dist/index.js'), tarball(), '--no-definitely-typed');
  expect(report).toMatch(/No problems found/);
}, 240_000);

const needsPeer = ['proviso/next', 'proviso/testing', 'proviso/otel'];

test.each([...subpaths.keys()].filter((name) => !needsPeer.includes(name)))(
  '%s loads with no peer installed',
  (name) => {
    expect(project().node('--print', `Object.keys(require('${name}')).length > 0`)).toBe('true\n');
  },
);
