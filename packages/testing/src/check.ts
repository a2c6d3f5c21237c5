import fc from 'fast-check';
import { readSubject } from './plan/read-subject';
import type { Settings } from './plan/settings';
import type { Subject } from './plan/subject';
import { failureError } from './report/failure';
import { gapsError } from './report/gaps';
import { expectEnforcement } from './run/enforcement';
import { executor } from './run/execute';
import { sequencesOf } from './run/sequences';
import { simplify } from './run/simplify';
import { type StandIns, withStandIns } from './run/stand-ins';
import type { Step, Trace } from './run/step';
import { Tally } from './run/tally';

/** A member that is hard to reach gets this many times `runs` before the check gives up on it. */
const ROUNDS = 5;
const SHRINKS = 1500;

async function search(subject: Subject, settings: Settings, standIns: StandIns): Promise<void> {
  const { seed, runs, maxCalls } = settings;
  const execute = executor(subject, standIns);
  const tally = new Tally(subject, Math.min(20, Math.ceil(runs / 10)));
  const sequences = fc.limitShrink(sequencesOf(subject, maxCalls), SHRINKS);
  let failure: Trace | undefined;
  let mistake: { error: unknown } | undefined;

  const property = fc.asyncProperty(sequences, async (steps: Step[]) => {
    if (mistake) return true;
    try {
      const trace = await execute(steps);
      if (trace.failed) failure = trace;
      else if (!failure) tally.add(trace);
      return !trace.failed;
    } catch (error) {
      // This came from the options, not from the code under test, so there is nothing to shrink.
      mistake = { error };
      return false;
    }
  });

  for (let round = 0; round < ROUNDS; round++) {
    const { interrupted } = await fc.check(property, { seed: seed + round * 1_000_003, numRuns: runs });
    if (mistake) throw mistake.error;
    if (failure) {
      const repeats = (await execute(failure.calls.map(({ step }) => step))).failed;
      const trace = repeats ? await simplify(failure, execute) : failure;
      throw failureError({ subject, standIns, seed, trace, repeats });
    }
    if (interrupted || tally.gaps().length === 0) break;
  }
  if (tally.gaps().length > 0) throw gapsError(subject, tally, seed);
}

export async function check(target: unknown, options: unknown): Promise<void> {
  expectEnforcement();
  const { subject, settings } = readSubject(target, options);
  await withStandIns(subject, settings.auth, (standIns) => search(subject, settings, standIns));
  expectEnforcement();
}
