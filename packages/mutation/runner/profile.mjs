import { runSuite } from './run-suite.mjs';
import { activate, allowProcessorTime, switches } from './switches.mjs';

/**
 * Runs a suite twice without a mutant. `costs` has the milliseconds of each test. For each mutant, `hits` says how
 * often the suite reaches it, and `tests` which of the tests do, as the bits of a hexadecimal number.
 */
export async function profileSuite(suite) {
  const [hits, bits, loaded] = [{}, {}, new Set()];
  let running;
  /** Gives what has been reached since the last call to the test that was running, or else to all tests. */
  function onTest(next) {
    const { reached } = switches;
    for (let id = 0; id < reached.length; id++) {
      if (reached[id] === 0) continue;
      hits[id] = (hits[id] ?? 0) + reached[id];
      if (running === undefined) loaded.add(id);
      else bits[id] = (bits[id] ?? 0n) | (1n << BigInt(running));
    }
    reached.fill(0);
    running = next;
  }
  activate([]);
  allowProcessorTime(Infinity);
  switches.reached.fill(0);
  const covered = await runSuite(suite, { isInstrumented: () => true, testTimeout: 300_000, onTest });
  onTest(undefined);
  const plain = await runSuite(suite, { isInstrumented: () => false, testTimeout: 300_000 });
  const costs = Array.from(plain.costs, (cost, index) => Math.min(cost ?? 0, covered.costs[index] ?? 0));
  for (const id of loaded) bits[id] = (1n << BigInt(costs.length)) - 1n;
  const tests = Object.fromEntries(Object.entries(bits).map(([id, set]) => [id, set.toString(16)]));
  return { costs, hits, tests, failure: covered.failure ?? plain.failure };
}

/** The indexes of the tests that reach a mutant. */
export function testsReaching({ costs, tests }, mutant) {
  const digits = BigInt(`0x${tests[mutant.id]}`).toString(2);
  return [...costs.keys()].filter((index) => digits[digits.length - 1 - index] === '1');
}
