import { contract, ContractViolationError, invariant } from 'proviso';

@invariant({ 'is never negative': (till) => till.cash >= 0 })
class Till {
  cash = 10;

  @contract({ requires: { 'is positive': ({ input }) => input > 0 } })
  static change(price: number): number {
    return 10 - price;
  }

  @contract({ ensures: ({ result }) => result >= 0 })
  get cents(): number {
    return this.cash * 100;
  }

  @contract({ requires: { 'is positive': ({ input }) => input > 0 } })
  pay(amount: number): void {
    this.cash -= amount;
  }

  refund(amount: number): void {
    this.pay(amount);
  }
}

afterEach(() => jest.restoreAllMocks());

describe.each([
  ['the instance', (till: Till) => till],
  ['the prototype', () => Till.prototype],
])('a spy on %s', (_, targetOf) => {
  test('sees inner and outer calls, which are still checked', () => {
    const till = new Till();
    const pay = jest.spyOn(targetOf(till), 'pay');
    till.refund(3);
    expect(() => till.pay(0)).toThrow(expect.objectContaining({ label: 'is positive' }));
    expect(() => till.pay(8)).toThrow(expect.objectContaining({ label: 'is never negative' }));
    expect(pay.mock.calls).toEqual([[3], [0], [8]]);
  });

  test('can stand in for the method, whose contract is back after restoring', () => {
    const till = new Till();
    const pay = jest.spyOn(targetOf(till), 'pay').mockImplementation(() => undefined);
    till.pay(0);
    till.cash = 5;
    expect(new Till().cash).toBe(10);
    pay.mockRestore();
    expect(() => till.pay(0)).toThrow(ContractViolationError);
  });

  test('can stand in for a getter', () => {
    const till = new Till();
    jest.spyOn(targetOf(till), 'cents', 'get').mockReturnValue(7);
    expect(till.cents).toBe(7);
  });
});

test('a spy on a static calls through its contract', () => {
  const change = jest.spyOn(Till, 'change');
  expect(Till.change(4)).toBe(6);
  expect(() => Till.change(0)).toThrow(ContractViolationError);
  expect(change.mock.calls).toEqual([[4], [0]]);
});

test('a spy that is set before the first instance exists is restored', () => {
  @invariant((drawer) => drawer.slots > 0)
  class Drawer {
    slots = 1;

    remove(): void {
      this.slots -= 1;
    }
  }
  const remove = jest.spyOn(Drawer.prototype, 'remove').mockImplementation(() => undefined);
  const drawer = new Drawer();
  drawer.remove();
  expect(drawer.remove).toHaveBeenCalledTimes(1);
  remove.mockRestore();
  expect(() => drawer.remove()).toThrow(ContractViolationError);
});

test("Jest's matchers see an ordinary object", () => {
  const poorer = new Till();
  poorer.pay(1);
  expect(new Till()).toStrictEqual(new Till());
  expect(new Till()).toEqual({ cash: 10 });
  expect(new Till()).toMatchObject({ cash: 10 });
  expect(new Till()).not.toEqual(poorer);
});
