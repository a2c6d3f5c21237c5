import { defineContract, invariant } from 'proviso';
import { thrownBy } from '../invariant/fixtures/failures';

/** As Vitest does, it lets a prototype's descriptor replace the object's own, and empties each accessor. */
function automock(object: object): Record<string, unknown> {
  Reflect.get(object, '__esModule');
  const descriptors = {
    ...Object.getOwnPropertyDescriptors(object),
    ...Object.getOwnPropertyDescriptors(Object.getPrototypeOf(object)),
  };
  const keys = Object.keys(object);
  return Object.fromEntries(keys.map((key) => [key, descriptors[key]!.get ? undefined : Reflect.get(object, key)]));
}

function defineAccount() {
  @invariant((account: Account) => account.balance >= 0)
  class Account {
    balance = 10;
    owner = 'Ada';
  }
  return Account;
}

const shapeOf = (object: object) => [object, Object.getPrototypeOf(object)].map(Object.getOwnPropertyDescriptors);

it('outside Vitest, an object has no __esModule', () => {
  expect('__esModule' in new (defineAccount())()).toBe(false);
});

describe('in Vitest', () => {
  beforeEach(() => void Reflect.set(globalThis, '__vitest_worker__', {}));
  afterEach(() => void Reflect.deleteProperty(globalThis, '__vitest_worker__'));

  it('an automock keeps the values of watched fields, and leaves the object as it was', () => {
    const account = new (defineAccount())();
    const shape = shapeOf(account);
    expect(automock(account)).toEqual({ balance: 10, owner: 'Ada' });
    expect(shapeOf(account)).toEqual(shape);
    expect(thrownBy(() => (account.balance = -1)).type).toBe('invariant');
  });

  it("an automock still empties a getter of the user's", () => {
    const account = new (defineAccount())();
    Object.defineProperty(account, 'interest', { get: () => 1, enumerable: true });
    expect(automock(account)).toStrictEqual({ balance: 10, owner: 'Ada', interest: undefined });
  });

  it('a default on the prototype survives an automock', () => {
    const Account = defineAccount();
    Account.prototype.owner = 'nobody';
    expect(automock(new Account())).toEqual({ balance: 10, owner: 'Ada' });
    expect(Account.prototype.owner).toBe('nobody');
  });

  it('an object without fields is left alone', () => {
    @invariant(() => true)
    class Empty {}
    const empty = new Empty();
    const shape = shapeOf(empty);
    expect(Reflect.get(empty, '__esModule')).toBeUndefined();
    expect(shapeOf(empty)).toEqual(shape);
  });

  describe('other code that reads __esModule', () => {
    function afterRead() {
      const account = new (defineAccount())();
      const shape = shapeOf(account);
      expect(Reflect.get(account, '__esModule')).toBeUndefined();
      return { account, shape };
    }

    it('leaves no trace after a microtask', async () => {
      const { account, shape } = afterRead();
      await null;
      expect(shapeOf(account)).toEqual(shape);
    });

    it('can fill another instance meanwhile', () => {
      const other = Object.create(Object.getPrototypeOf(afterRead().account));
      expect(Object.entries(Object.assign(other, { balance: 1 }))).toEqual([['balance', 1]]);
    });

    it('can delete or redefine a field meanwhile', async () => {
      const [first, second] = [afterRead().account, afterRead().account];
      Reflect.deleteProperty(first, 'balance');
      Object.defineProperty(second, 'balance', { value: 3 });
      await null;
      expect([first.balance, second.balance]).toEqual([undefined, 3]);
    });
  });

  it('a class keeps an __esModule of its own, and can get one later', () => {
    const [Early, Late] = [defineAccount(), defineAccount()];
    const mark = { value: true, configurable: true };
    Object.defineProperty(Early.prototype, '__esModule', mark);
    const accounts = [new Early(), new Late()];
    Object.defineProperty(Late.prototype, '__esModule', mark);
    expect(accounts.map((account) => Reflect.get(account, '__esModule'))).toEqual([true, true]);
  });

  it('an object with an attached contract gets no __esModule', () => {
    const Account = defineContract<{ balance: number }>('Account').invariant(({ balance }) => balance >= 0);
    expect('__esModule' in Account.attach({ balance: 1 })).toBe(false);
  });
});
