import { createRequire } from 'node:module';
import { read } from '../harness/checkout';
import { decoratorOptions, tsc } from '../harness/compilers';
import { useProject } from '../harness/project';
import { nodeBinary, testWith } from '../harness/runtimes';

const { compileModule } = createRequire(__filename)('svelte/compiler');

const scenarios = ['drafts', 'valtio', 'angular', 'mobx', 'vue'];
const allPassed = /^# pass [1-9]\d*\n# fail 0$/m;

describe.each(['legacy', 'standard'] as const)('with %s decorators', (mode) => {
  const project = useProject((project) => {
    project.unpack();
    project.borrow('@types/node', '@angular/core', 'immer', 'mobx', 'mutative', 'svelte', 'valtio', 'vue');
    project.copyScenario('state');
    project.write('state/package.json', { type: 'module' });
    const files = [...scenarios, 'runes.svelte'].map((scenario) => `state/${scenario}.ts`);
    tsc(project, 'typescript7', files, { ...decoratorOptions[mode], emitDecoratorMetadata: false });
  });

  testWith(nodeBinary(24), 'contracts hold with Immer, Mutative, Valtio, Angular, MobX and Vue', (node) => {
    project().write('state/all.js', scenarios.map((scenario) => `import './${scenario}.js';`).join('\n'));
    expect(project().run(node, ['--test-reporter=tap', 'state/all.js'])).toMatch(allPassed);
  });

  // Fields are watched in another way on Node 20, which may be the version that runs these tests.
  test('contracts hold with Valtio on this version of Node', () => {
    expect(project().node('--test-reporter=tap', 'state/valtio.js')).toMatch(allPassed);
  });

  testWith(nodeBinary(24), 'contracts hold with Svelte', (node) => {
    const filename = 'state/runes.svelte.js';
    project().write('state/runes.js', compileModule(read(project().path(filename)), { filename }).js.code);
    // Svelte runs no effect on a server.
    expect(project().run(node, ['--conditions=browser', '--test-reporter=tap', 'state/runes.js'])).toMatch(allPassed);
  });
});
