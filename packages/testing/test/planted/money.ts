import { randomUUID } from 'node:crypto';
import { contract, invariant, validates } from 'proviso';
import { z } from 'zod';

const Cents = z.int().positive();
const sum = (amounts: Iterable<number>) => [...amounts].reduce((total, amount) => total + amount, 0);

/** The fee is left out of the check for funds. */
export function account(buggy: boolean) {
  @contract({ requires: z.int().min(0) })
  @invariant({ 'stays within the overdraft': (self) => self.balance >= -self.overdraft })
  class Account {
    balance = 0;
    constructor(readonly overdraft: number) {}

    @contract({ requires: Cents })
    deposit(amount: number) {
      this.balance += amount;
    }

    @contract({ requires: [Cents, ({ self, input }) => input + (buggy ? 0 : 1) <= self.balance + self.overdraft] })
    withdraw(amount: number) {
      this.balance -= amount + 1;
    }
  }
  return Account;
}

/** Wrong for one amount among billions. */
export function shipping(buggy: boolean) {
  class Shipping {
    @contract({ requires: Cents, ensures: { 'free from 4999': ({ input, result }) => input < 4999 || result === 0 } })
    feeFor(total: number) {
      return (buggy ? total > 4999 : total >= 4999) ? 0 : 395;
    }
  }
  return Shipping;
}

/** Rounding each share loses or invents cents. */
export function bill(buggy: boolean) {
  class Bill {
    @contract({
      requires: validates(Cents, z.int().min(1).max(12)),
      ensures: { 'the shares add up': ({ input, result }) => sum(result) === input },
    })
    split(total: number, people: number): number[] {
      const share = (index: number) => Math.floor(total / people) + (index < total % people ? 1 : 0);
      return Array.from({ length: people }, (_, index) => (buggy ? Math.round(total / people) : share(index)));
    }
  }
  return Bill;
}

/** 0.29 * 100 is just below 29. */
export function till(buggy: boolean) {
  class Till {
    @contract({
      requires: z.number().min(0).max(10_000).multipleOf(0.01),
      ensures: { 'no cent is lost': ({ input, result }) => result / 100 === input },
    })
    toCents(price: number) {
      return buggy ? Math.floor(price * 100) : Math.round(price * 100);
    }
  }
  return Till;
}

/** `| 0` wraps around at 32 bits. */
export function interest(buggy: boolean) {
  class Interest {
    @contract({ requires: Cents, ensures: { 'never shrinks': ({ input, result }) => result >= input } })
    accrue(principal: number) {
      return buggy ? (principal * 1.05) | 0 : Math.floor(principal * 1.05);
    }
  }
  return Interest;
}

/** A second refund is not limited by the first, and the id is one that no generator could guess. */
export function payments(buggy: boolean) {
  @invariant({
    'refunds never exceed the charge': (self) => [...self.charges.values()].every((c) => c.refunded <= c.amount),
  })
  class Payments {
    readonly charges = new Map<string, { amount: number; refunded: number }>();

    @contract({ requires: Cents })
    async charge(amount: number) {
      const id = randomUUID();
      this.charges.set(id, { amount, refunded: 0 });
      return { id };
    }

    @contract({
      requires: [validates(z.uuid(), Cents), { 'the charge exists': ({ self, input }) => self.charges.has(input) }],
    })
    async refund(id: string, amount: number) {
      const charge = this.charges.get(id)!;
      await Promise.resolve();
      charge.refunded += Math.min(amount, charge.amount - (buggy ? 0 : charge.refunded));
    }
  }
  return Payments;
}

/** A transfer to oneself reads both balances before it writes either. */
export function bank(buggy: boolean) {
  const Name = z.string().min(1);

  @invariant({ 'money is conserved': (self) => sum(self.balances.values()) === self.paidIn })
  class Bank {
    readonly balances = new Map<string, number>();
    paidIn = 0;

    @contract({ requires: validates(Name, Cents) })
    payIn(name: string, amount: number) {
      this.balances.set(name, (this.balances.get(name) ?? 0) + amount);
      this.paidIn += amount;
    }

    @contract({
      requires: [
        z.object({ from: Name, to: Name, amount: Cents }),
        ({ self, input }) => (self.balances.get(input.from) ?? 0) >= input.amount,
      ],
    })
    transfer({ from, to, amount }: { from: string; to: string; amount: number }) {
      const before = this.balances.get(to) ?? 0;
      this.balances.set(from, this.balances.get(from)! - amount);
      this.balances.set(to, (buggy ? before : (this.balances.get(to) ?? 0)) + amount);
    }
  }
  return Bank;
}
