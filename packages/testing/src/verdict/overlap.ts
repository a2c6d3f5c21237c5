import { inspect } from 'node:util';
import { ContractViolationError } from 'proviso';
import type { Subject } from '../plan/subject';
import type { Execute, Performed, Step, Trace } from '../run/step';

const MOST_ORDERS = 24;

export const overlap = (a: Performed, b: Performed): boolean => a !== b && a.start < b.end && b.start < a.end;

/** Under `serial`, calls that were started together still run one after the other. */
export function interleave({ inTurn = [] }: Subject, a: Performed, b: Performed): boolean {
  return overlap(a, b) && ![a, b].every(({ step }) => inTurn.includes(step.operation));
}

export const alone = ({ step }: Performed): Step => ({ ...step, overlap: undefined });

function* ordersOf<T>(items: readonly T[]): Generator<T[]> {
  if (items.length === 0) yield [];
  for (const item of items) {
    for (const rest of ordersOf(items.filter((other) => other !== item))) yield [item, ...rest];
  }
}

/** The source of a failed postcondition that reads more than the call's own arguments and result. */
function sharedCondition({ error }: Performed): string | undefined {
  if (!(error instanceof ContractViolationError) || error.type !== 'postcondition' || error.issues) return undefined;
  const source = error.source ?? '';
  const isPrivate = /^\(?\s*\{(?:\s*(?:result|input|args)\s*(?::\s*[\w$]+\s*)?,?)+\s*\}/.test(source);
  return isPrivate ? undefined : source;
}

/** The fields that the condition names, or all of them if it names none or calls a method. */
function stateOf(object: unknown, source: string): string {
  const self = Object(object) as Record<string, unknown>;
  try {
    const named = [...source.matchAll(/\bself\.([\w$]+)/g)].map(([, key = '']) => self[key]);
    const isEnough = named.length > 0 && named.every((value) => typeof value !== 'function');
    return inspect(isEnough ? named : { ...self }, { depth: 6, sorted: true });
  } catch {
    return 'unreadable';
  }
}

/**
 * Another call may run between a call's `old` and its body, or between the body and `ensures`, even under a lock. A
 * postcondition that fails then shows a race only if the calls leave a state that no order of them leaves.
 */
export async function isMereInterference(
  subject: Subject,
  trace: Trace,
  call: Performed,
  execute: Execute,
): Promise<boolean> {
  const source = sharedCondition(call);
  if (source === undefined || !trace.calls.some((other) => interleave(subject, call, other))) return false;
  const last = Math.max(...trace.calls.map(({ group }) => group));
  // A call that waited has no place of its own in an order.
  if (trace.calls.some(({ group, lastGroup }) => lastGroup > group && lastGroup >= last)) return true;

  const before = trace.calls.filter(({ group }) => group < last).map(({ step }) => step);
  const together = trace.calls.filter(({ group, ending }) => group === last && ending !== 'refused');
  const state = stateOf(trace.object, source);
  let tried = 0;
  for (const order of ordersOf(together)) {
    const steps = [...before, ...order.map(alone)];
    const serial = await execute(steps, 'hasty');
    if (serial.failed) return false;
    const left = stateOf(serial.object, source);
    if (left === state || ++tried > MOST_ORDERS) return true;
    // A state that holds the time or a random id cannot be compared.
    if (tried === 1 && stateOf((await execute(steps, 'hasty')).object, source) !== left) return true;
  }
  return false;
}
