import { z } from 'zod';
import { freshCopy } from '../invariant/fixtures/fresh-copy';

const { contract, getContracts, guard, withContract } = freshCopy({ mode: 'off' });
const positive = guard(({ input }) => Number(input) > 0);

test('a guard beside an assertion is kept', () => {
  const take = withContract((n: number) => n, { name: 'take', requires: [() => false, { positive }] });
  expect(take(1)).toBe(1);
  expect(() => take(0)).toThrow('Precondition of take failed: positive');
});

test('an override keeps the guard of a parent that was compiled with legacy decorators', () => {
  class Parent {
    take(n: number) {
      return n;
    }
    give(_n: number) {}
  }
  const decorate = contract({ requires: { positive } }) as (...target: unknown[]) => PropertyDescriptor;
  for (const key of ['take', 'give']) {
    const written = Object.getOwnPropertyDescriptor(Parent.prototype, key);
    Object.defineProperty(Parent.prototype, key, decorate(Parent.prototype, key, written));
  }

  class Child extends Parent {
    @contract()
    override take(n: number) {
      return n * 2;
    }
  }
  expect(new Child().take(1)).toBe(2);
  expect(() => new Child().take(0)).toThrow('Precondition of Child.take failed: positive');
});

test('an inner guard is kept under an outer contract without one', () => {
  const inner = withContract((n: number) => n, { name: 'take', requires: { positive } });
  const outer = withContract(inner, { name: 'outer', requires: () => false });
  expect(outer(1)).toBe(1);
  expect(() => outer(0)).toThrow('Precondition of outer failed: positive');
});

test('an assertion beside a schema does not run', () => {
  const assertion = jest.fn(() => true);
  const take = withContract((n: number) => n, { requires: [z.number(), assertion] });
  expect([take(1), take(2), assertion.mock.calls.length]).toEqual([1, 2, 0]);
});

test('an erased contract can still be read', () => {
  class Door {
    @contract({ requires: () => false })
    open() {}
  }
  expect(getContracts(Door).members.map(({ contractName }) => contractName)).toEqual(['Door.constructor', 'Door.open']);
});
