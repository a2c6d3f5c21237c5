import { thrownBy } from '../invariant/fixtures/failures';
import { freshCopy } from '../invariant/fixtures/fresh-copy';

// Each case runs in both modes: erasure must not change which calls a guard refuses.
describe.each(['enforce', 'off'])('PROVISO_MODE=%s', (mode) => {
  const { contract, guard, guardMethods, invariant } = freshCopy({ mode });
  let checks = 0;
  const positive = guard(({ input }: { input: unknown }) => ++checks > 0 && Number(input) > 0);
  const guarded = { requires: { positive } };

  function expectGuarded(call: (amount: number) => unknown) {
    checks = 0;
    call(1);
    expect(checks).toBe(1);
    expect(thrownBy(() => call(0))).toMatchObject({ type: 'precondition', blame: 'caller' });
  }

  it('guards a method, a static method, a setter and a constructor', () => {
    class Members {
      @contract(guarded)
      take(_amount: number) {}
      @contract(guarded)
      static make(_amount: number) {}
      @contract(guarded)
      set limit(_amount: number) {}
    }
    @contract(guarded)
    @invariant()
    class Built {
      constructor(_amount: number) {}
    }
    expectGuarded((amount) => new Members().take(amount));
    expectGuarded((amount) => Members.make(amount));
    expectGuarded((amount) => (new Members().limit = amount));
    expectGuarded((amount) => new Built(amount));
  });

  it('guards a method whose guard stands above or below an assertion', () => {
    class Stacked {
      @contract(guarded)
      @contract({ ensures: () => true })
      above(_amount: number) {}
      @contract({ ensures: () => true })
      @contract(guarded)
      below(_amount: number) {}
    }
    expectGuarded((amount) => new Stacked().above(amount));
    expectGuarded((amount) => new Stacked().below(amount));
  });

  it('guards an override that carries @contract(), and its call of super once', () => {
    class Base {
      @contract(guarded)
      take(_amount: number) {}
      @contract(guarded)
      static make(_amount: number) {}
    }
    class Middle extends Base {}
    class Leaf extends Middle {
      @contract()
      override take(amount: number) {
        if (amount > 0) super.take(amount);
      }
      @contract()
      static override make(_amount: number) {}
    }
    expectGuarded((amount) => new Leaf().take(amount));
    expectGuarded((amount) => Leaf.make(amount));
  });

  describe.each([
    ['@contract()', contract],
    ['@invariant()', invariant],
  ] as [string, () => (...target: unknown[]) => void][])('guards a bare override below %s', (_, binding) => {
    it('on the class with the guard', () => {
      @binding()
      class Base {
        @contract(guarded)
        take(_amount: number) {}
      }
      class Leaf extends Base {
        override take(_amount: number) {}
      }
      expectGuarded((amount) => new Leaf().take(amount));
    });

    it('on a class below the guard', () => {
      class Base {
        @contract(guarded)
        take(_amount: number) {}
      }
      @binding()
      class Middle extends Base {}
      class Leaf extends Middle {
        override take(_amount: number) {}
      }
      expectGuarded((amount) => new Leaf().take(amount));
    });

    it('on a class above the guard, whose constructor and statics still work', () => {
      @binding()
      class Base {
        static kind = 'base';
        constructor(readonly size: number) {}
      }
      class Middle extends Base {
        @contract(guarded)
        take(_amount: number) {}
        @contract(guarded)
        give(_amount: number) {}
      }
      class Leaf extends Middle {
        override take(_amount: number) {}
      }
      expectGuarded((amount) => new Leaf(1).take(amount));
      expect([new Leaf(2).size, Leaf.kind, new Leaf(1) instanceof Base]).toEqual([2, 'base', true]);
    });

    it('on a class above the guard, whose constructor calls the override', () => {
      @binding()
      class Base {
        constructor(amount: number) {
          this.take(amount);
        }
        take(_amount: number) {}
      }
      class Middle extends Base {
        @contract(guarded)
        override take(_amount: number) {}
      }
      class Leaf extends Middle {
        override take(_amount: number) {}
      }
      // A standard decorator first sees its class once an instance exists.
      new Leaf(1);
      expect(thrownBy(() => new Leaf(0)).label).toBe('positive');
    });
  });

  it('guards the methods that a class decorator names', () => {
    @guardMethods(() => ({ take: positive, give: positive }))
    @invariant()
    class Base {
      @contract({ ensures: () => true })
      take(_amount: number) {}
      give(_amount: number) {}
    }
    class Leaf extends Base {
      @contract()
      override take(_amount: number) {}
      override give(_amount: number) {}
    }
    for (const Class of [Base, Leaf]) {
      expectGuarded((amount) => new Class().take(amount));
      expectGuarded((amount) => new Class().give(amount));
    }
  });

  it('checks a guard in ensures, with its old', () => {
    class Counter {
      count = 0;
      @contract({
        old: ({ self }: { self: { count: number } }) => self.count,
        ensures: guard(({ self, old }: { self: { count: number }; old: number }) => self.count > old),
      })
      add(amount: number) {
        this.count += amount;
      }
    }
    new Counter().add(1);
    expect(thrownBy(() => new Counter().add(0)).type).toBe('postcondition');
  });
});

it('erasure keeps the guards of every ancestor for an override that carries @contract()', () => {
  const { contract, guard } = freshCopy({ mode: 'off' });
  const refusing = { requires: { closed: guard(() => false) } };
  class Base {
    @contract(refusing)
    first() {}
    @contract(refusing)
    second() {}
  }
  class Middle extends Base {
    @contract(refusing)
    third() {}
  }
  class Leaf extends Middle {
    @contract()
    override first() {}
    @contract()
    override second() {}
    @contract()
    override third() {}
  }
  const labels = (['first', 'second', 'third'] as const).map((name) => thrownBy(() => new Leaf()[name]()).label);
  expect(labels).toEqual(['closed', 'closed', 'closed']);
});

it('erasure keeps the guard of a parent that was compiled with experimentalDecorators', () => {
  const { contract, guard } = freshCopy({ mode: 'off' });
  class Base {
    take() {}
  }
  const target = [Base.prototype, 'take', Object.getOwnPropertyDescriptor(Base.prototype, 'take')];
  const guarding = contract({ requires: { closed: guard(() => false) } });
  Object.defineProperty(Base.prototype, 'take', Reflect.apply(guarding, undefined, target) as never);
  class Leaf extends Base {
    @contract()
    override take() {}
  }
  expect(thrownBy(() => new Leaf().take()).label).toBe('closed');
});
