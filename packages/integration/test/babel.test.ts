import { babel, babelSetUps } from '../harness/babel';
import { expectOutcomes, innerNameIsUndecorated } from '../harness/outcomes';
import { useProject } from '../harness/project';

const project = useProject((project) => {
  project.unpack();
  project.copyScenario('ledger');
});

describe.each(Object.entries(babelSetUps))('Babel %s', (name, setUp) => {
  test.each(['standard', 'legacy'] as const)('the ledger scenario, with %s decorators', (mode) => {
    const outDir = `${name}-${mode}`.replace(/\W+/g, '-');
    babel(project(), 'ledger', outDir, mode, setUp);
    expectOutcomes(project().node(`${outDir}/${mode}.js`), mode === 'legacy' ? innerNameIsUndecorated : {});
    expectOutcomes(project().node(`${outDir}/lowered.js`));
  });
});
