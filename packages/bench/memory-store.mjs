// Memory held by the default rate limit store while ten million distinct keys pass through it.
// Build first, then: node packages/bench/memory-store.mjs
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { withContract } from 'proviso';
import { createMemoryStore, rateLimit } from 'proviso/conditions';

const KEYS = 10_000_000;
const SAMPLE_EVERY = 100_000;
const BUDGET_MB = 100;
const megabytes = (bytes) => Math.round(bytes / 1e5) / 10;

/** Guarded calls. The clock moves a millisecond every 100 keys, so a 1-second window keeps the store at its cap. */
function turnover() {
  let now = 0;
  Date.now = () => now;
  const act = withContract(() => true, {
    name: 'act',
    requires: rateLimit('act', 5, 1000, { key: ({ input }) => input }),
  });
  return (index) => {
    now = Math.floor(index / 100);
    return act(index.toString(16).padStart(36, '0'));
  };
}

/** No window ends, and keys are the longest that take one place each. Straight to the store: refusals cost time. */
function flood() {
  Error.stackTraceLimit = 0;
  const store = createMemoryStore();
  return (index) => {
    try {
      return store.hit(String(index).padStart(128, 'k'), 5, 86_400_000).allowed;
    } catch {
      return false;
    }
  };
}

function retained() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function measure(name, offer) {
  const before = retained();
  const rssBefore = process.memoryUsage().rss;
  let peak = 0;
  let admitted = 0;
  for (let index = 1; index <= KEYS; index++) {
    if (offer(index)) admitted++;
    if (index % SAMPLE_EVERY === 0) peak = Math.max(peak, retained() - before);
  }
  const rss = process.resourceUsage().maxRSS * 1024 - rssBefore;
  console.log(
    `${name}: ${admitted} of ${KEYS} keys admitted, at most ${megabytes(peak)} MB held, RSS grew by ${megabytes(rss)} MB`,
  );
  if (megabytes(peak) >= BUDGET_MB) process.exitCode = 1;
}

const scenarios = { turnover, flood };
const [chosen] = process.argv.slice(2);

if (chosen) {
  measure(chosen, scenarios[chosen]());
} else {
  console.log(`Node.js ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
  for (const name of Object.keys(scenarios)) {
    const { status } = spawnSync(process.execPath, ['--expose-gc', fileURLToPath(import.meta.url), name], {
      stdio: 'inherit',
    });
    if (status !== 0) process.exitCode = 1;
  }
}
