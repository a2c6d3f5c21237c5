import { all, attempt, flatMap, map, type Verified } from 'proviso/verified';
import { discounted } from './arithmetic';
import { Money, Percentage, PositiveAmount } from './values';
import type { Wallet } from './wallet';

/** Takes a request as it came from outside, and answers with what was paid. */
export function checkout(wallet: Wallet, request: { price: unknown; discount: unknown }): Verified<Money> {
  const order = all({ price: Money.verify(request.price), discount: Percentage.verify(request.discount) });
  const due = map(order, ({ price, discount }) => discounted(price, discount));
  const amount = flatMap(due, PositiveAmount.verify);
  return flatMap(amount, (positive) => attempt(() => wallet.pay(positive)));
}
