import type { StackTop } from '../base/errors/stack';
import { beginWork } from '../objects/reading';
import type { Finding } from '../objects/rules';
import type { Activation, ObjectState } from '../objects/state';
import { isTooDeep } from '../schemas/too-deep';
import { hadToWait, type Answer } from '../schemas/zod';
import { proceed, proceedAsync } from './run';
import { frameFor, type StraightLine } from './straight-line';

/**
 * Takes over a call that has left its straight line, and gives the call's result. It is the only way from generated code
 * into the engine. The parameters are positional, to keep that code short.
 *
 * @param at The index of the piece at which the call stopped.
 * @param rule Within a piece of rules, the one that did not pass.
 * @param value What that piece returned or threw. A piece of schemas that did not throw gives what it has parsed.
 * @param woken Once the call has waited: the function that went on.
 */
export function resume(
  line: StraightLine,
  at: number,
  rule: number | undefined,
  value: unknown,
  threw: boolean,
  receiver: unknown,
  args: unknown[],
  state: ObjectState | undefined,
  olds: unknown[],
  result: unknown,
  woken?: StackTop,
  activation?: Activation,
): unknown {
  const { program, pieces } = line;
  const piece = pieces[at]!;
  const step = program.steps[piece.step]!;
  const frame = frameFor(line, receiver, args, woken ?? line.top);
  const parses = piece.op === 'parse';
  // The step of a schema runs again, to explain what was parsed or to find the argument that was too deep.
  const again = parses && (!threw || isTooDeep(value, piece.replaces === 'args' ? args : result));
  frame.catchUp({
    next: again ? piece.step : piece.step + 1,
    self: program.plan.member.kind === 'constructor' ? result : receiver,
    state,
    activation,
    olds,
    result,
    awaited: woken !== undefined,
    parsed: parses && !threw ? (value as Answer[]) : undefined,
  });
  if (woken && state) beginWork(state);
  const run = frame.async && !woken ? proceedAsync : proceed;
  if (again) return run(frame);
  // As the engine answers for a schema that looked plain.
  if (parses && hadToWait(value)) return run(frame, step, Promise.resolve(false), false);
  if (piece.op !== 'rules') return run(frame, step, value, threw);
  return run(frame, step, { rule: piece.rules[rule!]!, value, threw } satisfies Finding, false);
}
