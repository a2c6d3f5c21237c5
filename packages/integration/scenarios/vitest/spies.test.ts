import { contract } from 'proviso';
import { expect, test, vi } from 'vitest';
import { Till } from './till.ts';

test('a spy calls through the contract, and a stub replaces it until it is restored', () => {
  const till = new Till();
  const pay = vi.spyOn(till, 'pay');
  expect(() => till.pay(0)).toThrow('Precondition');
  pay.mockImplementation(() => {});
  till.pay(0);
  expect(pay).toHaveBeenCalledTimes(2);
  pay.mockRestore();
  expect(() => till.pay(0)).toThrow('Precondition');
});

test('an override that was spied on before the first construction is checked afterwards', () => {
  class Slow extends Till {
    override pay(amount: number): void {
      this.cash -= 9;
      this.cash += 9 - amount;
    }
  }
  const pay = vi.spyOn(Slow.prototype, 'pay');
  const early = new Slow();
  early.pay(1);
  expect(early.pay).toHaveBeenCalledExactlyOnceWith(1);
  pay.mockRestore();
  for (const till of [early, new Slow()]) {
    till.pay(1);
    expect(() => till.pay(0)).toThrow('Precondition');
  }
});

test('an arrow function may stub a method, but not hide it as a field', () => {
  class Door {
    @contract({ requires: () => true })
    open() {}
    @contract({ requires: () => true })
    close() {}
    @contract({ requires: () => true })
    lock() {}
  }
  class Stuck extends Door {
    override open = () => {};
  }
  const door = new Door();
  door.open = () => {};
  door.close();
  expect(() => new Stuck().lock()).toThrow('The field open of Stuck is an arrow function');
});

test.each([false, true])('mockObject keeps the fields, and the original stays checked (spy: %s)', (spy) => {
  const till = new Till();
  const mocked = vi.mockObject(till, { spy });
  expect([mocked.cash, mocked.owner.name]).toEqual([5, 'shop']);
  mocked.pay(1);
  expect(mocked.pay).toHaveBeenCalledWith(1);
  // With `spy`, Vitest changes the object in place.
  expect([mocked.cash, till.cash]).toEqual(spy ? [4, 4] : [5, 5]);
  expect('cash' in Till.prototype).toBe(false);
  expect(() => (till.cash = -1)).toThrow('is in range');
});
