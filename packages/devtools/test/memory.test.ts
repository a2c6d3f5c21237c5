import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { withContract } from 'proviso';
import { ContractDebugger, ContractPerformanceMonitor } from 'proviso/devtools';
import { started } from './started';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc') as () => void;

async function heapAfterCollection() {
  // A WeakRef holds its target until the job that made it has ended.
  await new Promise((resolve) => setImmediate(resolve));
  gc();
  return process.memoryUsage().heapUsed;
}

const handle = withContract(
  (request: { refuse?: boolean; error?: unknown; text?: string }) => {
    if (request.error) throw request.error;
    return request;
  },
  { name: 'handle', requires: ({ input }) => !input.refuse },
);

function outcomeOf(request: Parameters<typeof handle>[0]) {
  try {
    return handle(request);
  } catch (error) {
    return error as object;
  }
}

test('neither tool keeps an argument, a result or an error alive', async () => {
  const calls = started(new ContractDebugger());
  const monitor = started(new ContractPerformanceMonitor());
  const run = () =>
    [{}, { refuse: true }, { error: new Error('failed', { cause: {} }) }].flatMap((request) => [
      new WeakRef(request),
      new WeakRef(outcomeOf(request)),
    ]);
  const references = run();
  await heapAfterCollection();
  expect(references.filter((reference) => reference.deref() !== undefined)).toEqual([]);
  expect([calls.history().length, monitor.stats()[0]?.calls]).toEqual([3, 3]);
});

test('the start of a long text does not keep the rest alive', async () => {
  const calls = started(new ContractDebugger());
  const before = await heapAfterCollection();
  for (let i = 0; i < 30; i++) {
    const text = `${i}`.padEnd(1_000_000, 'x');
    outcomeOf([{ text }, { text, refuse: true }, { error: new Error(text) }][i % 3]!);
  }
  expect((await heapAfterCollection()) - before).toBeLessThan(5_000_000);
  expect(calls.history()).toHaveLength(30);
});
