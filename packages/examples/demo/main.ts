import { configure, ContractViolationError } from 'proviso';
import { Account } from './account';
import { Bank } from './bank';

async function show(title: string, action: () => unknown): Promise<void> {
  console.log(`\n# ${title}`);
  try {
    console.log(await action());
  } catch (error) {
    if (!(error instanceof ContractViolationError)) throw error;
    console.log(`${error.message}\n  (${error.code}, blame: ${error.blame})`);
  }
}

async function main(): Promise<void> {
  configure({ showValues: true });
  const checking = new Account('checking', 5000, 1000);
  const savings = new Account('savings', 0, 0);
  const bank = new Bank([checking, savings]);

  await show('A good call', () => bank.transfer({ from: 'checking', to: ' savings ', amount: 2000 }));
  await show('A schema refuses the input', () => bank.transfer({ from: 'checking', to: 'savings', amount: -5 }));
  await show('A precondition refuses the caller', () => checking.withdraw(9000));
  await show('A postcondition finds a bug', () => bank.transfer({ from: 'checking', to: 'savings', amount: 250 }));
  await show('A field write is refused', () => (savings.balance = -1));
  await show('The account is as it was', () => savings);
  await show('An invariant finds a bug', () => checking.chargeFee(4000));
  await show('The fee was rolled back', () => checking);
}

void main();
