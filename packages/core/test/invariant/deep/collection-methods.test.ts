import { invariant, mutate } from 'proviso';
import { firstFrameOf } from '../../contract/caught';
import { messageOf, thrownBy } from '../fixtures/failures';
import { holding } from '../fixtures/holder';

const table = () => new Map(Object.entries({ a: 1, b: 2, c: 3 }));

function fail(): never {
  throw new Error('It failed.');
}

describe('the methods of a watched collection', () => {
  it.each<[string, (set: Set<number>) => unknown, number[]]>([
    ['add', (set) => set.add(3), [1, 2, 3]],
    ['delete', (set) => set.delete(1), [2]],
    ['clear', (set) => set.clear(), []],
  ])('%s is refused at the line that calls it, or else takes effect', (_, change, expected) => {
    const { holder, rule } = holding(new Set([1, 2]));
    rule.passes = false;
    expect(firstFrameOf(thrownBy(() => change(holder.value)))).toContain(__filename);
    expect([...holder.value]).toEqual([1, 2]);
    rule.passes = true;
    change(holder.value);
    expect([...holder.value]).toEqual(expected);
  });

  it('are only those that the collection had', () => {
    expect(['add' in holding(new Map()).holder.value, 'get' in holding(new Set()).holder.value]).toEqual([
      false,
      false,
    ]);
  });

  it('can be replaced and removed, as a spy does', () => {
    const map = holding(table()).holder.value;
    expect([Reflect.set(map, 'get', () => 9), map.get('a')]).toEqual([true, 9]);
    expect([Reflect.deleteProperty(map, 'get'), map.get('a')]).toEqual([true, 1]);
  });

  it('go on the map itself, even if it has its own has', () => {
    const map = Object.assign(table(), { has: () => true });
    expect(holding(map).holder.value === map).toBe(true);
  });

  it('are undone by a mutate that fails', () => {
    const { holder } = holding(table());
    expect(messageOf(() => mutate(holder, ({ value }) => (value.set('a', 9), fail())))).toBe('It failed.');
    expect([...holder.value]).toEqual([...table()]);
  });
});

describe('a set with methods that compare it to another', () => {
  const members = (set: Set<unknown>) => [...Set.prototype.values.call(set)];
  // Node 20 lacks these methods. Like the runtime's own, they look at the members as they are stored.
  const Modern = class Set extends globalThis.Set<unknown> {
    union(other: globalThis.Set<unknown>) {
      return new globalThis.Set([...members(this), ...other.keys()]);
    }
    difference(other: { has(member: unknown): boolean }) {
      return members(this).filter((member) => !other.has(member));
    }
    isSubsetOf(other: globalThis.Set<unknown>) {
      return members(this).every((member) => other.has(member));
    }
    visit(...args: unknown[]) {
      return args;
    }
    mentions(...args: unknown[]) {
      return args;
    }
    references(...args: unknown[]) {
      return args;
    }
  };

  it('knows its own members in the other set', () => {
    const set = holding(new Modern([{ id: 1 }])).holder.value;
    const copy = new Set(set);
    expect([set.union(copy).size, set.difference(copy), set.isSubsetOf(copy)]).toEqual([1, [], true]);
  });

  it('takes an object that only acts as a set', () => {
    expect(holding(new Modern([1, 2])).holder.value.difference({ has: (member) => member === 1 })).toEqual([2]);
  });

  it.each(['visit', 'mentions', 'references'] as const)('leaves its other methods alone, such as %s', (name) => {
    expect(holding(new Modern()).holder.value[name](1, 2)).toEqual([1, 2]);
  });
});

describe('the owners of a map', () => {
  @invariant((menu) => menu.dishes.get('soup') === menu.special && menu.dishes.size === 1, { watch: 'deep' })
  class Menu {
    special: object | undefined;
    constructor(readonly dishes: Map<string, object>) {
      this.special = dishes.get('soup');
    }
    open() {
      return 'open';
    }
  }

  it('do not include an object whose rules alone have read it, though those rules know its values', () => {
    const dishes = new Map([['soup', {}]]);
    expect(new Menu(dishes).open()).toBe('open');
    expect(dishes.set('pie', {}).size).toBe(2);
  });

  it('are asked once each, however often they have read it', () => {
    const { holder, rule } = holding(table());
    expect(holder.value).toBe(holder.value);
    rule.runs = 0;
    holder.value.set('d', 4);
    expect(rule.runs).toBe(1);
  });
});

describe('the order of keys', () => {
  @invariant((shelf) => shelf.books.has('a'), { watch: 'deep', rollback: true })
  class Shelf {
    books = table();
    notes = { count: 0 };
    attempt(change: () => unknown) {
      change();
      fail();
    }
    run(change: () => unknown) {
      change();
    }
  }
  const rollBack = (shelf: Shelf, change: () => unknown) =>
    expect(messageOf(() => shelf.attempt(change))).toBe('It failed.');
  const refuseDeletion = (shelf: Shelf) => expect(thrownBy(() => shelf.books.delete('a')).type).toBe('invariant');

  it.each<[string, (shelf: Shelf) => unknown, string[]]>([
    ['a new value for the key', ({ books }) => books.set('a', 9), ['a', 'b']],
    [
      'a move of the key by a borrowed method',
      ({ books }) => Map.prototype.delete.call(books, 'a') && books.set('a', 1),
      ['b', 'a'],
    ],
    [
      'a move of the key that was rolled back',
      (shelf) => rollBack(shelf, () => shelf.books.delete('a') && shelf.books.set('a', 1)),
      ['a', 'b'],
    ],
  ])('survives a refused deletion after %s', (_, change, expected) => {
    const shelf = new Shelf();
    shelf.books.delete('c');
    change(shelf);
    refuseDeletion(shelf);
    expect([...shelf.books.keys()]).toEqual(expected);
  });

  function keysMet(shelf: Shelf, atFirstKey: () => unknown) {
    const met: string[] = [];
    for (const key of shelf.books.keys()) if (met.push(key) === 1) atFirstKey();
    return met;
  }

  it('shows a loop each key once, though a deletion is refused and another rolled back', () => {
    const shelf = new Shelf();
    const tryTwice = () => (refuseDeletion(shelf), rollBack(shelf, () => shelf.books.delete('a')));
    expect(keysMet(shelf, tryTwice)).toEqual(['a', 'b', 'c']);
  });

  it('shows a loop a key that it has moved to the end, though a rollback of a value came between', () => {
    const shelf = new Shelf();
    const move = () => {
      rollBack(shelf, () => shelf.notes.count++);
      shelf.run(() => shelf.books.delete('a') && shelf.books.set('a', 1));
    };
    expect(keysMet(shelf, move)).toEqual(['a', 'b', 'c', 'a']);
  });
});

it('a set that a failed call was the first to read stays watched', () => {
  const pens = new Set<string>();
  @invariant(() => !pens.has('blue'), { watch: 'deep', rollback: true })
  class Desk {
    drawer = { pens };
    fill() {
      this.drawer.pens.add('red');
      fail();
    }
  }
  const desk = new Desk();
  expect(messageOf(() => desk.fill())).toBe('It failed.');
  expect(thrownBy(() => desk.drawer.pens.add('blue')).contractName).toBe('Desk.drawer');
  expect([...pens]).toEqual([]);
});
