import { invariant, mutate } from 'proviso';

@invariant(
  { distinct: (rack) => new Set(rack.slots.map(({ id }) => id)).size === rack.slots.length },
  { watch: 'deep' },
)
class Rack {
  slots = [{ id: 1 }, { id: 2 }, { id: 3 }];
}

const idsOf = (rack: Rack) => rack.slots.map(({ id }) => id);

test('a refused copyWithin is undone whole', () => {
  const rack = new Rack();
  expect(() => rack.slots.copyWithin(0, 1)).toThrow('broken by a change within slots: distinct');
  expect(idsOf(rack)).toEqual([1, 2, 3]);
});

test('what splice took out is the element that was read, and is watched when it is put back', () => {
  const rack = new Rack();
  const second = rack.slots[1]!;
  const [taken] = rack.slots.splice(1, 1);
  expect(taken).toBe(second);
  rack.slots.push(taken!);
  expect(() => (taken!.id = 1)).toThrow('distinct');
});

test('a change that two failing calls of mutate have seen is undone once', async () => {
  const rack = new Rack();
  const fail = (change: () => unknown) =>
    mutate(rack, async () => {
      await Promise.resolve();
      change();
      throw new Error('failed');
    });
  await Promise.allSettled([fail(() => rack.slots.shift()), fail(() => undefined)]);
  expect(idsOf(rack)).toEqual([1, 2, 3]);
});
