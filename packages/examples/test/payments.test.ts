import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { discounted, format } from '../payments/arithmetic';
import { checkout } from '../payments/checkout';
import { Money, Percentage } from '../payments/values';
import { Wallet } from '../payments/wallet';
import { runExample } from './run-example';

const euros = (cents: number) => Money({ cents, currency: 'EUR' });

test('prints what its page shows', () => {
  const page = readFileSync(join(__dirname, '../../../docs/examples/payments.md'), 'utf8');
  expect(runExample('payments')).toBe(/```text\n(.*?)```/s.exec(page)?.[1]);
});

test('whatever is requested, the wallet loses what was paid and no more', () => {
  const price = fc.record({ cents: fc.integer({ min: -10, max: 200 }), currency: fc.constantFrom('EUR', 'USD') });
  const request = fc.record({
    price: fc.oneof(price, fc.anything()),
    discount: fc.oneof(fc.integer({ min: -10, max: 110 }), fc.anything()),
  });
  const conserves = fc.property(request, (given) => {
    const wallet = new Wallet(euros(100));
    const outcome = checkout(wallet, given);
    expect(wallet.balance).toEqual(euros(outcome.valid ? 100 - outcome.value.cents : 100));
  });
  fc.assert(conserves, { seed: 1, numRuns: 500 });
});

test('the smallest and the largest amounts keep their cents', () => {
  expect(format(euros(5))).toBe('0.05 EUR');
  expect(format(discounted(euros(Number.MAX_SAFE_INTEGER), Percentage(1)))).toBe('89171272621935.81 EUR');
});

test('what must not compile', () => {
  void ((wallet: Wallet, price: Money): unknown => [
    // @ts-expect-error a plain number is no Percentage
    discounted(price, 10),
    // @ts-expect-error Money may be zero
    wallet.pay(price),
    // @ts-expect-error a changed copy has not been checked
    new Wallet({ ...price, cents: -1 }),
  ]);
});
