import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';

// example.ts and output.txt are the README's first two blocks, written here by the test that installs the package.
test('the example prints what the README says', () => {
  const log = jest.spyOn(console, 'log').mockImplementation(() => undefined);
  jest.requireActual('./example');
  const printed = log.mock.calls.map((parts) => `${format(...parts)}\n`).join('');
  expect(printed).toBe(readFileSync(join(__dirname, 'output.txt'), 'utf8'));
});
