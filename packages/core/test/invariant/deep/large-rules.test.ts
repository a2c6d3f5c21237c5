// A rule that reads much gets the values without their proxies. It must come to the same verdicts.
import { types } from 'node:util';
import { invariant } from 'proviso';
import { violationOf } from '../../contract/caught';

interface Line {
  quantity: number;
  twin?: Line;
}

class Box {
  constructor(readonly line: Line) {}
}

let sawProxies = true;

@invariant(
  {
    positive: (order) => ((sawProxies = types.isProxy(order.lines)), order.lines.every((line) => line.quantity > 0)),
    distinct: (order) => new Set(order.lines).size === order.lines.length,
    member: (order) =>
      [order.current, order.box?.line, order.lines.at(-1)!.twin, ...order.byName.values()].every(
        (line) => !line || order.lines.some((other) => other === line),
      ),
  },
  { watch: 'deep' },
)
class Order {
  lines: Line[] = Array.from({ length: 300 }, () => ({ quantity: 1 }));
  current?: Line = undefined;
  box?: Box = undefined;
  byName = new Map<string, Line>();

  run(change: (order: this) => unknown) {
    change(this);
  }
}

function warmOrder() {
  const order = new Order();
  for (let round = 0; round < 3; round++) order.run((self) => (self.current = self.lines[round]));
  expect(sawProxies).toBe(false);
  return order;
}

const ways = {
  'a method': (order: Order, change: (order: Order) => unknown) => order.run(change),
  'outside code': (order: Order, change: (order: Order) => unknown) => change(order),
};

describe.each(Object.entries(ways))('changed by %s', (_, apply) => {
  it.each<[string, (order: Order) => unknown]>([
    ['a filtered list', (order) => (order.lines = order.lines.filter(Boolean))],
    ['a frozen list', (order) => (order.lines = Object.freeze([...order.lines]) as Line[])],
    ['a new line that leads to another', (order) => order.lines.push({ quantity: 1, twin: order.lines[5] })],
    ['an instance that holds a line', (order) => (order.box = new Box(order.lines[5]!))],
    ['a new map', (order) => (order.byName = new Map([['a', order.lines[5]!]]))],
    ['an entry', (order) => order.byName.set('a', order.lines[5]!)],
  ])('knows its lines after %s', (_, change) => {
    const order = warmOrder();
    apply(order, change);
    order.run(() => {});
    expect(violationOf(() => order.run((self) => (self.current = { quantity: 1 }))).label).toBe('member');
  });

  it('finds a line that is there twice, once through its proxy', () => {
    const order = warmOrder();
    const twice = (self: Order) => (self.lines = [...self.lines, self.lines[0]!]);
    expect(violationOf(() => apply(order, twice)).label).toBe('distinct');
  });

  it('finds a bad line', () => {
    const order = warmOrder();
    expect(violationOf(() => apply(order, (self) => (self.lines[299]!.quantity = 0))).label).toBe('positive');
  });
});

it('stays fast after a method has rebuilt its list, whose lines are still watched', () => {
  const order = warmOrder();
  order.run((self) => (self.lines = self.lines.filter(Boolean)));
  expect(sawProxies).toBe(false);
  violationOf(() => (order.lines[7]!.quantity = 0));
  expect(order.lines[7]!.quantity).toBe(1);
});

it('knows a line that a method links to after it has stored the holder', () => {
  const order = warmOrder();
  order.run((self) => {
    const line: Line = { quantity: 1 };
    self.lines.push(line);
    line.twin = self.lines[0];
  });
  expect(order.lines.at(-1)!.twin).toBe(order.lines[0]);
});
