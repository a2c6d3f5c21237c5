import type { Settings } from '../plan/settings';
import type { Subject } from '../plan/subject';
import type { Execute, Performed, Trace } from '../run/step';
import { compare } from './model';
import { isMereInterference } from './overlap';
import { isPending, Waits } from './waits';

/** Adds to `execute` the verdicts that take a whole sequence: on overlap, on the model, and on calls that never end. */
export function examiner(subject: Subject, settings: Settings, execute: Execute): Execute {
  const waits = settings.concurrency > 1 ? new Waits(subject, settings, execute) : undefined;

  const examine: Execute = async (steps, pace) => {
    const trace = await execute(steps, pace);
    waits?.learn(trace);
    if (trace.failed) return withoutInterference(trace);
    const mismatch = settings.model && (await compare(subject, settings, trace));
    if (mismatch) {
      const calls = mismatch.expected ? trace.calls.filter(({ group }) => group <= mismatch.call.group) : trace.calls;
      return { ...trace, calls, failed: true, mismatch };
    }
    const shorter = pace ? undefined : await waits?.beforeLateWakeUp(trace);
    const overlooked = shorter && (await examine(shorter, 'patient'));
    if (overlooked?.failed) return overlooked;
    if (!trace.calls.some(isPending)) return trace;
    const hung = waits ? await waits.hangOf(trace) : 'endless';
    if (!hung) return trace;
    if (!waits || pace) return { ...trace, failed: true, hung };
    // A call that looks stuck may only be slow, so it gets its full time before it is reported.
    const clearer = hung === 'endless' ? await waits.withMissedWakeUp(trace) : undefined;
    return examine(clearer ?? steps, 'patient');
  };

  async function withoutInterference(trace: Trace): Promise<Trace> {
    const calls: Performed[] = [];
    for (const call of trace.calls) {
      const isExcused = call.ending === 'failed' && (await isMereInterference(subject, trace, call, execute));
      calls.push(isExcused ? { ...call, ending: 'declared' } : call);
    }
    return { ...trace, calls, failed: calls.some(({ ending }) => ending === 'failed') };
  }
  return examine;
}
