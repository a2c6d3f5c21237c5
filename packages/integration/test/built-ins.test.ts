import { useProject } from '../harness/project';
import { nodeBinary, testWith } from '../harness/runtimes';

const project = useProject((project) => {
  project.unpack();
  project.copyScenario('built-ins');
});

describe("a true rule changes nothing in a subclass of any of Node's classes", () => {
  for (const [name, binary] of [
    ['the Node that runs the tests', process.execPath],
    ['Node 22', nodeBinary(22)],
    ['Node 24', nodeBinary(24)],
  ] as const) {
    testWith(binary, `on ${name}`, (binary) => {
      const { tried, differences } = JSON.parse(project().run(binary, ['--no-warnings', 'built-ins/subclasses.mjs']));
      expect(differences).toEqual([]);
      expect(tried).toEqual(expect.arrayContaining(['stream.Writable', 'net.Socket', 'zlib.Gzip', 'global.URL']));
      expect(tried.length).toBeGreaterThan(120);
      expect(project().run(binary, ['built-ins/streams.mjs'])).toBe('HELLO!\n'.repeat(3));
    });
  }
});
