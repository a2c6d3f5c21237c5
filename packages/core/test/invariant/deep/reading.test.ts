import { inspect } from 'node:util';
import { thrownBy } from '../fixtures/failures';
import { holding } from '../fixtures/holder';

interface Item {
  count: number;
}

const contents = (item: Item) => ({
  list: [item],
  record: { item },
  bare: Object.assign(Object.create(null), { item }) as { item: Item },
  map: new Map([[item, item]]),
  set: new Set([item]),
});
type Contents = ReturnType<typeof contents>;

function firstVisit(collection: { forEach(visit: (value: Item, key: Item) => void): void }) {
  const visited: Item[] = [];
  collection.forEach((value, key) => visited.push(value, key));
  return visited;
}

it.each<[string, (value: Contents) => (Item | undefined)[]]>([
  ['an index', ({ list }) => [list[0], list.at(0), ...list, list.find(Boolean)]],
  ['a property', ({ record, bare }) => [record.item, bare.item, ...Object.values(record)]],
  ['pop', ({ list }) => [list.pop()]],
  ['shift', ({ list }) => [list.shift()]],
  ['splice', ({ list }) => list.splice(0)],
  ['reverse', ({ list }) => list.reverse()],
  [
    'a comparator',
    ({ list }) => {
      let seen: Item[] = [];
      list.push(list[0]!);
      list.sort((...pair) => ((seen = pair), 0));
      return seen;
    },
  ],
  [
    'a map',
    ({ map, record }) => [map.get(record.item), ...map.keys(), ...map.values(), ...[...map, ...map.entries()].flat()],
  ],
  ['a set', ({ set }) => [...set, ...set.keys(), ...set.values(), ...[...set.entries()].flat()]],
  ['forEach', ({ map, set }) => [...firstVisit(map), ...firstVisit(set)]],
])('gives one watched value through %s', (_, reach) => {
  const { holder, rule } = holding(contents({ count: 1 }));
  const reached = new Set(reach(holder.value));
  expect([reached.size, reached.has(holder.value.record.item)]).toEqual([1, true]);
  rule.passes = false;
  expect(thrownBy(() => [...reached][0]!.count++).contractName).toBe('Holder.value');
});

it('finds a value as it was put in, and as it was read', () => {
  const item = { count: 1 };
  const { list, map, set, record } = holding(contents(item)).holder.value;
  const search = (sought: Item) => [
    list.includes(sought),
    list.indexOf(sought),
    list.lastIndexOf(sought),
    map.has(sought),
    set.has(sought),
  ];
  for (const prepare of [() => undefined, () => Object.freeze(list)]) {
    prepare();
    expect(search(item)).toEqual([true, 0, 0, true, true]);
    expect(search(record.item)).toEqual([true, 0, 0, true, true]);
    expect(search({ count: 1 })).toEqual([false, -1, -1, false, false]);
    expect(list.indexOf(item, 1)).toBe(-1);
  }
});

it('finds a value in a set that was built from watched ones', () => {
  const item = { count: 1 };
  const { value } = holding(contents(item)).holder;
  value.set = new Set(value.list);
  expect([value.set.has(item), value.set.add(item).size, value.set.delete(item)]).toEqual([true, 1, true]);
});

it('stores a watched value as it was given, so that the original can be cloned', () => {
  const item = { count: 1 };
  const original = contents(item);
  const { holder } = holding(original);
  const { list, map, set, record } = holder.value;
  list.push(record.item);
  list[0] = record.item;
  map.set(record.item, record.item);
  set.add(record.item);
  expect(structuredClone(original).list).toEqual([item, item]);
});

it('looks like the plain values', () => {
  const { value } = holding(contents({ count: 1 })).holder;
  expect(inspect(value, { depth: 5 })).toBe(inspect(contents({ count: 1 }), { depth: 5 }));
  expect(value).toEqual(contents({ count: 1 }));
  expect([Array.isArray(value.list), value.map.constructor, value.set.size, String(value.map)]).toEqual([
    true,
    Map,
    1,
    '[object Map]',
  ]);
});

it('gives forEach its receiver and the watched collection, and chains', () => {
  const { map } = holding(contents({ count: 1 })).holder.value;
  const [visit, receiver] = [jest.fn(), {}];
  map.forEach(visit, receiver);
  expect(visit.mock.contexts[0]).toBe(receiver);
  expect(visit.mock.calls[0][2]).toBe(map);
  expect(map.set({ count: 2 }, { count: 2 })).toBe(map);
});

it('leaves other values as they are', () => {
  class Stack extends Array {}
  class Registry extends Map {}
  const others = [new Date(0), new Stack(), new Registry(), new (class Map {})(), new (class Array {})()];
  for (const other of [...others, Object.freeze([]), Object.freeze({}), () => 1, null]) {
    const { value } = holding({ other }).holder;
    expect(value.other).toBe(other);
    expect(holding(other).holder.value).toBe(other);
  }
});

it('leaves constant and inherited properties as they are, but watches those of a sealed object', () => {
  const constant = {};
  const { holder, rule } = holding(Object.seal(Object.defineProperty({ list: [1] }, 'constant', { value: constant })));
  expect(Reflect.get(holder.value, 'constant')).toBe(constant);
  expect(Reflect.get(holder.value, '__proto__')).toBe(Object.prototype);
  rule.passes = false;
  expect(thrownBy(() => holder.value.list.pop()).contractName).toBe('Holder.value');
});

it('keeps a write to an heir of a value on that heir', () => {
  const { value } = holding({ count: 1 }).holder;
  const heir: Item = Object.create(value);
  heir.count = 2;
  expect([heir.count, value.count]).toEqual([2, 1]);
});

it('takes a cycle', () => {
  const node: { next?: object } = {};
  node.next = node;
  const { value } = holding(node).holder;
  expect(value.next).toBe(value);
});
