import { guard, withContract } from 'proviso';
import { z } from 'zod';
import { rejectionOf, violationOf } from '../contract/caught';

const refusing = (requires: unknown) =>
  withContract(() => {}, { name: 'inner', layer: 'data', requires: requires as never });
const asserted = refusing(() => false);

it('stays with the caller through code that has no contract', () => {
  expect(violationOf(() => [1].forEach(() => asserted())).blame).toBe('caller');
});

it('moves to the implementation once a failed assertion escapes another body', async () => {
  const expected = { type: 'precondition', blame: 'implementation', contractName: 'inner', layer: 'data' };
  expect(violationOf(withContract(() => asserted(), { layer: 'action' }))).toMatchObject(expected);
  expect(await rejectionOf(withContract(async () => (await null, asserted()), {})())).toMatchObject(expected);
});

it('moves when the other body returns a promise without being async', async () => {
  const outer = withContract(() => Promise.resolve().then(asserted), { ensures: () => true });
  expect((await rejectionOf(outer())).blame).toBe('implementation');
});

it('is still with the caller inside that body', () => {
  expect(withContract(() => violationOf(asserted).blame, {})()).toBe('caller');
});

it.each([guard(() => false), z.string()])(
  "%#: stays with the caller for a guard's refusal, however deep",
  (condition) => {
    const middle = withContract(() => refusing(condition)(), {});
    expect(violationOf(withContract(() => middle(), {})).blame).toBe('caller');
  },
);
