import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

// In a process of its own, because PGlite loads its parts with import(), which Jest's sandbox refuses.
test('both stores of the Next.js example keep their contract, and planted differences are found', () => {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [require.resolve('tsx/cli'), '--test-reporter=tap', 'test/stores.test.ts'],
    { cwd: join(__dirname, '../next-app'), encoding: 'utf8' },
  );

  expect(stdout + stderr).toMatch(/^# pass 6\n# fail 0$/m);
  expect(status).toBe(0);
}, 240_000);
