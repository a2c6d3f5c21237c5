import { invariant } from 'proviso';
import { Host, undo } from './failed-call';
import { warnings } from './reports';

type Table = Map<unknown, number>;

const table = (): Table => new Map(Object.entries({ a: 1, b: 2, c: 3 }));

describe('a map', () => {
  it.each<[string, (map: Table) => unknown]>([
    ['a new value', (map) => map.set('b', 9)],
    ['the value of the entry before', (map) => map.set('b', 1)],
    ['values that have all moved up', (map) => map.set('a', 2).set('b', 3)],
    ['a new key', (map) => map.set('d', 4)],
    ['the new key undefined', (map) => map.set(undefined, 4)],
    ['the loss of its first key', (map) => map.delete('a')],
    ['the loss of its last key', (map) => map.delete('c')],
    ['another key for the same value', (map) => map.delete('c') && map.set('d', 3)],
    ['a key that has moved to the end', (map) => map.delete('a') && map.set('a', 1)],
    ['being cleared', (map) => map.clear()],
  ])('has its entries back in order after %s', (_, change) => {
    expect([...undo(table(), change)]).toEqual([...table()]);
  });

  it('keeps the key undefined', () => {
    const map: Table = new Map([[undefined, 1]]);
    expect([...undo(map, () => map.set('a', 2))]).toEqual([[undefined, 1]]);
  });

  it('lets a loop go on over the entries that kept their place', () => {
    const map = table();
    const keys = map.keys();
    keys.next();
    undo(map, () => map.set('a', 9).set('d', 4));
    expect([...keys]).toEqual(['b', 'c']);
  });

  it("is restored through someone else's proxy, which hears only of what had changed", () => {
    const map = table();
    const heard: unknown[][] = [];
    const proxy = new Proxy(map, {
      get(_, key) {
        const value: unknown = Reflect.get(map, key);
        if (typeof value !== 'function') return value;
        return (...args: unknown[]) => (key !== 'forEach' && heard.push([key, ...args]), value.apply(map, args));
      },
    });
    undo(proxy, () => map.set('b', 9).set('d', 4));
    expect(heard).toEqual([
      ['delete', 'd'],
      ['set', 'b', 2],
    ]);
    expect([...map]).toEqual([...table()]);
  });
});

it('a set has its members back in order', () => {
  expect([...undo(new Set([1, 2, 3]), (set) => set.add(4).delete(2))]).toEqual([1, 2, 3]);
});

it('a date has its time back', () => {
  expect(undo(new Date(1000), (date) => date.setTime(2000)).getTime()).toBe(1000);
});

it('a typed array, a view and a buffer have their bytes back', () => {
  const [numbers, view, buffer] = [Int16Array.of(1, -2), new DataView(new ArrayBuffer(1)), new ArrayBuffer(2)];
  undo([numbers, view, buffer], () => (numbers.fill(7), view.setUint8(0, 7), new Uint8Array(buffer).fill(7)));
  expect([[...numbers], view.getUint8(0), [...new Uint8Array(buffer)]]).toEqual([[1, -2], 0, [0, 0]]);
});

it("a library's stand-in for a map has its entries back, and keeps its own books", () => {
  class ObservableMap {
    readonly entries = table();
    writes = 0;
    get [Symbol.toStringTag]() {
      return 'Map';
    }
    forEach(visit: (value: number, key: unknown) => void) {
      this.entries.forEach(visit);
    }
    set(key: unknown, value: number) {
      this.writes++;
      this.entries.set(key, value);
    }
  }
  const map = undo(new ObservableMap(), (each) => each.set('a', 9));
  expect([[...map.entries], map.writes]).toEqual([[...table()], 2]);
});

describe('a rollback enters', () => {
  @invariant(() => true)
  class Atlas {
    get [Symbol.toStringTag]() {
      return 'Map';
    }
  }

  it.each<[string, object]>([
    ['an object without a prototype', Object.create(null)],
    ['an object whose prototype has none', Object.create(Object.create(null))],
    ['an object with @invariant that calls itself a map', new Atlas()],
  ])('%s', (_, object) => {
    expect(undo(Object.assign(object, { count: 1 }), (each) => each.count++).count).toBe(1);
  });

  it('an object that has taken on the rules of a mixin', () => {
    class Mixed {
      count = 1;
      declare run: Host<unknown>['run'];
    }
    const mixed = new Mixed();
    Mixed.prototype.run = Host.prototype.run;
    mixed.run(() => {});
    expect(undo(mixed, () => mixed.count++).count).toBe(1);
  });

  it('what lies beside a revoked proxy', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    const part = { count: 1 };
    revoke();
    undo({ proxy, part }, () => part.count++);
    expect(part.count).toBe(1);
  });
});

describe('a rollback does not enter', () => {
  beforeEach(() => void warnings());

  class Counter {}
  class Registry extends Map {}
  const Lookalike = class Set {};

  it.each<[string, object]>([
    ['an instance of another class', new Counter()],
    ['an instance of a subclass of Map', new Registry()],
    ['an instance of a class that is only named like a built-in one', new Lookalike()],
    ['a weak map', new WeakMap()],
    ['a regular expression', /a/],
    ['a date format', Object.create(Intl.DateTimeFormat.prototype)],
    ['an iterator of a map', table().keys()],
  ])('%s', (_, object) => {
    expect(undo(Object.assign(object, { count: 1 }), (each) => each.count++).count).toBe(2);
  });

  it('an instance whose tag only ends in Set', () => {
    const iterate = jest.fn(() => [].values());
    class BitSet {
      [Symbol.toStringTag] = 'BitSet';
      [Symbol.iterator] = iterate;
    }
    undo(new BitSet(), () => {});
    expect(iterate).not.toHaveBeenCalled();
  });

  it('an iterator, which keeps its place', () => {
    expect([...undo(table().keys(), (keys) => keys.next())]).toEqual(['b', 'c']);
  });
});
