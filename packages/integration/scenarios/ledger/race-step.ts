import { Account, pause } from './accounts.js';
import { outcomeOf, refused, type Step } from './step.js';

async function race(): Promise<unknown> {
  const account = new Account(0);
  let resume: ((cover: number) => void) | undefined;
  const settled = account.settle(20, () => new Promise((resolve) => (resume = resolve)));
  while (!resume) await pause();
  const intrusion = await outcomeOf(() => account.withdraw(1));
  resume(25);
  return [intrusion, await settled];
}

/** Without AsyncLocalStorage, a call on a suspended object counts as an inner one. */
export function raceStep(hasAsyncStorage: boolean): Step {
  const caught = [refused('invariant', 'implementation', 'stays within the overdraft'), 5];
  return ['a race', race, hasAsyncStorage ? caught : [-21, 4]];
}
