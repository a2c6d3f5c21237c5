import { contract, invariant } from 'proviso';
import { lines, messageOf, thrownBy } from '../invariant/fixtures/failures';

const positive = { requires: ({ input }: { input: number }) => input > 0 };
const refusal = (subject: string, from?: string, parameter = 'amount') =>
  lines(
    `Precondition of ${subject} failed`,
    '({ input }) => input > 0',
    `${parameter} = 0`,
    ...(from ? [`The condition is inherited from ${from}.`] : []),
  );

describe.each([
  ['@contract()', contract],
  ['@invariant()', invariant],
] as [string, () => (...target: unknown[]) => void][])('a class with %s', (_, binding) => {
  function defineBase() {
    @binding()
    abstract class Base {
      @contract(positive)
      take(amount: number) {
        return amount;
      }
      @contract({ ensures: ({ result }) => result > 0 })
      get size() {
        return 1;
      }
      @contract(positive)
      set limit(_limit: number) {}
    }
    return Base;
  }

  it('binds a bare override below an empty class', () => {
    abstract class Middle extends defineBase() {}
    class Leaf extends Middle {
      override take(amount: number) {
        return amount * 2;
      }
    }
    expect(new Leaf().take(1)).toBe(2);
    expect(messageOf(() => new Leaf().take(0))).toBe(refusal('Leaf.take', 'Base'));
  });

  it('binds the override in a class that is never constructed itself', () => {
    class Middle extends defineBase() {
      override take(amount: number) {
        return amount * 2;
      }
    }
    class Leaf extends Middle {}
    expect(messageOf(() => new Leaf().take(0))).toBe(refusal('Middle.take', 'Base'));
  });

  it('binds it before a constructor can call it', () => {
    class Eager extends defineBase() {
      constructor() {
        super();
        this.take(0);
      }
      override take(amount: number) {
        return amount;
      }
    }
    expect(messageOf(() => new Eager())).toBe(refusal('Eager.take', 'Base'));
  });

  it('binds accessors', () => {
    class Leaf extends defineBase() {
      held = 1;
      override get size() {
        return this.held - 1;
      }
      override set limit(limit: number) {
        this.held = limit;
      }
    }
    expect(Object.assign(new Leaf(), { limit: 3 }).size).toBe(2);
    expect(messageOf(() => (new Leaf().limit = 0))).toBe(refusal('Leaf.limit', 'Base', 'limit'));
    expect(thrownBy(() => new Leaf().size)).toMatchObject({ type: 'postcondition', contractName: 'Leaf.size' });
  });

  it('binds the class that a mixin makes, each time', () => {
    const doubling = (Parent: ReturnType<typeof defineBase>) =>
      class Doubling extends Parent {
        override take(amount: number) {
          return amount * 2;
        }
      };
    for (const Mixed of [doubling(defineBase()), doubling(doubling(defineBase()))]) {
      expect(new Mixed().take(1)).toBe(2);
      expect(messageOf(() => new Mixed().take(0))).toBe(refusal('Doubling.take', 'Base'));
    }
  });

  it('binds a method that a mixin copies onto the prototype', () => {
    class Mixed extends defineBase() {}
    Object.assign(Mixed.prototype, { take: (amount: number) => amount });
    expect(messageOf(() => new Mixed().take(0))).toBe(refusal('Mixed.take', 'Base'));
  });

  it('binds an override of a contract that a subclass brings', () => {
    class Middle extends defineBase() {
      @contract(positive)
      give(_amount: number) {}
    }
    class Leaf extends Middle {
      override give(_amount: number) {}
    }
    expect(messageOf(() => new Leaf().give(0))).toBe(refusal('Leaf.give', 'Middle', '_amount'));
  });

  it('binds an override above it for its own instances, and leaves that ancestor alone', () => {
    class Top {
      @contract(positive)
      take(amount: number) {
        return amount;
      }
    }
    class Middle extends Top {
      override take(amount: number) {
        return amount;
      }
    }
    @binding()
    class Bound extends Middle {}
    expect(messageOf(() => new Bound().take(0))).toBe(refusal('Bound.take', 'Top'));
    expect(new Middle().take(0)).toBe(0);
  });
});

describe('without a class decorator', () => {
  const run = Symbol('run');
  class Base {
    @contract(positive)
    take(_amount: number) {}
    @contract(positive)
    [run](_amount: number) {}
    @contract(positive)
    static make(_amount: number) {}
  }
  class Middle extends Base {}

  it('binds an override that carries @contract(), across an empty class', () => {
    class Leaf extends Middle {
      @contract()
      override take(_amount: number) {}
      @contract()
      override [run](_amount: number) {}
      @contract()
      static override make(_amount: number) {}
    }
    expect(messageOf(() => Leaf.make(0))).toBe(refusal('Leaf.make', 'Base', '_amount'));
    expect(messageOf(() => new Leaf().take(0))).toBe(refusal('Leaf.take', 'Base', '_amount'));
    expect(messageOf(() => new Leaf()[run](0))).toBe(refusal('Leaf[run]', 'Base', '_amount'));
  });

  it('keeps the contract of a method that is only inherited', () => {
    expect(messageOf(() => new Middle().take(0))).toBe(refusal('Base.take', undefined, '_amount'));
    expect(messageOf(() => Middle.make(0))).toBe(refusal('Base.make', undefined, '_amount'));
  });

  it('does not mix up a static and an instance method of one name', () => {
    class Leaf extends Base {
      @contract()
      make(amount: number) {
        return amount;
      }
      @contract()
      static take(amount: number) {
        return amount;
      }
    }
    expect([new Leaf().make(0), Leaf.take(0)]).toEqual([0, 0]);
  });
});

it('passes on the contract of a static method of a decorated class', () => {
  @invariant()
  class Base {
    @contract(positive)
    static make(_amount: number) {}
  }
  @invariant()
  class Leaf extends Base {
    @contract()
    static override make(_amount: number) {}
  }
  expect(messageOf(() => Leaf.make(0))).toBe(refusal('Leaf.make', 'Base', '_amount'));
});

it('leaves a method without a contract as written, unless the class has invariants', () => {
  class Written {
    act() {}
  }
  const { act } = Written.prototype;
  @contract()
  class Bound extends Written {}
  expect(new Bound().act).toBe(act);
});

it('a static override that is called without its class still has the inherited contract', () => {
  class Parent {
    @contract(positive)
    static make(_amount: number) {}
  }
  class Child extends Parent {
    @contract()
    static override make(_amount: number) {}
  }
  const { make } = Child;
  expect(messageOf(() => make(0))).toBe(refusal('Child.make', 'Parent', '_amount'));
});

it('a method that has been called already honours the invariants of a subclass that is defined later', () => {
  class Parent {
    balance = 0;
    @contract(positive)
    spend(amount: number) {
      this.balance -= amount;
    }
  }
  new Parent().spend(1);
  @invariant((child) => child.balance >= 0, { watch: 'calls' })
  class Child extends Parent {}
  expect(thrownBy(() => new Child().spend(1)).type).toBe('invariant');
});
