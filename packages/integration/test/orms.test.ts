import { decoratorOptions, tsc } from '../harness/compilers';
import { useProject } from '../harness/project';
import { nodeBinary, testWith } from '../harness/runtimes';

const orms = [
  ...['@mikro-orm/core', '@mikro-orm/decorators', '@mikro-orm/pglite'],
  ...['typeorm', 'sql.js', 'sequelize', 'sequelize-typescript', 'mongoose'],
];

describe.each([
  ['legacy', ['typeorm', 'mikro-orm', 'sequelize', 'sequelize-typescript', 'mongoose']],
  ['standard', ['mikro-orm-standard']],
] as const)('with %s decorators', (mode, scenarios) => {
  const project = useProject((project) => {
    project.unpack();
    project.borrow('@types/node', ...orms);
    project.copyScenario('orms');
    project.write('orms/package.json', { type: 'module' });
    const files = scenarios.map((scenario) => `orms/${scenario}.ts`);
    tsc(project, 'typescript7', files, decoratorOptions[mode]);
  });

  for (const scenario of scenarios) {
    testWith(nodeBinary(24), `invariants hold with ${scenario}`, (node) => {
      expect(project().run(node, ['--test-reporter=tap', `orms/${scenario}.js`])).toMatch(
        /^# pass [1-9]\d*\n# fail 0$/m,
      );
    });
  }
});
