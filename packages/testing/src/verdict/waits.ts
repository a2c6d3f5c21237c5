import fc from 'fast-check';
import type { Settings } from '../plan/settings';
import type { Operation, Subject } from '../plan/subject';
import { endless, stepsOf } from '../run/sequences';
import type { Execute, Hang, Performed, Step, Trace } from '../run/step';
import { alone } from './overlap';

/** How many further calls get the chance to end a wait, in each attempt. */
const LENGTHS = [2, 40];
const MIXED_ATTEMPTS = 8;
const ROUNDS = 8;
/** How many wake-ups of one sequence are tested for coming late. */
const WAKE_UPS = 4;

export const isPending = ({ ending }: Performed): boolean => ending === 'pending';

/** Tells a call that is right to wait, as `take()` on an empty queue, from one that is stuck. */
export class Waits {
  /** The operations that were seen to wait until a later call came. */
  private readonly woken = new Set<Operation>();
  private readonly tried = new Set<Operation>();
  private readonly seed: number;
  private readonly attempts: Step[][];

  constructor(
    private readonly subject: Subject,
    { seed }: Settings,
    private readonly execute: Execute,
  ) {
    this.seed = seed;
    const steps = subject.operations.map(stepsOf);
    const take = (choices: fc.Arbitrary<Step>, length: number, index: number): Step[] => {
      const supply = endless(fc.noBias(choices), `${seed}/waits/${length}/${index}`);
      return Array.from({ length }, () => supply.next().value);
    };
    const mixed = Array.from({ length: steps.length > 1 ? MIXED_ATTEMPTS : 0 }, () => fc.oneof(...steps));
    this.attempts = LENGTHS.flatMap((length) =>
      [...steps, ...mixed].map((choices, index) => take(choices, length, index)),
    );
  }

  async hangOf(trace: Trace): Promise<Hang | undefined> {
    const first = trace.calls.find(isPending);
    if (!first) return undefined;
    if (first.step.operation === this.subject.construction) return 'endless';
    if (await this.isOverlooked(trace)) return 'overlooked';
    return (await this.canWake(trace.calls, first)) ? undefined : 'endless';
  }

  /** Two `acquire()` calls would hang on a sound lock too. This adds the `release()` that should have ended the wait. */
  async withMissedWakeUp({ calls }: Trace): Promise<Step[] | undefined> {
    for (const steps of this.continuations(calls)) {
      const trace = await this.execute(steps, 'hasty');
      if (!trace.failed && (await this.isOverlooked(trace))) return trace.calls.map(({ step }) => step);
    }
    return undefined;
  }

  /** A later call may make up for a lost wake-up. This gives the sequence up to that call. */
  async beforeLateWakeUp({ calls }: Trace): Promise<Step[] | undefined> {
    const wakeUps = calls.flatMap(({ group, lastGroup }) => (lastGroup > group ? lastGroup : []));
    for (const wakeUp of [...new Set(wakeUps)].filter(Number.isFinite).slice(0, WAKE_UPS)) {
      const earlier = calls
        .filter(({ group }) => group < wakeUp)
        .map((call): Performed => (call.lastGroup < wakeUp ? call : { ...call, ending: 'pending' }));
      if (await this.isOverlooked({ calls: earlier })) return earlier.map(({ step }) => step);
    }
    return undefined;
  }

  /** After a lost wake-up or in a deadlock, the same calls get through when they come last and one at a time. */
  private async isOverlooked({ calls }: Pick<Trace, 'calls'>): Promise<boolean> {
    const waiting = calls.filter(isPending);
    if (waiting.length === 0) return false;
    const others = calls.filter((call) => !isPending(call));
    const kept = others.map((call, index) => (others[index - 1]?.group === call.group ? call.step : alone(call)));
    const late = await this.execute([...kept, ...waiting.map(alone)], 'hasty');
    const isThrough = ({ step }: Performed): boolean =>
      late.calls.some((call) => call.step.id === step.id && call.ending === 'returned');
    return !late.calls.some(isPending) && waiting.every(isThrough);
  }

  /** The sequence with only its first waiting call, which leaves room for further ones. */
  private continuations(calls: readonly Performed[]): Step[][] {
    const waiter = calls.find(isPending);
    const steps = calls.filter((call) => call === waiter || !isPending(call)).map(({ step }) => step);
    const unused = Math.max(...calls.map(({ step }) => step.id)) + 1;
    return this.attempts.map((attempt) => [
      ...steps,
      ...attempt.map((step, index) => ({ ...step, id: unused + index })),
    ]);
  }

  private async canWake(calls: readonly Performed[], waiter: Performed): Promise<boolean> {
    const { operation, id } = waiter.step;
    // With arguments, a wait may be for more than any attempt supplies, such as a million permits.
    const mayAskTooMuch = operation.sources.length + (this.subject.construction?.sources.length ?? 0) > 0;
    if (mayAskTooMuch && this.woken.has(operation)) return true;

    for (const steps of this.continuations(calls)) {
      const trace = await this.execute(steps, 'hasty');
      const again = trace.calls.find(({ step }) => step.id === id);
      if (again && isPending(again)) continue;
      if (again && again.lastGroup > again.group && again.lastGroup > waiter.group) this.woken.add(operation);
      return true;
    }
    if (mayAskTooMuch) await this.tryOtherArguments(operation);
    return mayAskTooMuch && this.woken.has(operation);
  }

  /** The first wait of a check may be a hopeless one, before any other has been seen to end. */
  private async tryOtherArguments(operation: Operation): Promise<void> {
    if (this.tried.has(operation)) return;
    this.tried.add(operation);
    const opening = [this.subject.construction ?? [], operation].flat().map(stepsOf);
    const openings = endless(fc.tuple(...opening), `${this.seed}/openings`);
    for (let round = 0; round < ROUNDS; round++) {
      for (const attempt of this.attempts) {
        // A lock makes only its second caller wait.
        const steps = openings.next().value;
        const repeated = Array.from({ length: round % 4 }, () => steps.at(-1) as Step);
        this.learn(await this.execute([...steps, ...repeated, ...attempt], 'hasty'));
        if (this.woken.has(operation)) return;
      }
    }
  }

  learn({ calls }: Trace): void {
    for (const { step, group, lastGroup, ending } of calls) {
      if (ending === 'returned' && lastGroup > group) this.woken.add(step.operation);
    }
  }
}
