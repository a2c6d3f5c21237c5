import { contract, invariant } from 'proviso';

export const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

@invariant({ 'stays within the overdraft': (account) => account.balance >= -account.overdraft })
export class Account {
  static readonly currency = 'EUR';
  static opened = 0;

  balance = 0;
  #holds = 0;
  #owner = 'nobody';

  constructor(readonly overdraft: number) {
    Account.opened += 1;
  }

  @contract({ requires: { 'opens with money': ({ input }) => input > 0 } })
  static open(amount: number): Account {
    const account = new Account(0);
    account.deposit(amount);
    return account;
  }

  @invariant()
  get holdsAreCounted(): boolean {
    return this.#holds >= 0;
  }

  @contract({ ensures: { 'is in whole cents': ({ result }) => Number.isInteger(result) } })
  get cents(): number {
    return this.balance * 100;
  }

  @contract({ accessor: 'set', requires: { 'owner has a name': ({ input }) => input !== '' } })
  set owner(name: string) {
    this.#owner = name;
  }

  get owner(): string {
    return this.#owner;
  }

  deposit(amount: number): void {
    this.balance += amount;
  }

  @contract({
    requires: { 'amount is positive': ({ input }) => input > 0 },
    old: ({ self }) => self.balance,
    ensures: { 'takes the amount': ({ self, old, input }) => self.balance === old - input },
  })
  withdraw(amount: number): number {
    return (this.balance -= amount);
  }

  @contract({ requires: { 'is cleared': async ({ input }) => (await pause(), input !== 13) } })
  async settle(amount: number, cover: () => Promise<number>): Promise<number> {
    this.withdraw(amount);
    this.deposit(await cover());
    return this.balance;
  }

  @contract({ ensures: { 'is a real instalment': ({ result }) => result > 0 } })
  *instalments(...amounts: number[]): Generator<number> {
    yield* amounts;
  }

  release(): void {
    this.#holds -= 1;
  }

  sendTwin(to: Account[]): void {
    to.push(new Account(this.overdraft));
  }

  twin(): Account {
    return new Account(this.overdraft);
  }
}

@invariant({ 'keeps its reserve': (account) => account.balance >= account.reserve })
export class Savings extends Account {
  override balance = 50;
  reserve = 10;

  constructor() {
    super(0);
  }

  @contract({ requires: { 'is an enquiry': ({ input }) => input === 0 } })
  override withdraw(amount: number): number {
    return amount === 0 ? this.balance : super.withdraw(amount);
  }

  override async settle(amount: number, cover: () => Promise<number>): Promise<number> {
    await pause();
    return super.settle(amount, cover);
  }
}

/** Has no decorator, and a bug. */
export class Greedy extends Account {
  override withdraw(amount: number): number {
    return super.withdraw(amount + 1);
  }
}

@invariant({ 'is whole': (money) => Number.isInteger(money.cents) })
export class Money {
  static readonly zero = new Money(0);

  constructor(public cents: number) {}

  half(): Money {
    return new Money(this.cents / 2);
  }

  third(): Money {
    return new (this.constructor as typeof Money)(this.cents / 3);
  }
}

@contract({ requires: { 'has four digits': ({ input }) => input.length === 4 } })
export class Card {
  constructor(readonly digits: string) {}
}

/** The class is defined on demand, since that is where it may be refused. */
export function reissueCard(digits: string): object {
  @contract({ requires: { 'has four digits': ({ input }) => input.length === 4 } })
  class Reissuable {
    constructor(readonly digits: string) {}

    reissue(digits: string): Reissuable {
      return new Reissuable(digits);
    }
  }
  return new Reissuable('1234').reissue(digits);
}

@invariant({ 'has only credits': (journal) => journal.entries.every((entry) => entry > 0) }, { watch: 'deep' })
export class Journal {
  entries = [3, 1];
}
