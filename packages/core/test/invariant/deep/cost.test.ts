import { holding } from '../fixtures/holder';

const SIZE = 100_000;

/** Counts the elements that are touched or listed. */
function counted<Value extends object>(value: Value) {
  const touched = { count: 0 };
  const counting = (name: keyof ProxyHandler<object>) => [
    name,
    (...args: unknown[]) => {
      touched.count += name === 'ownKeys' ? SIZE : 1;
      return Reflect.apply(Reflect[name], undefined, args);
    },
  ];
  const traps = (['get', 'has', 'getOwnPropertyDescriptor', 'ownKeys'] as const).map(counting);
  return { touched, value: new Proxy<Value>(value, Object.fromEntries(traps)) };
}

const long = Array.from({ length: SIZE }, (_, index) => index);

it.each<[string, (list: number[]) => unknown]>([
  ['a write', (list) => (list[500] = 1)],
  ['push', (list) => list.push(1)],
  ['pop', (list) => list.pop()],
  ['splice', (list) => list.splice(500, 2, 1, 2)],
  ['fill', (list) => list.fill(0, 500, 502)],
  ['delete', (list) => delete list[500]],
  ['a shorter length', (list) => (list.length -= 2)],
])('touches only a few of 100,000 elements for %s, and runs the rule once', (_, change) => {
  const { touched, value } = counted([...long]);
  const { holder, rule } = holding(value);
  const list = holder.value;
  touched.count = rule.runs = 0;
  change(list);
  expect(touched.count).toBeLessThan(40);
  expect(rule.runs).toBe(1);
});

it('runs no rule to freeze an array', () => {
  const { holder, rule } = holding([1, 2, 3]);
  rule.runs = 0;
  expect([Object.isFrozen(Object.freeze(holder.value)), rule.runs]).toEqual([true, 0]);
});

it('lists the keys of an object once, however many are added and deleted', () => {
  const { touched, value } = counted<Record<string, number>>({ a: 1, b: 2 });
  const record = holding(value).holder.value;
  delete record.a;
  touched.count = 0;
  record.c = 3;
  delete record.c;
  delete record.b;
  expect(touched.count).toBeLessThan(40);
});

it('lists the keys of a map once, however many are added and deleted', () => {
  const original = new Map(long.entries());
  const listings = (['keys', 'values', 'entries', 'forEach'] as const).map((name) => jest.spyOn(original, name));
  const map = holding(original).holder.value;
  for (let key = 0; key < 10; key++) {
    map.set(-1, key).set(SIZE - 1, key);
    map.delete(key);
    map.delete(-1);
  }
  expect(listings.flatMap(({ mock }) => mock.calls)).toHaveLength(1);
});
