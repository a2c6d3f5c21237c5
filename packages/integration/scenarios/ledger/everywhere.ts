import { Account, pause } from './accounts.js';
import { nameSteps } from './name-steps.js';
import { objectSteps } from './object-steps.js';
import { standardSteps } from './standard-steps.js';
import { outcomeOf, refused, report, type Step } from './step.js';
import { subpathSteps } from './subpath-steps.js';

async function race(): Promise<unknown> {
  const account = new Account(0);
  let resume: ((cover: number) => void) | undefined;
  const settled = account.settle(20, () => new Promise((resolve) => (resume = resolve)));
  while (!resume) await pause();
  const intrusion = await outcomeOf(() => account.withdraw(1));
  resume(25);
  return [intrusion, await settled];
}

// A browser has no AsyncLocalStorage, so there a call on a suspended object counts as an inner one.
const raceStep: Step =
  'document' in globalThis
    ? ['a race', race, [-21, 4]]
    : ['a race', race, [refused('invariant', 'implementation', 'stays within the overdraft'), 5]];

void report([...objectSteps, ...nameSteps, ...standardSteps, ...subpathSteps, raceStep]);
