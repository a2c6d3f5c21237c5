import { invariant } from 'proviso';
import { covered, uncovered } from './fixtures/account';
import { messageOf, thrownBy } from './fixtures/failures';

@invariant(covered, { watch: 'calls' })
class Store {
  constructor(public balance = 0) {
    this.add(0);
  }
  add(amount: number) {
    return (this.balance += amount);
  }
}

it('leaves the fields as they are, and lets writes pass through broken states', () => {
  const store = new Store();
  store.add(1);
  store.balance = -1;
  store.balance = 2;
  expect(store.add(1)).toBe(3);
  expect(Object.getOwnPropertyDescriptor(store, 'balance')).toMatchObject({ value: 3, writable: true });
});

it('checks construction and calls', () => {
  for (let round = 0; round < 3; round++) {
    expect(messageOf(() => new Store(-1))).toBe(
      uncovered('Store broken by the constructor', -1, 'balance (argument) = -1'),
    );
    expect(messageOf(() => new Store().add(-1))).toBe(uncovered('Store broken by add', -1, 'amount = -1'));
  }
});

it('finds a bad write at the next call', () => {
  expect(thrownBy(() => Object.assign(new Store(), { balance: -1 }).add(5))).toMatchObject({
    message: uncovered('Store broken from outside, found before add', -1, 'amount = 5'),
    blame: 'caller',
  });
});

it('holds for subclasses, until one says otherwise', () => {
  @invariant()
  class Same extends Store {}
  @invariant([], { watch: 'fields' })
  class Watched extends Store {}
  expect((new Same().balance = -1)).toBe(-1);
  expect(thrownBy(() => (new Watched().balance = -1)).contractName).toBe('Watched.balance');
});
