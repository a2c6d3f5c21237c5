import { contract, defineContract, fulfills, invariant, sampled, withContract } from 'proviso';
import { caught, violationOf } from '../contract/caught';

it("runs an ancestor's rules before those of its subclass", () => {
  const order: string[] = [];
  @invariant(() => order.push('base') > 0)
  class Base {}
  @invariant(() => order.push('sub') > 0)
  class Sub extends Base {}
  new Sub();
  expect(order).toEqual(['base', 'sub']);
});

it('takes an option from the interface of the nearest class', () => {
  const sound = { sound: ({ size }: { size: number }) => size >= 0 };
  @fulfills(defineContract<{ size: number }>('Watched').invariant(sound, { watch: 'fields' }))
  class Base {
    size = 0;
  }
  @fulfills(defineContract<{ size: number }>('Cheap').invariant(sound, { watch: 'calls' }))
  class Sub extends Base {}
  expect(violationOf(() => (new Base().size = -1)).label).toBe('sound');
  expect(Object.assign(new Sub(), { size: -1 }).size).toBe(-1);
});

it('says that an earlier call may be the cause only for a sampled invariant', () => {
  const never = sampled(1, () => false);
  const note = 'The rule is sampled, so an earlier, unchecked call may be the cause.';
  expect(violationOf(withContract(() => {}, { invariants: never })).message).toContain(note);
  expect(violationOf(withContract(() => {}, { requires: never })).message).not.toContain(note);
});

it('calls no condition of a function inherited', () => {
  const run = withContract(() => {}, { name: 'Billing.charge', requires: () => false });
  expect(violationOf(run).message).not.toContain('inherited');
});

it('takes the work of a getter for inner, when it reads another getter', () => {
  @invariant({ sound: ({ size }) => size >= 0 })
  class Cache {
    size = 0;
    get outer() {
      const { inner } = this;
      this.size = -1;
      return (this.size = inner);
    }
    get inner() {
      return 1;
    }
    async later() {
      await null;
      this.size = -1;
      const { inner } = this;
      this.size = inner;
    }
    @contract({ ensures: ({ self }) => self.size > 5 })
    check() {}
  }
  const cache = new Cache();
  expect(cache.outer).toBe(1);
  expect(caught(() => cache.check())).toMatchObject({ type: 'postcondition' });
  return expect(cache.later()).resolves.toBeUndefined();
});
