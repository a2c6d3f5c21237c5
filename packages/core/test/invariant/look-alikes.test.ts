import { runInNewContext } from 'node:vm';
import { invariant, withContract } from 'proviso';
import { rejectionOf, violationOf } from '../contract/caught';
import { covered } from './fixtures/account';
import { decorated } from './fixtures/decorated';

const ForeignPromise = runInNewContext('Promise') as PromiseConstructor;

describe('a method under a symbol', () => {
  function callOnBroken(key: symbol) {
    class Account {
      balance = 0;
      [key]() {
        return 'ran';
      }
    }
    const account = new (decorated(invariant(covered as never, { watch: 'calls' }), Account))();
    account.balance = -1;
    return () => Reflect.apply(Reflect.get(account, key) as () => unknown, account, []);
  }

  it.each(['Symbol.dispose', 'nodejs.asyncDispose'])('may dispose of a broken object: %s', (name) => {
    expect(callOnBroken(Symbol(name))()).toBe('ran');
  });

  it.each(['close', 'Symbol.disposeAll', 'my.Symbol.dispose'])('is otherwise refused on one: %s', (name) => {
    expect(violationOf(callOnBroken(Symbol(name))).type).toBe('invariant');
  });
});

describe('what a plain function returns', () => {
  const returning = <Value>(value: Value) => withContract(() => value, { throws: RangeError });

  it('is waited for if it is a promise of another realm', async () => {
    const error = new TypeError('undeclared');
    expect((await rejectionOf(returning(ForeignPromise.reject(error))())).cause).toBe(error);
  });

  it('is not started if its class is only called Promise', () => {
    const then = jest.fn();
    const query = Object.assign(new (class Promise {})(), { then });
    expect(returning(query)() === query).toBe(true);
    expect(then).not.toHaveBeenCalled();
  });
});

describe('a frozen copy of a frozen object, with all its hidden properties', () => {
  @invariant(covered)
  class Account {
    balance = 1;
    run<Result>(body: () => Result) {
      return body();
    }
  }

  it.each<[string, PropertyDescriptor, (copy: Account) => unknown]>([
    ['a value', { value: 1 }, (copy) => Object.defineProperty(copy, 'balance', { value: -1 })],
    ['a getter', { get: () => 1 }, (copy) => Object.defineProperty(copy, 'balance', { get: () => -1 })],
    ['a missing field', { value: 1 }, (copy) => Reflect.deleteProperty(copy, 'balance')],
  ])('is checked as an object of its own if it differs in %s', (_, balance, change) => {
    const account = Object.freeze(Object.defineProperty(new Account(), 'balance', balance));
    const copy = Object.create(Account.prototype) as Account;
    for (const key of Reflect.ownKeys(account)) {
      const descriptor = Object.getOwnPropertyDescriptor(account, key);
      Object.defineProperty(copy, key, { ...descriptor, configurable: true });
    }
    change(copy);
    Object.freeze(copy);
    // Within a call of the original, a call of a proxy of it would go unchecked.
    expect(account.run(() => violationOf(() => copy.run(() => {})).type)).toBe('invariant');
  });
});
