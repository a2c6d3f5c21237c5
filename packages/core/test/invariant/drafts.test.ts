import { types } from 'node:util';
import { checkInvariants, invariant } from 'proviso';
import { Account, covered, uncovered } from './fixtures/account';
import { messageOf, thrownBy, UNDONE } from './fixtures/failures';

/** Like a draft of Mutative, it shows plain fields, takes no definition, and runs the accessors of its base on itself. */
function draftOf<Base extends object>(base: Base) {
  return new Proxy(base, {
    getOwnPropertyDescriptor(_, key) {
      const field = Object.getOwnPropertyDescriptor(base, key);
      return (
        field && { value: Reflect.get(base, key), enumerable: field.enumerable, writable: true, configurable: true }
      );
    },
    defineProperty: () => false,
  });
}

@invariant(covered, { watch: 'calls' })
class Unwatched {
  balance = 10;
  check() {
    return this.balance;
  }
}

describe('a draft', () => {
  it('keeps its changes from its base, and has its calls checked', () => {
    const account = new Account();
    const draft = draftOf(account);
    expect([draft.add(1), account.balance]).toEqual([11, 10]);
    expect(messageOf(() => draft.add(-12))).toBe(uncovered('Account broken by add', -1, 'amount = -12'));
    expect(account.add(0)).toBe(10);
  });

  it("works under watch: 'calls'", () => {
    const base = new Unwatched();
    expect([base.check(), draftOf(base).check()]).toEqual([10, 10]);
  });

  it("gets nested values without proxies under watch: 'deep'", () => {
    @invariant(() => true, { watch: 'deep' })
    class Basket {
      items = ['pear'];
    }
    const basket = new Basket();
    expect([draftOf(basket).items, basket.items].map(types.isProxy)).toEqual([false, true]);
  });
});

describe('a copy', () => {
  it('of all the values, hidden ones too, is watched from its first call on', () => {
    const account = new Account();
    const copy: Account = Object.create(Account.prototype);
    for (const key of Reflect.ownKeys(account)) Reflect.set(copy, key, Reflect.get(account, key));
    copy.add(1);
    expect(messageOf(() => (copy.balance = -1))).toBe(uncovered('Account broken by a write to balance', -1, UNDONE));
    expect([copy.balance, account.balance]).toEqual([11, 10]);
  });

  it("by inheritance has its calls checked under watch: 'calls'", () => {
    const copy: Unwatched = Object.assign(Object.create(new Unwatched()), { balance: -1 });
    expect(messageOf(() => copy.check())).toBe(uncovered('Unwatched broken from outside, found before check', -1));
    const used = new Unwatched();
    used.check();
    expect((Object.create(used) as Unwatched).check()).toBe(10);
  });

  it('by inheritance keeps its own values, even if it takes no new key', () => {
    const account = new Account();
    const copy: Account = Object.preventExtensions(Object.create(account));
    copy.balance = 5;
    expect([copy.balance, account.balance]).toEqual([5, 10]);
  });

  it('is checked while another object of its class is constructed', () => {
    @invariant(covered)
    class Card {
      balance = 1;
      constructor(meanwhile = () => {}) {
        meanwhile();
      }
    }
    const copy: Card = Object.create(new Card());
    expect(thrownBy(() => new Card(() => void (copy.balance = -1))).contractName).toBe('Card.balance');
    expect(copy.balance).toBe(1);
  });
});

it('an object that is frozen after checkInvariants refuses every write', () => {
  const account = new Account();
  checkInvariants(account);
  Object.freeze(account);
  expect(messageOf(() => Object.assign(account, { balance: 1 }))).toBe(
    "Cannot assign to read only property 'balance' of a frozen object",
  );
});
