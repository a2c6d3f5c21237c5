import { configure, invariant, mutate } from 'proviso';
import { firstFrameOf, observed } from '../../contract/caught';
import { lines, messageOf, thrownBy, UNDONE } from '../fixtures/failures';
import { holding } from '../fixtures/holder';
import { reportsIn } from '../fixtures/reports';

const positive = (items: { quantity: number }[]) => items.every(({ quantity }) => quantity > 0);

@invariant((order) => positive(order.items), { watch: 'deep' })
class Order {
  constructor(public items = [{ quantity: 1 }]) {}
  replace(quantity: number) {
    this.items.push({ quantity: 0 });
    this.items.splice(0, 2, { quantity });
  }
}

const broken = (how: string, items: string, ...rest: string[]) =>
  lines(`Invariant of Order broken ${how}`, '(order) => positive(order.items)', `items = ${items}`, ...rest);

describe('success', () => {
  it('keeps good changes, and lets a method pass through bad ones', () => {
    const order = new Order();
    order.replace(2);
    order.items.push({ quantity: 3 });
    order.items[1]!.quantity++;
    expect(JSON.stringify(order)).toBe('{"items":[{"quantity":2},{"quantity":4}]}');
  });

  it.each<[string, (list: number[]) => unknown]>([
    ['sort', (list) => list.sort()],
    ['splice', (list) => list.splice(1, 1, 7, 8)],
    ['reverse', (list) => list.reverse()],
    ['shift', (list) => list.shift()],
    ['push', (list) => list.push(4, 5)],
  ])('counts %s as one change, also under another proxy', (_, change) => {
    const { holder, rule } = holding([3, 2, 1]);
    const expected = [3, 2, 1];
    for (const list of [holder.value, new Proxy(holder.value, {})]) {
      rule.runs = 0;
      expect(change(list)).toEqual(change(expected));
      expect([rule.runs, holder.value]).toEqual([1, expected]);
    }
  });

  it('does not check what changes nothing', () => {
    const { holder, rule } = holding({ map: new Map(), record: {} as { gone?: number } });
    rule.passes = false;
    expect([holder.value.map.delete(1), delete holder.value.record.gone]).toEqual([false, true]);
  });
});

describe('violation', () => {
  it('names the field, shows the refused state and undoes the change', () => {
    const order = new Order();
    const error = thrownBy(() => order.items.push({ quantity: 0 }));
    expect(error).toMatchObject({
      message: broken('by a change within items', '[{ quantity: 1 }, { quantity: 0 }]', UNDONE),
      blame: 'caller',
      contractName: 'Order.items',
    });
    expect(firstFrameOf(error)).toContain(__filename);
    expect(order.items).toEqual([{ quantity: 1 }]);
  });

  it('watches a value that was assigned, or built from watched ones', () => {
    const order = new Order();
    order.items = [...order.items, { quantity: 2 }];
    for (const item of order.items) thrownBy(() => (item.quantity = 0));
    expect(messageOf(() => (order.items = [{ quantity: 0 }]))).toBe(
      broken('by a write to items', '[{ quantity: 0 }]', UNDONE),
    );
    expect(order.items).toEqual([{ quantity: 1 }, { quantity: 2 }]);
  });

  it('finds a write through an earlier alias at the next call', () => {
    const item = { quantity: 1 };
    const order = new Order([item]);
    item.quantity = 0;
    expect(messageOf(() => order.replace(1))).toBe(
      broken('from outside, found before replace', '[{ quantity: 0 }]', 'quantity = 1'),
    );
  });

  it('asks both owners of a value', () => {
    const order = new Order();
    const { holder, rule } = holding(order.items);
    expect(thrownBy(() => holder.value.push({ quantity: 0 })).contractName).toBe('Order.items');
    rule.passes = false;
    expect(thrownBy(() => holder.value.unshift({ quantity: 2 })).contractName).toBe('Holder.value');
    expect(order.items).toEqual([{ quantity: 1 }]);
  });

  it('undoes a change made under another proxy, which sees its steps', () => {
    const { holder, rule } = holding([1, 2]);
    const keys: unknown[] = [];
    const outer = new Proxy(holder.value, {
      set: (list, key, value) => keys.push(key) > 0 && Reflect.set(list, key, value),
    });
    rule.passes = false;
    thrownBy(() => outer.push(3));
    expect([keys, holder.value]).toEqual([
      ['2', 'length'],
      [1, 2],
    ]);
  });

  it("keeps the change in mode 'report'", () => {
    const order = new Order();
    const events = observed();
    configure({ mode: 'report' });
    order.items[0]!.quantity = 0;
    expect(reportsIn(events)).toEqual([broken('by a change within items', '[{ quantity: 0 }]')]);
    expect(order.items).toEqual([{ quantity: 0 }]);
  });
});

describe('mutate', () => {
  it('undoes its own changes only, also within another mutate', () => {
    const order = new Order();
    mutate(order, () => order.items.push({ quantity: 2 }));
    thrownBy(() =>
      mutate(order, () => {
        order.items.push({ quantity: 3 });
        thrownBy(() => mutate(order, () => (order.items.pop(), order.items.pop(), JSON.parse('{'))));
        expect(order.items).toHaveLength(3);
        order.items[0]!.quantity = 0;
      }),
    );
    expect(order.items).toEqual([{ quantity: 1 }, { quantity: 2 }]);
  });

  it('goes back to a state that existed, if outside code made a change while it waited', async () => {
    const { holder } = holding([1, 2]);
    const pending = mutate(holder, async () => {
      holder.value.shift();
      await Promise.reject(new Error('no'));
    });
    holder.value.unshift(8, 9);
    await expect(pending).rejects.toThrow('no');
    expect(holder.value).toEqual([1, 2]);
  });
});
