import fc from 'fast-check';
import { readSubject } from './plan/read-subject';
import type { Settings } from './plan/settings';
import type { Subject } from './plan/subject';
import { failureError } from './report/failure';
import { gapsError } from './report/gaps';
import { expectEnforcement } from './run/enforcement';
import { executor } from './run/execute';
import { sequencesOf } from './run/sequences';
import { type StandIns, withStandIns } from './run/stand-ins';
import type { Step } from './run/step';
import { Tally } from './run/tally';
import { shrink } from './shrink/shrink';

/** A member that is hard to reach gets this many times `runs` before the check gives up on it. */
const PATIENCE = 5;
const BATCH = 10;

function* endless(sequences: fc.Arbitrary<Step[]>, seed: number): Generator<Step[], never> {
  for (let batch = 0; ; batch++) {
    yield* fc.sample(sequences, { seed: fc.hash(`${seed}/${batch}`), numRuns: BATCH, examples: [] });
  }
}

async function search(subject: Subject, { seed, runs, maxCalls }: Settings, standIns: StandIns): Promise<void> {
  const execute = executor(subject, standIns);
  const sequences = endless(sequencesOf(subject, maxCalls), seed);
  const tally = new Tally(subject, Math.min(20, Math.ceil(runs / 10)));

  for (let run = 1; run <= runs * PATIENCE; run++) {
    const trace = await execute(sequences.next().value);
    if (trace.failed) {
      const repeats = (await execute(trace.calls.map(({ step }) => step))).failed;
      throw failureError({ subject, standIns, seed, repeats, trace: repeats ? await shrink(trace, execute) : trace });
    }
    tally.add(trace);
    if (run >= runs && tally.gaps().length === 0) return;
  }
  throw gapsError(subject, tally, seed);
}

export async function check(target: unknown, options: unknown): Promise<void> {
  expectEnforcement();
  const { subject, settings } = readSubject(target, options);
  await withStandIns(subject, settings.auth, (standIns) => search(subject, settings, standIns));
  expectEnforcement();
}
