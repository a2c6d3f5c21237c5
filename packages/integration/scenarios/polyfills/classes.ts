// Only the types: each test loads its own polyfill.
import type {} from 'reflect-metadata';
import { contract, invariant } from 'proviso';
import { auth } from 'proviso/conditions';

/** Marks a class or a method's function, as Nest's `SetMetadata` does. */
function marked(target: object, _context?: unknown, descriptor?: PropertyDescriptor): void {
  Reflect.defineMetadata('mark', 'kept', descriptor?.value ?? target);
}

export class Currency {}

@invariant({ 'is not overdrawn': (account: Account) => account.balance >= 0 })
@marked
export class Account {
  balance = 10;

  constructor(readonly currency: Currency) {}

  @contract({ requires: ({ input }) => input > 0 })
  @marked
  deposit(amount: number): void {
    this.balance += amount;
  }

  withdraw(amount: number): void {
    this.balance -= amount;
  }

  withdrawSoon(amount: number): Promise<void> {
    return Promise.resolve().then(() => void (this.balance -= amount));
  }

  @contract({ ensures: ({ result }) => result > 0 })
  async quote(rate: number): Promise<number> {
    await null;
    return rate;
  }

  @contract({ requires: auth('admin') })
  close(): void {}

  @contract({ requires: auth('admin') })
  static closeAll(): void {}
}

export class Savings extends Account {
  override deposit(amount: number): void {
    this.balance += amount;
  }
}

/** It has no class decorator, so standard decorators learn of their class only at its first use. */
export class Vault {
  @contract({ requires: auth('admin') })
  open(): void {}

  @contract({ requires: [async () => true, auth('admin')] })
  async openSoon(): Promise<void> {}

  @contract({ requires: async () => true })
  async visit(): Promise<void> {
    this.open();
  }
}
