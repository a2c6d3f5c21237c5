// The heap that the debugger and the monitor hold, over ten million calls. Build first, then:
//   node --expose-gc packages/bench/devtools-memory.mjs [calls]
import { ContractViolationError, withContract } from 'proviso';
import { ContractDebugger, ContractPerformanceMonitor } from 'proviso/devtools';

const total = Number(process.argv[2] ?? 10_000_000);
const ALLOWED_GROWTH_MB = 2;
if (!globalThis.gc || !Number.isInteger(total / 10) || total <= 0) {
  throw new Error('Run with --expose-gc, and with a number of calls that is a multiple of 10.');
}

const payment = (name) =>
  withContract((order) => ({ receipt: order.id, amount: order.amount }), {
    name,
    requires: { 'amount is positive': ({ input }) => input.amount > 0 },
    ensures: { 'charges the amount': ({ input, result }) => result.amount === input.amount },
  });
const pay = payment('pay');

/** One call in a hundred is refused, and another has a contract name that was never seen before. */
function call(id) {
  const order = { id, amount: id % 100 === 0 ? -1 : 1, password: `secret ${id}` };
  try {
    (id % 100 === 1 ? payment(`pay ${id}`) : pay)(order);
  } catch (error) {
    if (!(error instanceof ContractViolationError)) throw error;
  }
}

function heapMb() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

const before = heapMb();
const calls = new ContractDebugger().start();
const monitor = new ContractPerformanceMonitor().start();
const held = [];
for (let id = 1; id <= total; id++) {
  call(id);
  if (id % (total / 10) !== 0) continue;
  held.push(heapMb() - before);
  console.log(`${String(id).padStart(9)} calls: ${held.at(-1).toFixed(2)} MB held`);
}

const counted = monitor.stats().reduce((sum, stats) => sum + stats.calls, 0);
console.log(`${counted} calls counted in ${monitor.stats().length} entries; ${calls.history().length} calls kept`);
if (counted !== total) throw new Error(`The monitor counted ${counted} of ${total} calls.`);
if (held.at(-1) - held[0] > ALLOWED_GROWTH_MB) throw new Error('The heap kept growing.');
