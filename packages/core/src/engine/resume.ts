import { LATER, startStackAt, type StackTop } from '../base/errors/stack';
import { runtime } from '../base/settings';
import { beginWork } from '../objects/reading';
import type { Finding } from '../objects/rules';
import type { Activation, ObjectState } from '../objects/state';
import { announce } from '../report/listeners';
import { isTooDeep } from '../schemas/too-deep';
import { hadToWait, type Answer } from '../schemas/zod';
import { proceed, proceedAsync } from './run';
import { frameFor, type StraightLine } from './straight-line';

/** Where a call has left its straight line. It is a list, and no record, to keep generated code short. */
type Stop = [
  line: StraightLine,
  /** The index of the piece. */
  at: number,
  /** What that piece returned or threw. A piece of schemas that did not throw gives what it has parsed. */
  value: unknown,
  threw: boolean,
  /** Within a piece of rules, the one that did not pass. */
  rule: number | undefined,
  receiver: unknown,
  args: unknown[],
  state: ObjectState | undefined,
  olds: unknown[] | undefined,
  result: unknown,
  /** Once the call has waited: the function that went on. */
  woken?: StackTop,
  activation?: Activation,
];

/** Whether a failed assertion is all that happens to the call. */
function endsAtOnce([
  {
    program: { plan },
    pieces,
  },
  at,
  value,
  threw,
]: Stop): boolean {
  if (value !== false || threw || pieces[at]!.op !== 'assert') return false;
  const enforced = runtime.mode === 'enforce' && runtime.modes === undefined;
  return enforced && plan.flavor === 'sync' && plan.requires.length < 2 && 'captureStackTrace' in Error;
}

/** Runs the rest of the call. Of a call that is `refused`, it gives the violation, which has no stack yet. */
function takeOver(stop: Stop, refused: boolean): unknown {
  const [line, at, value, threw, rule, receiver, args, state, olds, result, woken, activation] = stop;
  const { program, pieces } = line;
  const piece = pieces[at]!;
  const step = program.steps[piece.step]!;
  const frame = frameFor(line, receiver, args, refused ? LATER : (woken ?? line.top));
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
  if (refused) return step.settle(frame, false, false);
  if (woken && state) beginWork(state);
  const run = frame.async && !woken ? proceedAsync : proceed;
  if (again) return run(frame);
  // As the engine answers for a schema that looked plain.
  if (parses && hadToWait(value)) return run(frame, step, Promise.resolve(false), false);
  if (piece.op !== 'rules') return run(frame, step, value, threw);
  return run(frame, step, { rule: piece.rules[rule!]!, value, threw } satisfies Finding, false);
}

/** The only way from the fast path into the engine. It takes over a call, and gives that call's result. */
export function resume(...stop: Stop): unknown {
  if (!endsAtOnce(stop)) return takeOver(stop, false);
  // Most of what a refusal costs is to walk our own frames, once for its stack and once for the throw.
  const violation = startStackAt(takeOver(stop, true) as Error, stop[0].top);
  announce(violation);
  throw violation;
}
