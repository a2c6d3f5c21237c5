import { contract, invariant } from 'proviso';
import { violationOf } from '../contract/caught';
import { covered } from '../invariant/fixtures/account';

it('a patch on the toString of an ancestor still takes effect', () => {
  class Base {
    toString() {
      return 'as written';
    }
  }
  @invariant(covered)
  class Account extends Base {
    balance = 0;
  }
  const account = new Account();
  Base.prototype.toString = () => 'patched';
  expect(account.toString()).toBe('patched');
});

it("a lazy class's own method starts the checking, even when its constructor calls it", () => {
  @invariant(covered, { lazy: true })
  class Account {
    balance = 0;
    constructor() {
      this.add(-1);
    }
    add(amount: number) {
      this.balance += amount;
    }
  }
  expect(violationOf(() => new Account()).contractName).toBe('Account.add');
});

it('an inherited contract outlives a spy, also where the parent has often been constructed', () => {
  @contract({ requires: () => true })
  class Base {
    @contract({ requires: ({ input }) => input !== 0 })
    take(_amount: number) {}
  }
  class Child extends Base {
    override take(_amount: number) {}
  }
  for (let count = 0; count < 50; count++) new Base();
  const spy = jest.spyOn(Child.prototype, 'take');
  const children = [new Child(), new Child()];
  spy.mockRestore();
  expect(children.map((child) => violationOf(() => child.take(0)).type)).toEqual(['precondition', 'precondition']);
});
