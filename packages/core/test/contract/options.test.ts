import { contract, withContract } from 'proviso';
import { misuseOf, violationOf } from './caught';

const declare = (options: object) => misuseOf(() => withContract(() => 1, Object.assign(options, { name: 'one' })));

test('options that inherit a clause are refused, since a misspelt one would not be seen', () => {
  class Options {
    require() {
      return false;
    }
  }
  expect(declare(new Options())).toBe(
    'withContract on one: the options must be a plain object, not an instance of a class.',
  );
});

test('null is no condition', () => {
  expect(declare({ requires: null })).toBe(
    'withContract on one: a condition in requires is null, but must be a predicate, a schema or a guard.',
  );
});

test('a precondition beside an invariant goes to the setter alone', () => {
  class Dial {
    #value = 1;
    @contract({ requires: ({ input }) => input > 0, invariants: () => true })
    set value(value: number) {
      this.#value = value;
    }
    get value() {
      return this.#value;
    }
  }
  expect([new Dial().value, violationOf(() => (new Dial().value = 0)).type]).toEqual([1, 'precondition']);
});
