import { contract, guard, invariant } from 'proviso';
import { defineGuard } from 'proviso/extend';

test("an override without throws leaves its parent's list in force, and no more", () => {
  class Parent {
    @contract({ throws: RangeError })
    fail(error: Error): void {
      throw error;
    }
  }
  class Child extends Parent {
    @contract({ layer: 'data' })
    override fail(error: Error): void {
      throw error;
    }
  }
  expect(() => new Child().fail(new RangeError('listed'))).toThrow(RangeError);
  expect(() => new Child().fail(new TypeError('not listed'))).toThrow(
    'it threw TypeError, but may throw only RangeError',
  );
});

test('super with other arguments runs each guard that repeats', () => {
  let once = 0;
  const counted = defineGuard({ name: 'counted', repeatsOnSuper: false, check: () => ++once > 0 });
  class Parent {
    @contract({ requires: [counted, { small: guard(({ input }) => input < 10) }] })
    take(amount: number) {
      return amount;
    }
  }
  class Child extends Parent {
    @contract()
    override take(amount: number) {
      return super.take(amount * 2);
    }
  }
  expect([new Child().take(2), once]).toEqual([4, 1]);
  expect(() => new Child().take(6)).toThrow('Precondition of Parent.take failed: small');
});

test('a subclass that was instantiated before its decorator ran still gets its own invariants', () => {
  @invariant()
  class Parent {
    size = 1;
  }
  class Child extends Parent {}
  new Child();
  const decorate = invariant({ small: (child: Child) => child.size < 10 } as never) as (target: unknown) => unknown;
  const Checked = decorate(Child) as typeof Child;
  expect(() => (new Checked().size = 10)).toThrow('broken by a write to size: small');
});
