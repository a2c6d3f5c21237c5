import { defineContract, invariant } from 'proviso';
import { afterTest, caught, misuseOf, violationOf } from '../contract/caught';
import { load } from '../fast-path/copies';
import { addTo, counter, type Counter } from './counter';

const withoutCodegen = load('no-codegen');

const literal = () => ({
  count: 0,
  add(amount: number) {
    return addTo(this, amount);
  },
});
const adder = defineContract<Counter>('Adder').method('add', { requires: { 'is positive': ({ input }) => input > 0 } });
const small = defineContract<Counter>('Small').method('add', { ensures: { 'is small': ({ result }) => result < 10 } });
const fieldOf = Object.getOwnPropertyDescriptor;
const PLAIN_FIELD = { value: 0, writable: true, enumerable: true, configurable: true };

describe('attach leaves alone', () => {
  it('the fields, and the members that it does not name, if the contract has no invariant', () => {
    const object = {
      ...literal(),
      reset() {},
      get double(): number {
        return this.count * 2;
      },
    };
    for (const key of ['reset', 'double']) Object.defineProperty(object, key, { configurable: false });
    const before = Object.getOwnPropertyDescriptors(object);
    adder.attach(object);
    expect(Object.getOwnPropertyDescriptors(object)).toEqual({ ...before, add: { ...before.add, value: object.add } });
  });

  it("the fields under watch: 'calls'", () => {
    const object = defineContract<Counter>('Calls')
      .invariant({ 'is below 5': (self) => self.count < 5 }, { watch: 'calls' })
      .attach(literal());
    expect(fieldOf(object, 'count')).toEqual(PLAIN_FIELD);
    expect(violationOf(() => object.add(5)).label).toBe('is below 5');
  });

  it('an object that has the contract already', () => {
    const object = Object.freeze(adder.attach(literal()));
    const { add } = object;
    expect(adder.attach(object).add).toBe(add);
  });

  it('a property called constructor', () => {
    const constructor = () => {};
    expect(counter.attach({ ...literal(), constructor }).constructor).toBe(constructor);
  });

  it('a field that hides a method of the class', () => {
    class Tally {
      count = 0;
      add(amount: number) {
        return addTo(this, amount);
      }
      describe() {
        return 'of the class';
      }
    }
    const tally = Object.assign(new Tally(), { describe: () => 'its own' });
    expect(counter.attach(tally).describe()).toBe('its own');
    expect(small.attach(tally).describe()).toBe('its own');
  });

  it('the keys of the object under Vitest', () => {
    Reflect.set(globalThis, '__vitest_worker__', {});
    afterTest(() => Reflect.deleteProperty(globalThis, '__vitest_worker__'));
    expect(Object.getOwnPropertyNames(counter.attach(literal()))).toEqual(['count', 'add']);
  });
});

describe('attach checks', () => {
  it('a setter of a literal', () => {
    let total = 0;
    const object = counter.attach({
      get count() {
        return total;
      },
      add: (amount: number) => (total += amount),
      set start(value: number) {
        total = value;
      },
    });
    expect(violationOf(() => (object.start = 100)).label).toBe('is below 100');
  });

  it('a getter of a literal when it ends, and not at each of its writes', () => {
    const object = counter.attach({
      ...literal(),
      get peak() {
        this.count += 100;
        this.count -= 100;
        return 100;
      },
    });
    expect(object.peak).toBe(100);
  });

  it('an arrow function in a field that an invariant watches, which can still be replaced', () => {
    @invariant(() => true)
    class Arrow {
      count = 0;
      add = (amount: number) => addTo(this, amount);
    }
    const object = counter.attach(new Arrow());
    expect([object.add(2), violationOf(() => object.add(0)).label]).toEqual([2, 'is positive']);
    object.add = () => -1;
    expect(object.add(0)).toBe(-1);
  });

  it('a method that is taken off the object, where code cannot be generated', () => {
    const { add } = withoutCodegen
      .defineContract<Counter>('Adder')
      .method('add', { requires: { 'is positive': ({ input }) => input > 0 } })
      .attach(literal());
    expect(add(2)).toBe(2);
    expect(caught(() => add(0))).toMatchObject({ label: 'is positive' });
  });

  it('no lazy invariant at once, but at the next write', () => {
    const lazy = defineContract<Counter>('Lazy').invariant({ 'is set': (self) => self.count > 0 }, { lazy: true });
    const object = lazy.attach(literal());
    object.count = 1;
    expect(violationOf(() => (object.count = 0)).label).toBe('is set');
  });
});

describe('a second contract', () => {
  it('does not make the first run twice', () => {
    const ensures = jest.fn(() => true);
    const object = small.attach(defineContract<Counter>('First').method('add', { ensures }).attach(literal()));
    expect([object.add(1), ensures.mock.calls.length]).toEqual([1, 1]);
  });

  it('checks a method that was assigned after the first', () => {
    const object = adder.attach(literal());
    object.add = (amount) => amount * 2;
    small.attach(object);
    expect([object.add(2), violationOf(() => object.add(5)).label]).toEqual([4, 'is small']);
  });

  it('checks a method that was added after the first', () => {
    const object = Object.assign(adder.attach(literal()), { peek: () => -1 });
    defineContract<{ peek(): number }>('Peek')
      .method('peek', { ensures: { 'is not negative': ({ result }) => result >= 0 } })
      .attach(object);
    expect(violationOf(() => object.peek()).label).toBe('is not negative');
  });
});

describe('an optional method', () => {
  const closable = defineContract<{ close?(): void }>('Closable').method('close', { optional: true });

  it('may be missing', () => {
    expect(Object.keys(closable.attach({}))).toEqual([]);
  });

  it('may not be another kind of value', () => {
    expect(misuseOf(() => closable.attach({ close: true } as never))).toBe(
      'The object does not fulfil Closable: it has no method close. Add the method. If the interface lets it be left out, give its contract the option { optional: true }.',
    );
  });
});

it('a method may have a number for its name', () => {
  const object = defineContract<{ 404(): string }>('Pages')
    .method(404, { ensures: { 'has a text': ({ result }) => result !== '' } })
    .attach({ 404: () => '' });
  expect(violationOf(() => object[404]()).label).toBe('has a text');
});

const LOCKED =
  'Adder.attach cannot replace add, because the object is locked. Attach the contract before you freeze it.';

it.each<[string, () => unknown, string]>([
  ['a number for the object', () => adder.attach(5 as never), 'Adder.attach takes an object, but got a number.'],
  ['an object that cannot be extended', () => adder.attach(Object.preventExtensions(literal())), LOCKED],
  ['a locked method', () => adder.attach(Object.defineProperty(literal(), 'add', { configurable: false })), LOCKED],
  [
    'a number for the name of the interface',
    () => defineContract(5 as never),
    'defineContract takes the name of the interface, but got a number.',
  ],
  [
    'the constructor for a method',
    () => adder.method('constructor' as never, {}),
    "The contract of Adder: method takes the name of a method first, but got 'constructor'.",
  ],
])('%s is a usage error', (_, run, message) => expect(misuseOf(run)).toBe(message));
