import { runSuite } from './run-suite.mjs';

/** How the instrumented sources learn which mutant is active, and count what has run. */
export const stryker = (globalThis.__stryker__ ??= {});

const LOADING = 'loading';

/**
 * Runs a suite twice without a mutant. `costs` has the milliseconds of each test. For each mutant, `hits` says how
 * often the suite reaches it, and `tests` which of the tests do, as the bits of a hexadecimal number.
 */
export async function profileSuite(suite) {
  const { perTest } = (stryker.mutantCoverage = { static: {}, perTest: {} });
  stryker.currentTestId = LOADING;
  const onTest = (index) => (stryker.currentTestId = index === undefined ? LOADING : String(index));
  const covered = await runSuite(suite, { isInstrumented: () => true, testTimeout: 300_000, onTest });
  const plain = await runSuite(suite, { isInstrumented: () => false, testTimeout: 300_000 });
  stryker.currentTestId = undefined;
  const costs = Array.from(plain.costs, (cost, index) => Math.min(cost ?? 0, covered.costs[index] ?? 0));
  const [hits, bits] = [{}, {}];
  for (const [test, counts] of Object.entries(perTest)) {
    const bit = test === LOADING ? (1n << BigInt(costs.length)) - 1n : 1n << BigInt(test);
    for (const [id, count] of Object.entries(counts)) {
      hits[id] = (hits[id] ?? 0) + count;
      bits[id] = (bits[id] ?? 0n) | bit;
    }
  }
  const tests = Object.fromEntries(Object.entries(bits).map(([id, set]) => [id, set.toString(16)]));
  return { costs, hits, tests, failure: covered.failure ?? plain.failure };
}

/** The indexes of the tests that reach a mutant. */
export function testsReaching({ costs, tests }, mutant) {
  const digits = BigInt(`0x${tests[mutant.id]}`).toString(2);
  return [...costs.keys()].filter((index) => digits[digits.length - 1 - index] === '1');
}
