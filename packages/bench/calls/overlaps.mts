// What calls cost while they wait. Needs --expose-gc.
import assert from 'node:assert/strict';
import { invariant } from 'proviso';
import { time } from './timing.mjs';
import { walletWith } from './turns.mjs';

function orderWith(size: number, serial = false) {
  @invariant((order) => order.lines.length > 0, { rollback: true, serial })
  class Order {
    lines = Array.from({ length: size }, (_, index) => ({ sku: `A-${index}`, quantity: 1 }));

    async add(gate: Promise<void>): Promise<void> {
      this.lines.push({ sku: 'B', quantity: 1 });
      await gate;
    }
  }
  return new Order();
}

/** Measures while `count` calls on the order wait. */
async function whileWaiting<T>(order: ReturnType<typeof orderWith>, count: number, measure: () => T): Promise<T> {
  let open!: () => void;
  const gate = new Promise<void>((resolve) => (open = resolve));
  const calls = Array.from({ length: count }, () => order.add(gate));
  const result = await measure();
  open();
  await Promise.all(calls);
  return result;
}

async function memory(count: number, size: number): Promise<string> {
  const heap = (): number => (gc!(), process.memoryUsage().heapUsed);
  const order = orderWith(size);
  const before = heap();
  return `${(((await whileWaiting(order, count, heap)) - before) / 2 ** 20).toFixed(1)} MB`;
}

async function unrelatedAwait(serial: boolean): Promise<string> {
  const measure = (): Promise<number> => time(async () => undefined, 'await subject()');
  const order = orderWith(1, serial);
  await order.add(Promise.resolve());
  const alone = await measure();
  const beside = await whileWaiting(order, 1, measure);
  return `${beside.toFixed(0)} ns, ${(beside / alone).toFixed(1)}×`;
}

async function queued(count: number): Promise<string> {
  const wallet = walletWith(true);
  const start = performance.now();
  await Promise.all(Array.from({ length: count }, () => wallet.update(1)));
  assert.equal(wallet.balance, count);
  return `${(((performance.now() - start) * 1000) / count).toFixed(1)} µs`;
}

await queued(10_000);
console.log(
  JSON.stringify({
    'any other await while a call with rollback waits': await unrelatedAwait(false),
    'the same under serial': await unrelatedAwait(true),
    'heap of 100 and 1,000 overlapping calls on 100 lines': [await memory(100, 100), await memory(1000, 100)].join(
      ', ',
    ),
    'the same on 3,000 lines': [await memory(100, 3000), await memory(1000, 3000)].join(', '),
    'each of 10,000, 100,000 and 300,000 queued calls': [
      await queued(10_000),
      await queued(100_000),
      await queued(300_000),
    ].join(', '),
  }),
);
