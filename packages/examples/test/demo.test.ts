import { runExample } from './run-example';

test('the demo shows a good call, each kind of violation and a refused write', () => {
  const headlines = runExample('demo')
    .split('\n# ')
    .slice(1)
    .map((section) => section.split('\n')[1]);
  expect(headlines).toEqual([
    '{ amount: 2000, fee: 20 }',
    'Precondition of Bank.transfer failed: The input is invalid',
    'Precondition of Account.withdraw failed: funds are available',
    'Postcondition of Bank.transfer failed: The result is invalid',
    'Invariant of Account broken by a write to balance: stays within the overdraft',
    "Account { id: 'savings', balance: 2250, overdraft: 0 }",
    'Invariant of Account broken by chargeFee: stays within the overdraft',
    "Account { id: 'checking', balance: 2750, overdraft: 1000 }",
  ]);
});
