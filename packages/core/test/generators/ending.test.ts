import { withContract } from 'proviso';
import { defineGuard } from 'proviso/extend';

test('a guard that only encloses the body encloses each step', () => {
  let inside = false;
  const around = (body: () => unknown) => {
    inside = true;
    try {
      return body();
    } finally {
      inside = false;
    }
  };
  const steps = withContract(
    function* () {
      yield inside;
      yield inside;
    },
    { requires: defineGuard({ name: 'scoped', around }) },
  );
  expect([...steps()]).toEqual([true, true]);
});

test('a generator ends once, however often it is asked for more', () => {
  const ended = jest.fn();
  const steps = withContract(function* () {}, { requires: defineGuard({ name: 'counted', ended }) })();
  expect([steps.next().done, steps.next().done, steps.return().done]).toEqual([true, true, true]);
  expect(ended).toHaveBeenCalledTimes(1);
});

test('so does one whose value was refused', () => {
  const ended = jest.fn();
  const steps = withContract(
    function* () {
      yield 1;
    },
    { requires: defineGuard({ name: 'counted', ended }), ensures: () => false },
  )();
  expect(() => steps.next()).toThrow('Postcondition');
  expect([steps.next().done, ended.mock.calls.length]).toEqual([true, 1]);
});

test('a generator that asks itself for a value is refused as any other, and is still checked', () => {
  const steps: Generator<number> = withContract(
    function* () {
      expect(() => steps.next()).toThrow('already running');
      yield 1;
      yield -1;
    },
    { ensures: { 'is positive': ({ result }) => result > 0 } },
  )();
  expect(steps.next()).toEqual({ value: 1, done: false });
  expect(() => steps.next()).toThrow('is positive');
});
