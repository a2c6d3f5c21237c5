import { inspect } from 'node:util';
import { ContractViolationError } from 'proviso';
import { misuse, type Settings, show } from '../plan/settings';
import type { Subject } from '../plan/subject';
import { realise } from '../run/arguments';
import { type Invocation, invoke } from '../run/invoke';
import type { Memory } from '../run/memory';
import type { Mismatch, Performed, Trace } from '../run/step';
import { settlesWithin } from '../run/waiting';
import { isDeepEqual } from '../values';
import { overlap } from './overlap';
import { isPending } from './waits';

/** How often the twin is built anew to try another order, before a sequence is left undecided. */
const MOST_RETRIES = 300;

async function freshArguments({ step }: Performed, memory: Memory): Promise<unknown[]> {
  const made = step.operation.sources.map((source, index) => realise(source, step.values[index], memory));
  return (await Promise.all(made)).map((argument) => argument?.value);
}

export async function buildTwin(subject: Subject, { model }: Settings, { calls, memory }: Trace): Promise<object> {
  const args = subject.construction && calls[0] ? await freshArguments(calls[0], memory) : [];
  let twin: unknown;
  try {
    twin = await model?.(...args);
  } catch (error) {
    throw Object.assign(misuse(subject.name, `model threw ${String(error)}`), { cause: error });
  }
  if (typeof twin === 'object' && twin !== null) return twin;
  throw misuse(subject.name, `model must return an object with methods of the class, not ${show(twin)}.`);
}

/** A call that still waits, or whose postcondition another call disturbed, may have had its effect all the same. */
const hasNoResult = ({ ending, error }: Performed): boolean =>
  ending === 'pending' || error instanceof ContractViolationError;

function agrees(call: Performed, twin: Invocation | undefined): boolean {
  if (hasNoResult(call)) return true;
  if (!twin) return false;
  if (call.ending === 'declared') return twin.thrown !== undefined;
  return !twin.thrown && isDeepEqual(call.result, twin.yielded ?? twin.result);
}

function mismatchOf(call: Performed, twin: Invocation | undefined, overlapped: boolean): Mismatch {
  const gave = (value: unknown): string => `returned ${inspect(value, { depth: 4, breakLength: Infinity })}`;
  const real = call.ending === 'declared' ? `threw ${String(call.error)}` : gave(call.result);
  const model = !twin
    ? 'did not settle'
    : twin.thrown
      ? `threw ${String(twin.thrown.error)}`
      : gave(twin.yielded ?? twin.result);
  const text =
    `${call.step.operation.member.contractName} ${real}, but the model ${model}.` +
    (overlapped ? '\nNo other order of the overlapping calls makes the model agree.' : '');
  return { call, text, expected: overlapped || !twin || twin.yielded ? undefined : twin };
}

/** Looks for an order in which the twin gives the same results. Only calls that overlapped may change places. */
export async function compare(subject: Subject, settings: Settings, trace: Trace): Promise<Mismatch | undefined> {
  if (subject.construction && trace.calls[0]?.ending !== 'returned') return undefined;
  const calls = trace.calls
    .filter(({ step, ending }) => step.operation !== subject.construction && ending !== 'refused')
    .sort((a, b) => Number(isPending(a)) - Number(isPending(b)) || a.start - b.start);
  const overlapped = (call: Performed): boolean => trace.calls.some((other) => overlap(call, other));
  // Its precondition held when it started, and may not when its turn came. A twin need not test for that.
  const mayHaveGivenUp = (call: Performed): boolean =>
    call.ending === 'declared' &&
    overlapped(call) &&
    call.step.operation.member.requires.some(({ guard }) => guard !== 'validates');
  const ask = async (twin: object, call: Performed): Promise<Invocation | undefined> => {
    const { operation } = call.step;
    const onTwin = { ...operation, member: { ...operation.member, static: false } };
    const answer = invoke(subject, onTwin, twin, await freshArguments(call, trace.memory));
    return (await settlesWithin(answer, overlapped(call) || isPending(call) ? 25 : settings.timeoutMs))
      ? answer
      : undefined;
  };

  let furthest: { left: number; mismatch: Mismatch } | undefined;
  let retries = 0;
  async function extend(done: Performed[], left: Performed[], given: object | undefined): Promise<boolean> {
    if (left.every(isPending)) return true;
    for (const call of left.filter(({ start }) => left.every(({ end }) => end > start))) {
      let twin = given;
      given = undefined;
      if (!twin) {
        if (retries++ > MOST_RETRIES) return true;
        twin = await buildTwin(subject, settings, trace);
        for (const earlier of done) await ask(twin, earlier);
      }
      const rest = left.filter((other) => other !== call);
      const answer = await ask(twin, call);
      if (agrees(call, answer)) {
        if (await extend([...done, call], rest, twin)) return true;
      } else if (!furthest || left.length < furthest.left) {
        furthest = { left: left.length, mismatch: mismatchOf(call, answer, calls.some(overlapped)) };
      }
      if (mayHaveGivenUp(call) && (await extend(done, rest, undefined))) return true;
    }
    return false;
  }
  return (await extend([], calls, undefined)) ? undefined : furthest?.mismatch;
}
