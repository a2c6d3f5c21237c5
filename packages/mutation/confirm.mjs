// Repeats verdicts of the last run under Jest itself, with each mutant written into a copy of the plain source.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { LIBRARY } from './library.mjs';

const [status = 'Killed', count = '30', seed = '1'] = process.argv.slice(2);
const root = fileURLToPath(new URL('../..', import.meta.url));
const report = JSON.parse(readFileSync(path.join(root, 'reports/mutation/mutation.json'), 'utf8'));
const suites = new Map(Object.values(report.testFiles).flatMap(({ tests }) => tests.map(({ id, name }) => [id, name])));
const PATIENCE_MS = 60_000;

function mutated(source, { location, replacement, mutatorName }) {
  const lines = source.split('\n');
  const offset = ({ line, column }) =>
    lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
  // Stryker replaces a node of the syntax tree. As text, an operator could bind to its neighbours instead.
  const text = mutatorName.endsWith('Operator') ? `(${replacement})` : replacement;
  return source.slice(0, offset(location.start)) + text + source.slice(offset(location.end));
}

/** Runs the suite that stopped the mutant, or else all that reach it. */
function verdictOfJest(copy, { killedBy, coveredBy, statusReason }) {
  const stopper = killedBy?.[0] === undefined ? /^\S+ \S+\.test\.ts/.exec(statusReason)?.[0] : suites.get(killedBy[0]);
  const names = stopper ? [stopper] : coveredBy.map((id) => suites.get(id));
  const [projects, files] = [0, 1].map((part) => [...new Set(names.map((name) => name.split(' ')[part]))]);
  const jest = path.join(root, 'node_modules/jest/bin/jest.js');
  const options = ['-i', '--bail', '--testTimeout=5000', '--selectProjects', ...projects, '--runTestsByPath', ...files];
  const timeout = PATIENCE_MS + 2000 * names.length;
  const run = spawnSync(process.execPath, [jest, ...options], { cwd: copy, timeout, stdio: 'ignore' });
  return run.error ? 'hangs' : run.status === 0 ? 'passes' : 'fails';
}

const candidates = Object.entries(report.files).flatMap(([file, { source, mutants }]) =>
  mutants.filter((mutant) => mutant.status === status).map((mutant) => ({ file, source, mutant })),
);
const size = Math.min(Number(count), candidates.length);
const samples = fc.shuffledSubarray(candidates, { minLength: size, maxLength: size });
const [sample] = fc.sample(samples, { numRuns: 1, seed: Number(seed) });

const copy = mkdtempSync(path.join(tmpdir(), 'proviso-mutants-'));
try {
  for (const part of [
    'jest.config.ts',
    'package.json',
    'scripts',
    'tsconfig.base.json',
    'packages/tsconfig.json',
    ...LIBRARY,
  ]) {
    cpSync(path.join(root, part), path.join(copy, part), { recursive: true });
  }
  for (const part of ['node_modules', 'packages/examples'])
    symlinkSync(path.join(root, part), path.join(copy, part), 'junction');
  if (size > 0 && verdictOfJest(copy, sample[0].mutant) !== 'passes') throw new Error('Jest fails without a mutant.');
  let agreed = 0;
  for (const { file, source, mutant } of sample) {
    writeFileSync(path.join(copy, file), mutated(source, mutant));
    const verdict = verdictOfJest(copy, mutant);
    writeFileSync(path.join(copy, file), source);
    if ((verdict === 'passes') === (status === 'Survived')) agreed++;
    console.log(`${file}:${mutant.location.start.line} ${mutant.mutatorName}: ${status}, and Jest ${verdict}`);
  }
  console.log(`Jest agrees on ${agreed} of ${size}.`);
  process.exitCode = agreed === size ? 0 : 1;
} finally {
  rmSync(copy, { recursive: true });
}
