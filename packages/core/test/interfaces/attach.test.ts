import { inspect } from 'node:util';
import { checkInvariants, contract, defineContract, invariant, mutate } from 'proviso';
import { misuseOf, rejectionOf, tick, violationOf } from '../contract/caught';
import { addTo, counter, defineVendor, type Counter } from './counter';

const literal = () => ({
  count: 0,
  add(amount: number) {
    return addTo(this, amount);
  },
  dip() {
    this.count += 100;
    this.count -= 100;
  },
});

@invariant({ 'is not 7': (self) => self.count !== 7 })
class Decorated implements Counter {
  count = 0;
  @contract({ ensures: { 'is not 8': ({ result }) => result !== 8 } })
  add(amount: number) {
    return addTo(this, amount);
  }
}

class Arrow implements Counter {
  count = 0;
  add = (amount: number) => addTo(this, amount);
}

describe.each<[string, () => Counter]>([
  ['Counter', literal],
  ['Vendor', () => new (defineVendor())()],
  ['Decorated', () => new Decorated()],
  ['Arrow', () => new Arrow()],
])('an object called %s', (name, make) => {
  it('stays that very object, with its keys and its prototype', () => {
    const object = make();
    const before = [Object.keys(object), Object.getPrototypeOf(object), JSON.stringify(object)];
    expect(counter.attach(object)).toBe(object);
    expect([Object.keys(object), Object.getPrototypeOf(object), JSON.stringify(object)]).toEqual(before);
    expect([object.add(1), object.add(2), object.add(3)]).toEqual([1, 3, 6]);
  });

  it('is printed with its values', () => {
    expect(inspect(counter.attach(make()))).toContain('count: 0');
  });

  it('has its calls and its writes checked', () => {
    const failures = [0, 13, 100].map((amount) => violationOf(() => counter.attach(make()).add(amount)));
    expect(failures.map(({ contractName, label }) => `${contractName} ${label}`)).toEqual(
      ['is positive', 'adds it', 'is below 100'].map((label) => `${name}.add ${label}`),
    );
    const object = counter.attach(make());
    expect(violationOf(() => (object.count = 100)).label).toBe('is below 100');
    expect(violationOf(() => mutate(object, (self) => (self.count = 100))).label).toBe('is below 100');
    checkInvariants(object);
    expect(object.count).toBe(0);
  });

  it('takes a second contract, and the same one only once', () => {
    const rule = jest.fn(() => true);
    const odd = defineContract<Counter>('Odd').method('add', {
      ensures: [rule, { 'is odd': ({ result }) => result % 2 === 1 }],
    });
    const object = odd.attach(odd.attach(counter.attach(make())));
    expect([object.add(1), rule.mock.calls.length]).toEqual([1, 1]);
    expect([0, 1].map((amount) => violationOf(() => object.add(amount)).label)).toEqual(['is positive', 'is odd']);
  });
});

it('leaves other instances and Object.prototype alone', () => {
  const keys = Reflect.ownKeys(Object.prototype);
  const attached = counter.attach(new Decorated());
  counter.attach(literal());
  expect([new Decorated().add(200), Reflect.ownKeys(Object.prototype)]).toEqual([200, keys]);
  expect([8, -1].map((amount) => violationOf(() => counter.attach(new Decorated()).add(amount)).label)).toEqual([
    'is not 8',
    'is positive',
  ]);
  expect(violationOf(() => attached.add(7)).label).toBe('is not 7');
});

it('takes the work of every method for inner, also across an await', async () => {
  const object = counter.attach({
    ...literal(),
    async slowDip(back: number) {
      this.count += 100;
      await tick();
      this.count -= back;
    },
  });
  object.dip();
  await object.slowDip(100);
  expect((await rejectionOf(object.slowDip(0))).message).toContain('broken by slowDip');
});

it('checks a method that is taken off the object, and an object with getters', () => {
  let total = 0;
  const { add } = counter.attach({
    get count() {
      return total;
    },
    add: (amount: number) => (total += amount),
  });
  expect([add(1), add(1), violationOf(() => add(100)).label]).toEqual([1, 2, 'is below 100']);
});

it('keeps a mock function usable', () => {
  const fake = counter.attach({ count: 0, add: jest.fn((amount: number) => amount) });
  fake.add(1);
  expect(fake.add).toHaveBeenCalledWith(1);
  fake.add.mockReturnValue(9);
  expect(violationOf(() => fake.add(1)).label).toBe('adds it');
});

it('refuses a broken object, and leaves it as it was', () => {
  const object = { ...literal(), count: 100 };
  expect(violationOf(() => counter.attach(object)).message).toMatch(
    /^Invariant of Counter broken before attach: is below 100/,
  );
  expect(object.add(-1)).toBe(99);
});

it.each<[unknown, string]>([
  [Decorated, 'Counter.attach takes an object, but got a function. Use fulfills for a class.'],
  [
    Object.freeze(literal()),
    'Counter.attach cannot replace add, because the object is locked. Attach the contract before you freeze it.',
  ],
  [
    { count: 0 },
    'The object does not fulfil Counter: it has no method add. Add the method. If the interface lets it be left out, give its contract the option { optional: true }.',
  ],
])('misuse %#', (object, message) => expect(misuseOf(() => counter.attach(object as Counter))).toBe(message));
