import { decoratorOptions, tsc } from '../harness/compilers';
import { useProject } from '../harness/project';

const frameworks = [
  ...['@nestjs/common', '@nestjs/core', '@nestjs/platform-express', '@types/express'],
  ...['typeorm', 'sql.js', 'class-transformer', 'class-validator', 'vue', 'mobx', 'tsyringe'],
];

const legacyOnly = ['nest', 'tsyringe', 'typeorm', 'class-transformer', 'class-validator'];

describe.each([
  ['standard decorators', 'typescript7', decoratorOptions.standard, ['vue', 'mobx', 'mobx-decorators']],
  ['experimentalDecorators', 'typescript', decoratorOptions.legacy, ['vue', 'mobx', ...legacyOnly]],
  // Here a field without an initializer does not exist until the framework assigns it.
  ['assigned fields', 'typescript7', { ...decoratorOptions.legacy, useDefineForClassFields: false }, legacyOnly],
] as const)('with %s', (_, compiler, options, scenarios) => {
  const project = useProject((project) => {
    project.unpack();
    project.borrow('@types/node', ...frameworks);
    project.copyScenario('frameworks');
    const files = scenarios.map((scenario) => `frameworks/${scenario}.ts`);
    tsc(project, compiler, files, options);
  });

  test.each<string>(scenarios)('contracts hold beside %s', (scenario) => {
    expect(project().node('--max-old-space-size=512', '--test-reporter=tap', `frameworks/${scenario}.js`)).toMatch(
      /^# pass [1-9]\d*\n# fail 0$/m,
    );
  });
});
