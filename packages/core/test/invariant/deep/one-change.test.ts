import { types } from 'node:util';
import { thrownBy } from '../fixtures/failures';
import { holding } from '../fixtures/holder';

test('copyWithin is one change, checked once and undone whole', () => {
  const { holder, rule } = holding([1, 2, 3, 4]);
  rule.runs = 0;
  holder.value.copyWithin(0, 2);
  expect([[...holder.value], rule.runs]).toEqual([[3, 4, 3, 4], 1]);
  rule.passes = false;
  expect(thrownBy(() => holder.value.copyWithin(0, 1)).label).toBe('is allowed');
  expect([...holder.value]).toEqual([3, 4, 3, 4]);
});

test('a function is stored as it is', () => {
  const { holder } = holding<unknown[]>([]);
  holder.value.push(Math.max, 1);
  expect([...holder.value]).toEqual([Math.max, 1]);
});

test('what splice removes comes in an array of its own, and is watched where it still stands', () => {
  const line = { price: 1 };
  const { holder, rule } = holding([line, line]);
  const removed = holder.value.splice(0, 1);
  rule.passes = false;
  expect(types.isProxy(removed)).toBe(false);
  expect(thrownBy(() => (removed[0]!.price = -1)).label).toBe('is allowed');
});

test('redefining a value does not lock it', () => {
  const { holder } = holding({ price: 1 });
  Object.defineProperty(holder.value, 'price', { value: 2 });
  expect(Object.getOwnPropertyDescriptor(holder.value, 'price')).toMatchObject({ value: 2, configurable: true });
});

test('a built-in object that is no map or set is left as it is', () => {
  const cache = new WeakMap();
  expect(holding(cache).holder.value).toBe(cache);
});
