// What a protocol adds to a type check. Build first, then: node packages/bench/protocol-types.mjs [states] [runs]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const [size = 30, runs = 9] = process.argv.slice(2).map(Number);
if (![size, runs].every((n) => Number.isInteger(n) && n > 0)) {
  console.error('Usage: node packages/bench/protocol-types.mjs [states] [runs], both positive whole numbers.');
  process.exit(2);
}

const require = createRequire(import.meta.url);
const each = (write) => Array.from({ length: size }, (_, n) => write(n)).join('\n');

const machine = `class Machine {
${each((n) => `next${n}(to: number, note?: string): number { return to + (note?.length ?? ${n}); }`)}
${each((n) => `stay${n}(on: boolean): string { return String(on); }`)}
reset(): void {}
}`;

// Both import the package, so that the difference is the protocol and not the reading of declaration files.
const programs = {
  without: `import 'proviso/protocol';
${machine}
const machine = new Machine();
${each((n) => `machine.stay${n}(true); machine.next${n}(${n});`)}`,
  with: `import { follows, protocol } from 'proviso/protocol';
const steps = protocol({ initial: 's0', states: {
${each((n) => `s${n}: { next${n}: 's${(n + 1) % size}', stay${n}: 's${n}', reset: 's0' },`)}
} });
@follows(steps) ${machine}
steps.begin(new Machine())
${each((n) => `.stay${n}(true).next${n}(${n})`)};`,
};

const compilerOptions = {
  target: 'ES2022',
  module: 'nodenext',
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  paths: {
    proviso: [fileURLToPath(new URL('../../dist/index.d.ts', import.meta.url))],
    'proviso/protocol': [fileURLToPath(new URL('../../dist/protocol.d.ts', import.meta.url))],
  },
};

// Processor time, unlike the times that tsc reports, leaves out the waiting on a busy machine.
const reportCpu = `data:text/javascript,process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  console.log('CPU: ' + ((user + system) / 1e6).toFixed(2));
})`;

function compile(project) {
  const tsc = ['--import', reportCpu, require.resolve('typescript/bin/tsc'), '-p', project, '--extendedDiagnostics'];
  const report = execFileSync(process.execPath, tsc, { encoding: 'utf8' });
  const figure = (name) => Number(new RegExp(`^${name}: +([\\d.]+)`, 'm').exec(report)[1]);
  return {
    instantiations: figure('Instantiations'),
    'check (s)': figure('Check time'),
    'processor (s)': figure('CPU'),
  };
}

function medians(samples) {
  const median = (name) => samples.map((sample) => sample[name]).sort((a, b) => a - b)[samples.length >> 1];
  return Object.fromEntries(Object.keys(samples[0]).map((name) => [name, median(name)]));
}

const folder = mkdtempSync(join(tmpdir(), 'protocol-types-'));
try {
  const cases = Object.entries(programs).map(([name, source]) => {
    const project = join(folder, `${name}.json`);
    writeFileSync(join(folder, `${name}.ts`), source);
    writeFileSync(project, JSON.stringify({ compilerOptions, files: [`${name}.ts`] }));
    return { name, project, samples: [] };
  });
  // In turns, so that a change in the machine's load falls on both.
  for (let run = 0; run < runs; run++) for (const { project, samples } of cases) samples.push(compile(project));

  const { version } = require('typescript/package.json');
  console.log(`${size} states, median of ${runs}; TypeScript ${version}, Node ${process.version}, ${cpus()[0]?.model}`);
  console.table(Object.fromEntries(cases.map(({ name, samples }) => [name, medians(samples)])));
} catch (error) {
  console.error(error.stdout ? `tsc failed. Is dist/ built?\n${error.stdout}` : error);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
