// Measures the built package, hand-written checks and the peer, on this Node and on Node 24. Prints Markdown.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import nodes from '../../scripts/nodes.cjs';

const here = import.meta.dirname;
const REPEATS = 3;

function run(node, args, env) {
  return execFileSync(node, args, { cwd: here, encoding: 'utf8', env: { ...process.env, ...env } }).trim();
}

function table(head, rows) {
  console.log([head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n'), '\n');
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const figure = (value) => (Number.isFinite(value) ? value.toFixed(value < 10 ? 1 : 0) : '');

function timesOf(node, name) {
  const flags = name.startsWith('without code generation') ? ['--conditions=browser'] : [];
  const runs = Array.from({ length: REPEATS }, () => JSON.parse(run(node, [...flags, 'dist/row.mjs', name])));
  return ['proviso', 'hand', 'peer'].map((who) => median(runs.map((times) => times[who])));
}

let enforced;

function timeRow(node, name) {
  const [ours, own, peer] = timesOf(node, name);
  // The settings are those of a process, so these rows have their baseline in the first of them.
  if (name === "a passing call in 'enforce'") enforced = ours;
  const hand = own ?? enforced;
  const againstPeer = peer > ours ? `${figure(peer / ours)}× faster` : `${figure(ours / peer)}× slower`;
  return [name, figure(ours), figure(hand), figure(peer), `${figure(ours / hand)}×`, peer ? againstPeer : ''];
}

/** The two packages take turns, each in a new process, so that both see the same state of the machine. */
function loadTime(node, how) {
  const once = (name) => {
    const script = `const started = performance.now(); ${how}('${name}'); console.log(performance.now() - started);`;
    return Number(run(node, [`--input-type=${how === 'require' ? 'commonjs' : 'module'}`, '--eval', script]));
  };
  const runs = Array.from({ length: 15 }, () => ['proviso', 'zod'].map(once));
  const [ours, zod] = [0, 1].map((index) => median(runs.map((times) => times[index])));
  return [`loading by \`${how}\``, `${figure(ours)} ms, ${(ours / zod).toFixed(2)} of Zod's ${figure(zod)} ms`];
}

/** Without code generation, a first call takes only the engine. */
function firstCalls(node) {
  const once = (flags) => JSON.parse(run(node, [...flags, 'dist/first-calls.mjs']));
  const runs = Array.from({ length: 15 }, () => [[], ['--conditions=browser']].flatMap(once));
  const [defining, calling, , engine] = [0, 1, 2, 3].map((index) => median(runs.map((times) => times[index])));
  return [
    'defining 1,000 contracted methods',
    `${figure(defining)} ms; their first calls ${figure(calling)} ms, ${figure(calling / engine)}× the engine's`,
  ];
}

function bundleSize(names, platform) {
  const contents = `export { ${names} } from 'proviso';`;
  const options = { stdin: { contents, resolveDir: here }, bundle: true, minify: true, format: 'esm', write: false };
  const [{ contents: bytes }] = buildSync({ ...options, platform, tsconfigRaw: {} }).outputFiles;
  return [
    names,
    platform,
    `${(bytes.length / 1024).toFixed(1)} KB`,
    `${(gzipSync(bytes).length / 1024).toFixed(1)} KB`,
  ];
}

run(process.execPath, ['../../node_modules/typescript/bin/tsc', '-p', '.']);
const { rows } = await import('./dist/rows.mjs');
const node24 = nodes[24].binary;
if (!existsSync(node24)) console.error('Node 24 is not installed: skipped.');

console.log(`${cpus()[0].model}, ${cpus().length} cores\n`);
for (const node of [process.execPath, node24].filter(existsSync)) {
  console.log(`### Node ${run(node, ['-p', 'process.versions.node'])}\n`);
  const times = Object.keys(rows).map((name) => timeRow(node, name));
  table(['Work', 'Proviso (ns)', 'Baseline (ns)', 'Peer (ns)', 'Against baseline', 'Against peer'], times);
  const erased = run(node, ['dist/erased.mjs'], { PROVISO_MODE: 'off' });
  const measures = ['footprint', 'overlaps'].flatMap((name) =>
    Object.entries(JSON.parse(run(node, ['--expose-gc', `dist/${name}.mjs`]))),
  );
  const loading = ['require', 'await import'].map((how) => loadTime(node, how));
  table(
    ['Measure', 'Result'],
    [...loading, firstCalls(node), ...measures, ['PROVISO_MODE=off leaves the originals', erased]],
  );
}
const bundles = ['precondition', 'contract, invariant'].flatMap((names) =>
  ['browser', 'node'].map((platform) => bundleSize(names, platform)),
);
table(['Bundle of', 'For', 'Minified', 'Gzipped'], bundles);
