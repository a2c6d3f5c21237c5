import { tick } from '../contract/caught';
import { uncovered } from './fixtures/account';
import { defineBank, headline } from './fixtures/bank';
import { messageOf, rejectionOf, UNDONE } from './fixtures/failures';
import { freshCopy } from './fixtures/fresh-copy';
import { gate } from './fixtures/gate';

const { contract, guard, invariant } = freshCopy({ asyncStorage: false });
const Bank = defineBank(invariant);

it('counts everything as inner while a call is pending', async () => {
  const [bank, wait] = [new Bank(), gate()];
  const pending = bank.transfer(wait);
  expect(bank.add(-1)).toBe(-2);
  bank.balance = -1;
  wait.open();
  await pending;
  expect(messageOf(() => (bank.balance = -1))).toBe(uncovered('Bank broken by a write to balance', -1, UNDONE));
});

it('checks when the last call settles', async () => {
  const [bank, first, second] = [new Bank(), gate(), gate()];
  const [early, late] = [bank.charge(first), bank.transfer(second, 0)];
  first.open();
  await early;
  second.open();
  expect(headline(await rejectionOf(late))).toBe('Invariant of Bank broken by transfer: is covered');
});

it('still checks other objects', async () => {
  const pending = new Bank().transfer(tick());
  expect(messageOf(() => new Bank().add(-1))).toBe(uncovered('Bank broken by add', -1, 'amount = -1'));
  await pending;
});

it('runs a guard once for super before an await, and again after one', async () => {
  const check = jest.fn(() => true);
  class Parent {
    @contract({ requires: guard(check) })
    async save() {}
  }
  class Child extends Parent {
    @contract()
    override async save() {
      await super.save();
      expect(check).toHaveBeenCalledTimes(1);
      await super.save();
    }
  }
  await new Child().save();
  expect(check).toHaveBeenCalledTimes(2);
});
