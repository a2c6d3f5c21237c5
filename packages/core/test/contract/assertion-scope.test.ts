import { withContract } from 'proviso';
import { gate } from '../invariant/fixtures/gate';
import { rejectionOf, tick } from './caught';

const never = withContract(() => true, { name: 'never', requires: () => false });

async function askLater() {
  await tick();
  return never();
}

test('a predicate that has turned out to wait skips the assertions of its calls from then on', async () => {
  const checked = withContract(async () => 'done', { requires: () => askLater() });
  expect((await rejectionOf(checked())).contractName).toBe('never');
  expect([await checked(), await checked()]).toEqual(['done', 'done']);
});

test('what a predicate leaves running is checked, also while another predicate waits', async () => {
  const held = gate();
  const waiting = withContract(async () => undefined, { requires: async () => (await held, true) })();
  let left!: Promise<unknown>;
  await withContract(async () => undefined, { requires: () => ((left = askLater().then(Boolean)), true) })();
  expect((await rejectionOf(left)).contractName).toBe('never');
  held.open();
  await waiting;
});
