// The library must not go by what it learnt of a class before all its decorators had run.
import { contract, getContracts, invariant } from 'proviso';
import { legacy, misuseOf } from '../contract/caught';
import { covered } from './fixtures/account';
import { thrownBy } from './fixtures/failures';

test('a rule counts although a decorator below it has made an instance', () => {
  const tryOut = (Class: new (balance: number) => object, _context?: unknown) => void new Class(1);
  @invariant({ 'is small': (purse) => purse.balance < 10 })
  @tryOut
  @invariant(covered)
  class Purse {
    constructor(public balance: number) {}
  }
  expect([-1, 10].map((balance) => thrownBy(() => new Purse(balance)).label)).toEqual(['is covered', 'is small']);
});

test('a rule counts although a decorator below it has read the contracts', () => {
  const read = (Class: { prototype: unknown }, _context?: unknown) => void getContracts(Class);
  @invariant(covered, { lazy: true })
  @read
  class Purse {
    balance = 0;
    spend() {
      this.balance--;
    }
  }
  expect(thrownBy(() => new Purse().spend()).label).toBe('is covered');
});

test('a getter that is a rule of a class without @invariant is refused as soon as the class is seen', () => {
  class Purse {
    @invariant()
    get sound() {
      return false;
    }
    spend() {}
  }
  expect(misuseOf(() => (legacy ? new Purse().spend() : new Purse()))).toBe(
    '@invariant on sound: a getter is checked only if its class has @invariant too. Put a bare @invariant() on Purse.',
  );
});

test('a member is found in the class that a foreign decorator has put a subclass in the place of', () => {
  const extended = <Class extends new () => object>(Base: Class, _context?: unknown) =>
    class Extended extends (Base as new () => object) {} as Class;
  @extended
  class Door {
    @contract({ requires: { 'has a key': () => false } })
    open() {}
  }
  expect(thrownBy(() => new Door().open()).label).toBe('has a key');
  expect(getContracts(Door).members.map(({ key }) => key)).toEqual(['constructor', 'open']);
});

test('a method named isPrototypeOf does not hide its class', () => {
  @invariant(covered)
  class Purse {
    constructor(public balance: number) {}
    isPrototypeOf() {
      return false;
    }
  }
  expect(thrownBy(() => new Purse(-1)).label).toBe('is covered');
});

test('a field of an undecorated subclass is watched from the first call, also if no more can be added', () => {
  @invariant((purse) => Object.values(purse).every((value) => value >= 0))
  class Purse {
    look() {}
  }
  class Wallet extends Purse {
    notes = 0;
    constructor() {
      super();
      Object.preventExtensions(this);
    }
  }
  const wallet = new Wallet();
  wallet.look();
  expect(thrownBy(() => (wallet.notes = -1)).type).toBe('invariant');
});

test('a rule on a getter is not ignored in a subclass that lacks @invariant', () => {
  class Entity {}
  @contract()
  class Purse extends Entity {
    balance = 0;

    @invariant()
    get isCovered() {
      return this.balance >= 0;
    }

    spend(amount: number) {
      this.balance -= amount;
    }
  }
  expect(misuseOf(() => new Purse().spend(1))).toBe(
    '@invariant on isCovered: a getter is checked only if its class has @invariant too. Put a bare @invariant() on Purse.',
  );
});
