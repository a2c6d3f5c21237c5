import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runExample } from './run-example';

const root = join(__dirname, '../../..');
let project: string;

afterEach(() => project && rmSync(project, { recursive: true, force: true }));

/** Runs an ES module in a project that has only the built package and `peers` installed. */
function run(source: string, peers: string[], env: Record<string, string> = {}) {
  project = mkdtempSync(join(tmpdir(), 'proviso-testing-'));
  mkdirSync(join(project, 'node_modules/proviso'), { recursive: true });
  for (const file of ['dist', 'package.json']) {
    cpSync(join(root, file), join(project, 'node_modules/proviso', file), { recursive: true });
  }
  for (const name of ['reflect-metadata', ...peers]) {
    symlinkSync(realpathSync(join(root, 'node_modules', name)), join(project, 'node_modules', name), 'junction');
  }
  writeFileSync(join(project, 'check.mjs'), source);
  return spawnSync(process.execPath, ['--test-reporter=tap', 'check.mjs'], { cwd: project, env, encoding: 'utf8' });
}

const half = `
  import { withContract } from 'proviso';
  import { checkContracts } from 'proviso/testing';
  const half = withContract((n) => n >> 1, { name: 'half', ensures: ({ input, result }) => result * 2 === input });
`;
const printRejection = `${half} await checkContracts(half).catch((error) => console.log(error.message));`;

test('the example passes the fixed class and reports the three calls that break the other', () => {
  const output = runExample('generated-tests').replace(/^ +/gm, '');

  expect(output).toMatch(/^(ok 1 -|✔) FixedGiftCard keeps its contracts/m);
  expect(output).toContain(
    'const giftCard = new GiftCard(1);\ngiftCard.pay(1);\ngiftCard.refund();\ngiftCard.refund();\n',
  );
});

test('a failure fails a node:test run, with arbitraries from the ES module build of fast-check', () => {
  const { status, stdout } = run(
    `${half}
    import { test } from 'node:test';
    import fc from 'fast-check';
    test('even', () => checkContracts(half, { args: [fc.nat(1000).map((n) => n * 2)], seed: 1 }));
    test('any', () => checkContracts(half, { args: [fc.integer({ min: 0, max: 1 })], seed: 1 }));`,
    ['fast-check'],
  );

  expect(stdout.match(/^(not )?ok .*/gm)).toEqual(['ok 1 - even', 'not ok 2 - any']);
  expect(stdout).toContain('half(1);');
  expect(status).toBe(1);
});

test('without fast-check the import works, and the check says what to install', () => {
  expect(run(printRejection, []).stdout).toBe(
    'checkContracts needs fast-check 4. Install it: npm install --save-dev fast-check\n',
  );
});

test.each(['off', 'report'])('PROVISO_MODE=%s cannot make a check pass', (mode) => {
  expect(run(printRejection, ['fast-check'], { PROVISO_MODE: mode }).stdout).toBe(
    "checkContracts finds nothing unless the mode is 'enforce'. " +
      "Run the tests without PROVISO_MODE, and call configure({ mode: 'enforce' }) if they set another mode.\n",
  );
});
