// Most of what a refusal costs is to walk our own frames, once for its stack and once for the throw. So the usual
// refusal is carried out of the engine as a value, and gets its stack and is thrown close to the caller.
import { isRecord } from '#values/kinds';
import { LATER, startStackAt, type StackTop } from '../base/errors/stack';
import { runtime } from '../base/settings';
import type { Frame, Step } from '../engine/frame';
import { announce } from '../report/listeners';

class Refused {
  readonly #refused = true;

  constructor(
    readonly violation: Error,
    readonly top: StackTop,
  ) {}

  /** Unlike `instanceof`, this runs no trap of a result that is a proxy. */
  static is(value: object): value is Refused {
    return #refused in value;
  }
}

/** Whether the step's `false` ends the call, with nobody to be told but the caller. */
export function isUsualRefusal({ program, async }: Frame, step: Step): boolean {
  const enforced = runtime.mode === 'enforce' && runtime.modes === undefined;
  return step.op === 'assert' && enforced && !async && program.plan.requires.length < 2 && 'captureStackTrace' in Error;
}

export function refuse(frame: Frame, step: Step): Refused {
  const { top } = frame;
  frame.top = LATER;
  return new Refused(step.settle(frame, false, false)!, top);
}

/** Takes what a call has come to after it left the straight path. */
export function deliver(outcome: unknown): unknown {
  if (!isRecord(outcome) || !Refused.is(outcome)) return outcome;
  const { violation, top } = outcome;
  announce(startStackAt(violation, top));
  throw violation;
}
