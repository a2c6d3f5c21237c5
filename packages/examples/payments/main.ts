import { format } from './arithmetic';
import { checkout } from './checkout';
import { Money } from './values';
import { Wallet } from './wallet';

const wallet = new Wallet(Money({ cents: 10_000, currency: 'EUR' }));

for (const request of [
  { price: { cents: 4999, currency: 'EUR' }, discount: 10 },
  { price: { cents: 49.99, currency: 'EUR' }, discount: 150 },
  { price: { cents: 4999, currency: 'EUR' }, discount: 100 },
  { price: { cents: 4999, currency: 'USD' }, discount: 0 },
  { price: { cents: 9000, currency: 'EUR' }, discount: 0 },
]) {
  const outcome = checkout(wallet, request);
  console.log(outcome.valid ? `Paid ${format(outcome.value)}` : `Refused: ${outcome.reason}`);
}
console.log(`Balance: ${format(wallet.balance)}`);
