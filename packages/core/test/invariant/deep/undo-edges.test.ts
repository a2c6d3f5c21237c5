import { thrownBy } from '../fixtures/failures';
import { holding } from '../fixtures/holder';

it('undoes a property that would have been locked, and locks one that is kept', () => {
  const { holder, rule } = holding<Record<string, number>>({ a: 1 });
  const define = () => Object.defineProperties(holder.value, { a: { value: 2, configurable: false }, b: { value: 3 } });
  rule.passes = false;
  thrownBy(define);
  thrownBy(() => Object.defineProperty(holder.value, 'b', {}));
  expect(Object.getOwnPropertyDescriptors(holder.value)).toEqual(Object.getOwnPropertyDescriptors({ a: 1 }));
  rule.passes = true;
  expect(Object.getOwnPropertyDescriptors(define())).toEqual({
    a: { value: 2, writable: true, enumerable: true, configurable: false },
    b: { value: 3, writable: false, enumerable: false, configurable: false },
  });
  expect(Reflect.defineProperty(holder.value, 'b', { value: 4 })).toBe(false);
});

it('undoes a deletion beside a property that cannot be moved', () => {
  const { holder, rule } = holding<{ a?: number }>(
    Object.defineProperty({ a: 1 }, 'b', { value: 2, enumerable: true }),
  );
  rule.passes = false;
  thrownBy(() => delete holder.value.a);
  expect(holder.value).toEqual({ a: 1, b: 2 });
});

it('undoes a change to a sealed array', () => {
  const { holder, rule } = holding(Object.seal([2, 1]));
  rule.passes = false;
  expect(thrownBy(() => holder.value.sort()).type).toBe('invariant');
  expect(holder.value).toEqual([2, 1]);
});

it('undoes a write to a setter through that setter', () => {
  const { holder, rule } = holding({
    cents: 100,
    get euros() {
      return this.cents / 100;
    },
    set euros(euros) {
      this.cents = euros * 100;
    },
  });
  rule.passes = false;
  thrownBy(() => (holder.value.euros = 5));
  thrownBy(() => Object.defineProperty(holder.value, 'euros', { value: 5 }));
  expect(holder.value).toEqual({ cents: 100, euros: 1 });
});

it('puts back a key that came through an earlier alias', () => {
  const map = new Map([
    [1, 1],
    [2, 2],
  ]);
  const { holder, rule } = holding(map);
  holder.value.delete(1);
  map.set(3, 3).set(4, 4);
  rule.passes = false;
  for (const each of [2, 3]) thrownBy(() => holder.value.delete(each));
  expect([...map.keys()]).toEqual([2, 3, 4]);
});

it('visits each key once in a loop whose deletions are refused', () => {
  const { holder, rule } = holding(new Set([1, 2, 3]));
  rule.passes = false;
  const visited = [];
  for (const each of holder.value) {
    if (visited.push(each) > 5) break;
    thrownBy(() => (each === 2 ? holder.value.clear() : holder.value.delete(each)));
  }
  expect(visited).toEqual([1, 2, 3]);
});

it('visits a key again that a loop has deleted and added, as a plain set does', () => {
  const { value } = holding(new Set([1, 2])).holder;
  const visited = [];
  for (const each of value) if (visited.push(each) === 1 && value.delete(each)) value.add(each);
  expect(visited).toEqual([1, 2, 1]);
});

it('checks the upsert methods of a map where the runtime has them', () => {
  const native = () => undefined;
  const { holder, rule } = holding(
    Object.assign(new Map([['a', [1]]]), { getOrInsert: native, getOrInsertComputed: native }),
  );
  const upsert = (name: string, ...args: unknown[]) => Reflect.get(holder.value, name)(...args);
  expect(upsert('getOrInsert', 'a', [2])).toBe(holder.value.get('a'));
  expect(upsert('getOrInsert', 'b', [2])).toEqual([2]);
  expect(upsert('getOrInsertComputed', 'c', (given: string) => [given])).toEqual(['c']);
  rule.passes = false;
  thrownBy(() => upsert('getOrInsert', 'd', []));
  expect([...holder.value]).toEqual([
    ['a', [1]],
    ['b', [2]],
    ['c', ['c']],
  ]);
});

it.each<[string, (list: number[]) => unknown]>([
  ['unshift(8, 9)', (list) => list.unshift(8, 9)],
  ['splice(1)', (list) => list.splice(1)],
  ['splice(0, 2)', (list) => list.splice(0, 2)],
  ['splice(1, 2, 9)', (list) => list.splice(1, 2, 9)],
  ['splice(-3, 1)', (list) => list.splice(-3, 1)],
  ['splice(9, 1, 9)', (list) => list.splice(9, 1, 9)],
  ['fill(9, 1, 3)', (list) => list.fill(9, 1, 3)],
])('%s is one change, and is undone whole', (_, change) => {
  const { rule, holder } = holding([1, 2, 3, 4]);
  rule.runs = 0;
  change(holder.value);
  expect(rule.runs).toBe(1);
  holder.value = [1, 2, 3, 4];
  rule.passes = false;
  expect(thrownBy(() => change(holder.value)).type).toBe('invariant');
  expect([...holder.value]).toEqual([1, 2, 3, 4]);
});

it('a refused change puts back an overwritten entry, a shortened array and the order of keys', () => {
  const { rule, holder } = holding({
    map: new Map([['a', 1]]),
    list: [1, 2, 3],
    record: { a: 1, b: 2 } as { a?: number },
  });
  const { map, list, record } = holder.value;
  rule.passes = false;
  const changes = [
    () => map.set('a', 2),
    () => map.clear(),
    () => (list.length = 1),
    () => (list.length = 5),
    () => delete list[0],
    () => (list[3] = 4),
    () => delete record.a,
  ];
  expect(changes.map((change) => thrownBy(change).type)).toEqual(changes.map(() => 'invariant'));
  expect(JSON.stringify([[...map], list, record])).toBe('[[["a",1]],[1,2,3],{"a":1,"b":2}]');
});

it("an object's own method that is named like an array's is left alone", () => {
  const push = () => 'pushed';
  expect(holding({ push }).holder.value.push).toBe(push);
});
