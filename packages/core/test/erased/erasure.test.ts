import { covered } from '../invariant/fixtures/account';
import { thrownBy } from '../invariant/fixtures/failures';
import { freshCopy } from '../invariant/fixtures/fresh-copy';

const { checkInvariants, configure, contract, guard, invariant, mutate, withContract } = freshCopy({ mode: 'off' });
const never = { requires: () => false, ensures: () => false };

/** A decorator that notes what it is put on. */
const noting =
  (seen: unknown[]) =>
  (...[value, , descriptor]: unknown[]) =>
    void seen.push((descriptor as PropertyDescriptor | undefined)?.value ?? value);

it('leaves a class, its methods and its fields exactly as written', () => {
  const written: unknown[] = [];
  @invariant(covered)
  @contract(never)
  @noting(written)
  class Account {
    balance = -1;
    @contract(never)
    @noting(written)
    spend() {
      return --this.balance;
    }
    @invariant()
    get sound() {
      return false;
    }
    plain() {}
  }
  const account = new Account();
  expect(written).toEqual([Account.prototype.spend, Account]);
  expect([account.spend(), String(account.plain), Reflect.ownKeys(account)]).toEqual([-2, 'plain() { }', ['balance']]);
  expect(Object.getOwnPropertyDescriptor(account, 'balance')).toMatchObject({ value: -2, writable: true });
});

it('leaves a function as written', () => {
  const written = () => 1;
  expect(withContract(written, never)).toBe(written);
});

it('leaves the other methods of a guarded class as written, and runs none of its assertions', () => {
  @invariant(covered)
  class Account {
    balance = -1;
    @contract({ ...never, requires: [guard(() => true), () => false] })
    guarded() {
      return 1;
    }
    @contract(never)
    asserted() {}
  }
  class Child extends Account {
    override asserted() {}
  }
  const child = new Child();
  expect([child.guarded(), String(child.asserted), Reflect.ownKeys(child)]).toEqual([1, 'asserted() { }', ['balance']]);
});

it('is final', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  configure({ mode: 'enforce' });
  expect(configure({}).mode).toBe('off');
  expect(warn.mock.calls).toEqual([["Proviso: mode 'enforce' is ignored, because PROVISO_MODE=off is final."]]);
});

it('keeps mutate and checkInvariants usable, and the undo after an error', () => {
  @invariant(covered)
  class Account {
    balance = 0;
  }
  const account = new Account();
  expect(mutate(account, () => --account.balance)).toBe(-1);
  checkInvariants(account);
  thrownBy(() => mutate(account, () => ((account.balance = 5), JSON.parse('{'))));
  expect(Object.getOwnPropertyDescriptors(account)).toEqual(Object.getOwnPropertyDescriptors({ balance: -1 }));
});

it('PROVISO_MODE=report holds from the first call', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  const reporting = freshCopy({ mode: 'report' });
  expect(reporting.withContract(() => 1, never)()).toBe(1);
  expect(warn.mock.calls.map(([violation]) => violation.type)).toEqual(['precondition', 'postcondition']);
});
