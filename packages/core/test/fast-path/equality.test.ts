import fc from 'fast-check';
import { z } from 'zod';
import { budget, timeoutFor } from '../model/budget';
import { load } from './copies';
import { transcribe } from './transcript';
import { trials } from './trials';

const parameters = budget(250);

it.each([
  ['codegen', 0.1],
  ['no-codegen', 0.02],
] as const)(
  'gives the results, errors, stacks and order of checks that the engine gives (%s)',
  async (build, leastShare) => {
    const [generated, engine] = [load(build), load('engine')];
    const calls = { all: 0, fast: 0 };
    const equal = fc.asyncProperty(trials, async (trial) => {
      const runs = [];
      // One line makes both runs, so that even the user's own stack frames are alike.
      for (const copy of [generated, engine]) runs.push(await transcribe(copy, trial));
      expect(runs[0]!.log).toEqual(runs[1]!.log);
      calls.all += trial.calls.length;
      calls.fast += runs[0]!.fastCalls - runs[1]!.fastCalls;
    });
    await fc.assert(equal, parameters);
    expect(calls.fast / calls.all).toBeGreaterThan(leastShare);
  },
  timeoutFor(parameters),
);

it.each(['codegen', 'no-codegen'] as const)('asks a schema for its default once a call (%s)', (codegen) => {
  const { validates, withContract } = load(codegen);
  let made = 0;
  const id = z.number().default(() => ++made);
  const echo = (...args: unknown[]) => args;
  const one = withContract(echo, { requires: id });
  expect([one(), one(), one(undefined)]).toEqual([[1], [2], [3]]);

  const two = withContract(echo, { requires: validates(id, z.string()) });
  expect(() => two(undefined, 0)).toThrow('Argument 2 is invalid');
  expect(two(undefined, '')).toEqual([5, '']);
});
