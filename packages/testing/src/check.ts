import { readSubject } from './plan/read-subject';
import type { Settings } from './plan/settings';
import type { Subject } from './plan/subject';
import { failureError } from './report/failure';
import { gapsError } from './report/gaps';
import { chooser } from './run/arguments';
import { expectEnforcement } from './run/enforcement';
import { executor } from './run/execute';
import { endless, overlapping, sequencesOf } from './run/sequences';
import { type StandIns, withStandIns } from './run/stand-ins';
import { Steering } from './run/steering';
import { Tally } from './run/tally';
import { withoutSampling } from './run/without-sampling';
import { shrink } from './shrink/shrink';
import { examiner } from './verdict/examine';
import { buildTwin } from './verdict/model';

/** A member that is hard to reach gets this many times `runs` before the check gives up on it. */
const PATIENCE = 5;

async function search(subject: Subject, settings: Settings, standIns: StandIns): Promise<void> {
  const { seed, runs, maxCalls } = settings;
  const execute = examiner(subject, settings, executor(subject, settings, standIns));
  const pick = chooser(seed);
  const sequences = endless(sequencesOf(subject, maxCalls), `${seed}`);
  const tally = new Tally(subject, Math.min(20, Math.ceil(runs / 10)));
  const steering = new Steering(subject, tally, settings);

  for (let run = 1; run <= runs * PATIENCE; run++) {
    const random = sequences.next().value;
    const steps = run % 2 === 0 ? steering.steer(random, run) : random;
    const trace = await execute(settings.concurrency > 1 ? overlapping(steps, pick) : steps);
    if (trace.failed) {
      const again = trace.calls.map(({ step }) => step);
      let repeats = false;
      // Timers that are due at almost the same time do not always fire in the same order.
      for (let left = settings.concurrency > 1 ? 3 : 1; left > 0 && !repeats; left--) {
        repeats = (await execute(again, trace.hung ? 'hasty' : undefined)).failed;
      }
      const shrunk = repeats ? await shrink(trace, execute) : trace;
      throw failureError({ subject, standIns, seed, timeoutMs: settings.timeoutMs, repeats, trace: shrunk });
    }
    tally.add(trace);
    steering.learn(trace);
    if (run >= runs && tally.gaps().length === 0) return;
  }
  throw gapsError(subject, tally, settings);
}

/** A twin shows its methods only once it is built, and that takes arguments which the constructor accepts. */
async function firstTwin(subject: Subject, settings: Settings): Promise<object | undefined> {
  let twin: object | undefined;
  await withStandIns(subject, settings.auth, async (standIns) => {
    const execute = executor(subject, settings, standIns);
    const constructions = endless(sequencesOf(subject, 1), `${settings.seed}`);
    for (let run = 0; !twin && run < settings.runs * PATIENCE; run++) {
      const trace = await execute(constructions.next().value);
      const ending = subject.construction ? trace.calls[0]?.ending : 'returned';
      if (ending === 'failed' || ending === 'pending') return;
      if (ending === 'returned') twin = await buildTwin(subject, settings, trace);
    }
  });
  return twin;
}

export async function check(target: unknown, options: unknown): Promise<void> {
  expectEnforcement();
  const first = readSubject(target, options);
  const twin = first.settings.model && (await firstTwin(first.subject, first.settings));
  const { subject, settings } = twin ? readSubject(target, options, twin) : first;
  await withoutSampling(() => withStandIns(subject, settings.auth, (standIns) => search(subject, settings, standIns)));
  expectEnforcement();
}
