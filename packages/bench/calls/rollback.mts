import assert from 'node:assert/strict';
import { invariant } from 'proviso';
import { time, type Times } from './timing.mjs';

@invariant((order) => order.total >= 0, { rollback: true })
class Order {
  id = 'a';
  total = 0;
  lines: { sku: string; quantity: number; price: number }[];

  constructor(size: number) {
    this.lines = Array.from({ length: size }, (_, index) => ({ sku: `A-${index}`, quantity: 1, price: index }));
  }

  update(amount: number, during?: () => void): void {
    this.total = this.lines[0]!.quantity = amount;
    during?.();
  }
}

/** The baseline is `structuredClone` of the same object. */
export async function rollback(size: number): Promise<Times> {
  const order = new Order(size);
  const rounds = Math.ceil(1000 / size);
  const times = {
    proviso: await time(order, 'subject.update(i)', rounds),
    hand: await time(order, 'structuredClone(subject)', rounds),
  };
  assert.throws(() => order.update(-1));
  assert.equal(order.lines[0]!.quantity, rounds);
  return times;
}

/** The bytes for each line that a call holds while its body runs. It needs `--expose-gc`. */
export function rollbackMemory(size: number): number {
  const heap = (): number => (gc!(), process.memoryUsage().heapUsed);
  const order = new Order(size);
  order.update(1);
  const before = heap();
  let during = 0;
  order.update(2, () => (during = heap()));
  return Math.round((during - before) / size);
}
