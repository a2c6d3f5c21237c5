import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { budget } from '../../core/test/model/budget';
import { useProject } from '../harness/project';

const project = useProject((project) => {
  project.unpack();
  project.borrow('async-mutex', 'denque', 'eventemitter3', 'lru-cache', 'mnemonist', 'yocto-queue');
  project.copyScenario('collections');
  const calls = fc.array(fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(4)), { minLength: 20, maxLength: 30 });
  writeFileSync(project.path('collections/calls.json'), JSON.stringify(fc.sample(calls, budget(12))));
});

const observe = (...args: string[]) => JSON.parse(project().node('collections/observe.mjs', ...args));

test.each(['fields', 'deep', 'calls'].flatMap((watch) => [false, true].map((lazy) => ({ watch, lazy }))))(
  'a true invariant changes nothing in collections from npm under %j',
  (options) => {
    expect(observe(JSON.stringify(options))).toEqual({ logs: observe().logs, unchecked: [] });
  },
);
