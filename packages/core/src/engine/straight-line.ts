// The usual course of a call, in which every check passes, as data for the fast path to write out.
import type { StackTop } from '../base/errors/stack';
import type { Modes } from '../base/settings';
import type { Callable } from '../base/types/callable';
import type { ClassPlan } from '../model/class-plan';
import { alwaysStarts } from '../objects/filling';
import { isIdle } from './call';
import { Frame, type Program } from './frame';
import type { Piece } from './step';

/** One way of calling a member. */
export interface Variant {
  readonly program: Program;
  readonly body: Callable;
  readonly top: StackTop;
  /** The value of `runtime.slow` that it is for. */
  readonly setting: false | 'off' | Modes;
  /** The class of the receiver or of the new object, where that matters. */
  readonly classPlan: ClassPlan | undefined;
}

export interface StraightLine extends Variant {
  /** Each with the index of its step. */
  readonly pieces: readonly (Piece & { readonly step: number })[];
  /** Whether the call is only its body, and whether that is so for a call that an assertion makes. */
  readonly idle: boolean;
  readonly idleInAssertion: boolean;
  /** Whether a call through `super` may skip some of its steps. */
  readonly differsOnSuper: boolean;
  /** Whether the call starts the checking of a lazy object. */
  readonly starts: boolean;
}

export function frameFor(
  { program, body, setting }: Variant,
  receiver: unknown,
  args: unknown[],
  top: StackTop,
): Frame {
  return new Frame(
    program,
    body,
    receiver,
    args,
    top,
    setting !== 'off',
    typeof setting === 'function' ? setting : undefined,
  );
}

/** All pieces have the same properties in the same order, which keeps a loop over them fast. */
function blankPiece(step: number): { readonly step: number } {
  const blank = { step, op: '', rules: undefined, condition: undefined, completed: false, unless: undefined };
  return blank;
}

/** `undefined` if only the engine can run such a call. */
export function straightLineOf(variant: Variant): StraightLine | undefined {
  const { program, classPlan, top } = variant;
  const sample = frameFor(variant, undefined, [], top);
  const ofSteps = program.steps.map((step) => step.straight(sample, classPlan));
  if (ofSteps.includes(undefined)) return undefined;
  return {
    ...variant,
    pieces: ofSteps.flatMap((pieces, step) => pieces!.map((piece) => Object.assign(blankPiece(step), piece))),
    idle: isIdle(program, sample.asserting),
    idleInAssertion: isIdle(program, false),
    differsOnSuper: program.guards.length > 0,
    starts: alwaysStarts(program.plan.member),
  };
}
