import { forAll, invariant } from 'proviso';
import { tick, violationOf } from '../../contract/caught';

interface Line {
  quantity: number;
  twin?: Line;
}

class Box {
  constructor(readonly line: Line) {}
}

@invariant(
  {
    positive: (order) => order.lines.every((line) => line.quantity > 0),
    distinct: (order) => new Set(order.lines).size === order.lines.length,
    member: (order) =>
      [order.current, order.box?.line, order.lines.at(-1)!.twin, ...order.byName.values()].every(
        (line) => !line || order.lines.some((other) => other === line),
      ),
  },
  { watch: 'deep' },
)
class Order {
  current?: Line = undefined;
  box?: Box = undefined;
  byName = new Map<string, Line>();

  constructor(public lines: Line[]) {}

  run(change: (order: this) => unknown) {
    change(this);
  }
}

const ways = {
  'a method': (order: Order, change: (order: Order) => unknown) => order.run(change),
  'outside code': (order: Order, change: (order: Order) => unknown) => change(order),
};

describe.each([10, 199, 200, 1200])('with %i lines', (size) => {
  const newLines = (): Line[] => Array.from({ length: size }, () => ({ quantity: 1 }));

  function usedOrder() {
    const order = new Order(newLines());
    for (let round = 0; round < 3; round++) order.run((self) => (self.current = self.lines[round]));
    return order;
  }

  describe.each(Object.entries(ways))('changed by %s', (_, apply) => {
    it.each<[string, (order: Order) => unknown]>([
      ['a filtered list', (order) => (order.lines = order.lines.filter(Boolean))],
      ['a frozen list', (order) => (order.lines = Object.freeze([...order.lines]) as Line[])],
      ['a new line that leads to another', (order) => order.lines.push({ quantity: 1, twin: order.lines[5] })],
      ['an instance that holds a line', (order) => (order.box = new Box(order.lines[5]!))],
      ['a new map', (order) => (order.byName = new Map([['a', order.lines[5]!]]))],
      ['an entry', (order) => order.byName.set('a', order.lines[5]!)],
    ])('knows its lines after %s', (_, change) => {
      const order = usedOrder();
      apply(order, change);
      order.run(() => {});
      expect(violationOf(() => order.run((self) => (self.current = { quantity: 1 }))).label).toBe('member');
    });

    it('finds a line that is there twice, once through its proxy', () => {
      const order = usedOrder();
      const twice = (self: Order) => (self.lines = [...self.lines, self.lines[0]!]);
      expect(violationOf(() => apply(order, twice)).label).toBe('distinct');
    });

    it('finds a bad line', () => {
      const order = usedOrder();
      expect(violationOf(() => apply(order, (self) => (self.lines[size - 1]!.quantity = 0))).label).toBe('positive');
    });
  });

  it('knows a line that a method links to after it has stored the holder', () => {
    const order = usedOrder();
    order.run((self) => {
      const line: Line = { quantity: 1 };
      self.lines.push(line);
      line.twin = self.lines[0];
    });
    expect(order.lines.at(-1)!.twin).toBe(order.lines[0]);
  });

  it('a rule knows a line that a method has noted outside the object', () => {
    const recalled = new WeakSet<Line>();
    @invariant((batch) => forAll(batch.lines, (line) => line.quantity === 1 || !recalled.has(line)), { watch: 'deep' })
    class Batch {
      lines = newLines();
      recall(index: number) {
        recalled.add(this.lines[index]!);
      }
    }
    const batch = new Batch();
    batch.recall(0);
    batch.lines[1]!.quantity = 2;
    expect(violationOf(() => (batch.lines[0]!.quantity = 2)).type).toBe('invariant');
  });

  it('a rule knows a line that a method has put into a list of its own after an await', async () => {
    @invariant((batch) => batch.picked.every((line) => batch.lines.includes(line)), { watch: 'deep' })
    class Batch {
      lines = newLines();
      picked: Line[] = [];
      async pick() {
        const picked: Line[] = (this.picked = []);
        await tick();
        picked.push(this.lines[0]!);
      }
      count() {
        return this.picked.length;
      }
    }
    const batch = new Batch();
    const picking = batch.pick();
    expect(batch.count()).toBe(0);
    await picking;
    expect(batch.count()).toBe(1);
  });
});
