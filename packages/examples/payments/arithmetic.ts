import { Money, type Percentage } from './values';

/** Rounds down to a cent, in the payer's favour. */
export function discounted(price: Money, discount: Percentage): Money {
  // The product can pass 2^53, where a number would lose cents.
  const cents = (BigInt(price.cents) * BigInt(100 - discount)) / 100n;
  return Money({ cents: Number(cents), currency: price.currency });
}

export function format({ cents, currency }: Money): string {
  const digits = String(cents).padStart(3, '0');
  return `${digits.slice(0, -2)}.${digits.slice(-2)} ${currency}`;
}
