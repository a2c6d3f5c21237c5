import { invariant, mutate } from 'proviso';
import { covered } from './fixtures/account';
import { rejectionOf, thrownBy } from './fixtures/failures';
import { freshCopy } from './fixtures/fresh-copy';
import { gate } from './fixtures/gate';

@invariant({ 'is in order': ({ range }) => range.from <= range.to }, { watch: 'deep' })
class Period {
  range = { from: 1, to: 9 };
}

const failure = new Error('It failed.');

test('nested values may pass through a broken state', () => {
  const period = new Period();
  mutate(period, ({ range }) => Object.assign(range, { from: 20, to: 30 }));
  expect({ ...period.range }).toEqual({ from: 20, to: 30 });
});

test('a nested change that two failing calls both saw is undone once', async () => {
  const period = new Period();
  const attempt = (from: number, wait: Promise<void>) =>
    rejectionOf(
      mutate(period, async ({ range }) => {
        range.from = from;
        await wait;
        throw failure;
      }),
    );
  const [first, second] = [gate(), gate()];
  const [early, late] = [attempt(2, first), attempt(3, second)];
  first.open();
  await early;
  second.open();
  await late;
  expect(period.range.from).toBe(1);
});

test('a field that was deleted from the middle gets its place back', () => {
  @invariant(covered)
  class Card {
    owner = 'Ada';
    note? = '';
    balance = 0;
  }
  const card = new Card();
  thrownBy(() => mutate(card, () => (delete card.note, (card.balance = -1))));
  expect(Object.entries(card)).toEqual([
    ['owner', 'Ada'],
    ['note', ''],
    ['balance', 0],
  ]);
});

test('under PROVISO_MODE=off a promise that rejects still puts the fields back', async () => {
  const erased = freshCopy({ mode: 'off' });
  @erased.invariant(covered)
  class Card {
    balance = 1;
  }
  const card = new Card();
  expect(await rejectionOf(erased.mutate(card, () => ((card.balance = 2), Promise.reject(failure))))).toBe(failure);
  expect(card.balance).toBe(1);
});
