import 'reflect-metadata';
import { checkInvariants, defineContract, fulfills, getContracts } from 'proviso';
import { caught, misuseOf, violationOf } from '../contract/caught';
import { freshCopy } from '../invariant/fixtures/fresh-copy';
import { counter, defineVendor, type Counter } from './counter';

const erased = freshCopy({ mode: 'off' });

describe('the subclass that fulfills returns', () => {
  it.each(['design:paramtypes', Symbol('inject'), Symbol.for('acme.inject'), Symbol.for('acme.proviso.inject')])(
    'has the metadata %p of another library as its own',
    (key) => {
      const Vendor = defineVendor();
      Reflect.defineMetadata(key, ['db'], Vendor);
      expect(Reflect.getOwnMetadata(key, fulfills(counter)(Vendor))).toEqual(['db']);
    },
  );

  it("does not take Proviso's metadata for its own", () => {
    const Vendor = defineVendor();
    const key = Symbol.for('proviso.later-version');
    Reflect.defineMetadata(key, 1, Vendor);
    expect(Reflect.hasOwnMetadata(key, fulfills(counter)(Vendor))).toBe(false);
  });

  it('lists the static fields, and inherits the static functions', () => {
    const Vendor = Object.assign(defineVendor(), { version: () => 1 });
    const Checked = fulfills(counter)(Vendor);
    expect([Object.keys(Checked), Checked.version()]).toEqual([['made'], 1]);
  });

  it.each(['name', 'made'])('lets its %s be redefined', (key) => {
    const Checked = fulfills(counter)(defineVendor());
    expect(Reflect.get(Object.defineProperty(Checked, key, { value: 'other' }), key)).toBe('other');
  });

  describe('of a class that makes its own instances', () => {
    const defineCell = () =>
      class Cell {
        count = 0;
        static version() {
          return 1;
        }
        add(amount: number) {
          return (this.count += amount);
        }
        clone() {
          return new Cell();
        }
      };

    it('has its clones checked', () => {
      const Checked = fulfills(adding())(defineCell());
      expect(violationOf(() => new Checked().clone().add(0)).label).toBe('is positive');
      expect('clone' in Checked).toBe(false);
    });

    it('keeps the contract of the method that makes them', () => {
      const cloning = adding<Counter & { clone(): unknown }>().method('clone', {
        requires: { 'is empty': ({ self }) => self.count === 0 },
      });
      const cell = new (fulfills(cloning)(defineCell()))();
      expect(violationOf(() => cell.clone().add(0)).label).toBe('is positive');
      cell.add(1);
      expect(violationOf(() => cell.clone()).label).toBe('is empty');
    });

    it('holds its clones to an invariant', () => {
      const small = defineContract<Counter>('Small').invariant({ 'is small': (cell) => cell.count < 10 });
      const clone = new (fulfills(small)(defineCell()))().clone();
      expect(violationOf(() => clone.add(10)).label).toBe('is small');
    });

    it('follows a later patch of another method', () => {
      const Cell = defineCell();
      const Checked = fulfills(adding())(Cell);
      Cell.version = () => 2;
      expect(Checked.version()).toBe(2);
    });
  });
});

function adding<T extends Counter = Counter>() {
  const contract = defineContract<Counter>('Adding').method('add', {
    requires: { 'is positive': ({ input }) => input > 0 },
  });
  return defineContract<T>('Cell', contract);
}

it('fulfills takes one contract', () => {
  expect(misuseOf(() => Reflect.apply(fulfills, undefined, [counter, counter]))).toBe(
    'fulfills takes one contract. Stack another @fulfills on Counter.',
  );
});

it('under PROVISO_MODE=off, one rule with rollback is enough to undo a call that throws', () => {
  const parent = erased.defineContract<{ count: number }>('Parent').invariant(() => true);
  const undoing = erased
    .defineContract<{ count: number }>('Undoing', parent)
    .invariant(() => true)
    .invariant(() => true, { rollback: true });
  class Vendor {
    count = 0;
    stumble() {
      this.count++;
      throw new RangeError('stumbled');
    }
  }
  const [checked, unchecked] = [new (erased.fulfills(undoing)(Vendor))(), new Vendor()];
  caught(() => checked.stumble());
  caught(() => unchecked.stumble());
  expect([checked.count, unchecked.count]).toEqual([0, 1]);
});

describe('a class with a contract, and with one that was built from it', () => {
  const both = (first: typeof counter, second: typeof counter) => fulfills(second)(fulfills(first)(defineVendor()));

  it('runs their common invariant once', () => {
    const rule = jest.fn(() => true);
    const first = defineContract<Counter>('First').invariant(rule);
    const object = new (both(first, first.method('add', {})))();
    rule.mockClear();
    checkInvariants(object);
    expect(rule).toHaveBeenCalledTimes(1);
  });

  it('lists their common precondition once', () => {
    const second = counter.invariant(() => true);
    const add = getContracts(both(counter, second)).members.find(({ key }) => key === 'add')!;
    expect(add.requires.map(({ label }) => label)).toEqual(['is positive']);
  });

  it('still demands their common precondition, although the second adds another', () => {
    const second = counter.method('add', { requires: { 'is even': ({ input }) => input % 2 === 0 } });
    const object = new (both(counter, second))();
    expect([object.add(1), violationOf(() => object.add(-2)).label]).toEqual([1, 'is positive']);
  });
});
