import { contract, invariant } from 'proviso';
import { z } from 'zod';

const Cents = z.int().positive();

@contract({ requires: Cents })
@invariant({ 'never holds more than was paid for': (card) => card.balance <= card.value })
export class GiftCard {
  balance: number;
  protected lastPayment = 0;

  constructor(readonly value: number) {
    this.balance = value;
  }

  @contract({ requires: [Cents, { 'the card covers it': ({ self, input }) => input <= self.balance }] })
  pay(amount: number): void {
    this.balance -= amount;
    this.lastPayment = amount;
  }

  /** The bug: it forgets that the payment is now refunded. */
  refund(): void {
    this.balance += this.lastPayment;
  }
}

@invariant()
export class FixedGiftCard extends GiftCard {
  override refund(): void {
    super.refund();
    this.lastPayment = 0;
  }
}
