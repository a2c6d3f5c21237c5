import { Account, Savings } from './accounts.js';
import type { Step } from './step.js';

// The predicate's source starts on the second line. Each compiler prints it in its own way, some on several lines.
function messageWithoutSource(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return (error as Error).message.split('\n').filter((line, index) => index !== 1 && !line.startsWith('    '));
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
      '  amount = 150',
    ],
  ],
];
