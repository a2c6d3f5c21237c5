// A long run of the model test, outside Jest and with its progress shown:
//   PROVISO_TEST_CASES=1000000 node_modules/.bin/tsx --tsconfig packages/tsconfig.json packages/core/test/model/run.ts
import fc from 'fast-check';
import { budget } from './budget';
import { compare } from './compare';
import { Scenarios } from './scenarios';

const parameters = budget(10_000);
let [agreed, failed] = [0, false];
const ended: Record<string, number> = {};

const property = fc.asyncProperty(new Scenarios(), async (scenario) => {
  const { undecided } = await compare(scenario).catch((error) => ((failed = true), Promise.reject(error)));
  if (undecided) ended[undecided] = (ended[undecided] ?? 0) + 1;
  if (!failed && ++agreed % 10_000 === 0) console.log(`${agreed} cases agree`);
});

void fc
  .assert(property, parameters)
  .then(() => console.log(`All ${agreed} cases of seed ${parameters.seed} agree. Ended early:`, ended));
