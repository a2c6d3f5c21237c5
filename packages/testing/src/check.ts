import { readSubject } from './plan/read-subject';
import type { Settings } from './plan/settings';
import type { Subject } from './plan/subject';
import { failureError } from './report/failure';
import { gapsError } from './report/gaps';
import { expectEnforcement } from './run/enforcement';
import { executor } from './run/execute';
import { endless, sequencesOf } from './run/sequences';
import { type StandIns, withStandIns } from './run/stand-ins';
import { Steering } from './run/steering';
import { Tally } from './run/tally';
import { withoutSampling } from './run/without-sampling';
import { shrink } from './shrink/shrink';

/** A member that is hard to reach gets this many times `runs` before the check gives up on it. */
const PATIENCE = 5;

async function search(subject: Subject, settings: Settings, standIns: StandIns): Promise<void> {
  const { seed, runs, maxCalls } = settings;
  const execute = executor(subject, standIns);
  const sequences = endless(sequencesOf(subject, maxCalls), `${seed}`);
  const tally = new Tally(subject, Math.min(20, Math.ceil(runs / 10)));
  const steering = new Steering(subject, tally, settings);

  for (let run = 1; run <= runs * PATIENCE; run++) {
    const random = sequences.next().value;
    const trace = await execute(run % 2 === 0 ? steering.steer(random, run) : random);
    if (trace.failed) {
      const repeats = (await execute(trace.calls.map(({ step }) => step))).failed;
      throw failureError({ subject, standIns, seed, repeats, trace: repeats ? await shrink(trace, execute) : trace });
    }
    tally.add(trace);
    steering.learn(trace);
    if (run >= runs && tally.gaps().length === 0) return;
  }
  throw gapsError(subject, tally, settings);
}

export async function check(target: unknown, options: unknown): Promise<void> {
  expectEnforcement();
  const { subject, settings } = readSubject(target, options);
  await withoutSampling(() => withStandIns(subject, settings.auth, (standIns) => search(subject, settings, standIns)));
  expectEnforcement();
}
