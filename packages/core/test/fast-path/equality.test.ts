import fc from 'fast-check';
import { budget, timeoutFor } from '../model/budget';
import { load } from './copies';
import { transcribe } from './transcript';
import { trials } from './trials';

const parameters = budget(250);

it(
  'gives the results, errors, stacks and order of checks that the engine gives',
  async () => {
    const [generated, engine] = [load('codegen'), load('unavailable')];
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
    expect(calls.fast / calls.all).toBeGreaterThan(0.1);
  },
  timeoutFor(parameters),
);
