import { Account, Savings } from './accounts.js';
import type { Step } from './step.js';

// The second line is the predicate's source, which each compiler prints in its own way.
function messageWithoutSource(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return (error as Error).message.split('\n').filter((_, index) => index !== 1);
  }
}

/** What a minifier is free to change. */
export const nameSteps: Step[] = [
  ['names', () => [Account.name, Savings.name, new Savings().withdraw.name], ['Account', 'Savings', 'withdraw']],
  [
    'a message',
    () => messageWithoutSource(() => new Account(100).withdraw(150)),
    [
      'Invariant of Account broken by withdraw: stays within the overdraft',
      '  balance = -150',
      '  overdraft = 100',
      '  args = [150]',
    ],
  ],
];
