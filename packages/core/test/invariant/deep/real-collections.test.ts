import assert from 'node:assert';
import { inspect, types } from 'node:util';
import { invariant } from 'proviso';
import { firstFrameOf } from '../../contract/caught';
import { thrownBy } from '../fixtures/failures';
import { holding } from '../fixtures/holder';

@invariant((shelf) => shelf.books.size <= shelf.room, { watch: 'deep' })
class Shelf {
  constructor(
    readonly books = new Map<string, object>(),
    readonly room = 1,
  ) {}
  swap(from: string, to: string) {
    this.books.set(to, {}).delete(from);
  }
}

describe.each<[string, (count: number) => Map<unknown, unknown> | Set<unknown>]>([
  ['map', (count) => new Map([[{ id: 1 }, { count }]])],
  ['set', (count) => new Set([{ count }])],
])('a watched %s', (_, make) => {
  const watched = (count: number) => holding(make(count)).holder.value;

  it('equals its twins and nothing else, both ways round', () => {
    for (const left of [make, watched]) {
      for (const right of [make, watched]) {
        assert.deepEqual(left(1), right(1));
        assert.deepStrictEqual(left(1), right(1));
        assert.notDeepEqual(left(1), right(2));
        assert.notDeepStrictEqual(left(1), right(2));
        expect(left(1)).toStrictEqual(right(1));
        expect(left(1)).not.toEqual(right(2));
      }
    }
  });

  it('is a real one, with real iterators', () => {
    const looks = (value: ReturnType<typeof make>) => [
      [types.isMap(value), types.isSet(value), inspect(structuredClone(value)), Object.keys(value)],
      [value.keys(), value.values(), value.entries()].map((each) => [inspect(each), each.next(), inspect(each)]),
    ];
    expect(looks(watched(1))).toEqual(looks(make(1)));
  });
});

it('keeps the write of a borrowed method, and finds it at the next call', () => {
  const shelf = new Shelf();
  for (const title of ['a', 'b']) Map.prototype.set.call(shelf.books, title, {});
  expect(Map.prototype.has.call(shelf.books, 'b')).toBe(true);
  expect(() => shelf.swap('a', 'c')).toThrow('from outside, found before swap');
});

it('lends its methods to other values', () => {
  const { books } = new Shelf();
  const other = new Map();
  books.set.call(other, 'a', {});
  expect([books.size, other.size]).toEqual([0, 1]);

  const item = {};
  const list = holding<object[]>([]).holder.value;
  expect(list.includes.call([item], item)).toBe(true);
});

it('gives the same array method each time, with its name and length', () => {
  const list = holding([1]).holder.value;
  expect(list.push).toBe(list.push);
  expect([list.splice.name, list.splice.length]).toEqual(['splice', 2]);
});

it('does not watch an alias of a map that only rules have read', () => {
  const [books, book] = [new Map<string, object>(), {}];
  new Shelf(books);
  books.set('a', book).set('b', book);
  expect(books.get('b')).toBe(book);
});

it("asks each owner about an outside change, but not about the steps of another's method", () => {
  const books = new Map([['a', {}]]);
  const [small, large] = [new Shelf(books), new Shelf(books, 9)];
  const held = small.books;
  large.swap('a', 'b');
  expect(firstFrameOf(thrownBy(() => held.set('c', {})))).toContain(__filename);
  expect([...books.keys()]).toEqual(['b']);
});

it('runs a bounded number of rules for a map with many owners', () => {
  const map = new Map();
  const owners = Array.from({ length: 50 }, () => holding(map));
  for (const { holder, rule } of owners) rule.runs = holder.value.size;
  map.set(1, 1);
  expect(owners.filter(({ rule }) => rule.runs > 0)).toHaveLength(4);
});

it("keeps a map's own method, and takes a frozen map", () => {
  const { holder, rule } = holding(Object.assign(new Map(), { get: () => 'default' }));
  expect(holder.value.get()).toBe('default');
  rule.passes = false;
  expect(thrownBy(() => holder.value.set(1, 1)).type).toBe('invariant');
  expect(holding(Object.freeze(new Map([[1, 2]]))).holder.value.get(1)).toBe(2);
});

it("watches a map behind someone else's proxy", () => {
  const map = new Map([[1, 1]]);
  const bound = (value: unknown) => (typeof value === 'function' ? value.bind(map) : value);
  const { holder, rule } = holding(new Proxy(map, { get: (_, key) => bound(Reflect.get(map, key)) }));
  holder.value.set(2, 2);
  rule.passes = false;
  expect(thrownBy(() => holder.value.delete(1)).type).toBe('invariant');
  expect([...holder.value.keys()]).toEqual([1, 2]);
});
