import { contract, ContractUsageError, invariant } from 'proviso';
import { messageOf, thrownBy } from '../invariant/fixtures/failures';

const hides = (name: string) =>
  `The field take of ${name} is an arrow function that hides the contracted method of Base, ` +
  'so its contract would not be checked. Make it a method.';

function defineBase() {
  class Base {
    @contract({ requires: ({ input }) => input !== 0 })
    take(_amount: number): unknown {
      return 'taken';
    }
    @contract()
    async other() {}
    plain() {}
  }
  return Base;
}

describe('misuse', () => {
  it.each([
    '(amount) => amount',
    'amount => amount',
    'a=>a',
    'async (amount) => amount',
    'async amount => amount',
    'async(a)=>a',
  ])('refuses %s at every construction of a decorated class', (source) => {
    @contract()
    class Child extends defineBase() {
      override take = new Function(`return ${source}`)();
    }
    for (let round = 0; round < 3; round++) {
      const error = thrownBy(() => new Child());
      expect([error instanceof ContractUsageError, error.message]).toEqual([true, hides('Child')]);
    }
  });

  it('refuses it at the first call on an undecorated subclass', () => {
    @invariant()
    class Middle extends defineBase() {}
    class Child extends Middle {
      override take = () => 1;
    }
    new Middle().plain();
    expect(messageOf(() => new Child().plain())).toBe(hides('Child'));
  });

  it('refuses it at the first contracted call where no class has a decorator', async () => {
    class Child extends defineBase() {
      override take = () => 1;
    }
    await expect(new Child().other()).rejects.toMatchObject({ message: hides('Child') });
  });

  it('names the nearest contract', () => {
    class Middle extends defineBase() {
      @contract()
      override take(_amount: number) {}
    }
    @contract()
    class Child extends Middle {
      override take = () => undefined;
    }
    expect(messageOf(() => new Child())).toBe(hides('Child').replace('Base', 'Middle'));
  });
});

describe('success', () => {
  it('allows a bound copy, a wrapper, and an arrow that hides no contract', () => {
    for (const wrap of [
      (method: (amount: number) => unknown) => method,
      (method: (amount: number) => unknown) =>
        function (amount: number) {
          return [amount].map((each) => method(each))[0];
        },
    ]) {
      @invariant()
      class Child extends defineBase() {
        handler = () => 1;
        override plain = () => undefined;
        constructor() {
          super();
          this.take = wrap(this.take.bind(this));
        }
      }
      expect(new Child().take(1)).toBe('taken');
      expect(thrownBy(() => new Child().take(0)).type).toBe('precondition');
    }
  });
});
