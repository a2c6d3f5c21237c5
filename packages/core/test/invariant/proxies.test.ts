import { invariant } from 'proviso';
import { covered } from './fixtures/account';
import { thrownBy } from './fixtures/failures';

@invariant({ 'is open': (vault) => vault.open }, { watch: 'calls' })
class Vault {
  #open = true;
  get open() {
    return this.#open;
  }
  look() {
    return 'seen';
  }
  shut() {
    this.#open = false;
  }
}

test('a call through a proxy has the rules read the private state of the object itself', () => {
  const vault = new Vault();
  expect([vault.look(), new Proxy(vault, {}).look()]).toEqual(['seen', 'seen']);
});

test('a first call through a proxy cannot reach private state, and does not leave the rules reading that proxy', () => {
  const vault = new Vault();
  expect(() => new Proxy(vault, {}).look()).toThrow('private member #open');
  expect(vault.look()).toBe('seen');
  expect(thrownBy(() => vault.shut()).label).toBe('is open');
});

test("a copy of the properties of an object under 'calls' is checked on its own", () => {
  @invariant(covered, { watch: 'calls' })
  class Purse {
    balance = 1;
    add(amount: number) {
      return (this.balance += amount);
    }
  }
  const purse = new Purse();
  purse.add(1);
  const copy = Object.create(Purse.prototype, Object.getOwnPropertyDescriptors(purse)) as Purse;
  expect(thrownBy(() => copy.add(-5)).label).toBe('is covered');
  expect(purse.add(1)).toBe(3);
});
