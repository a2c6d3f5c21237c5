import { runtime } from '../base/settings';
import { assertionsApply } from '../model/assertion-scope';
import { startTrace } from '../report/explainer';
import type { Frame } from './frame';
import { openAsyncGenerator } from './iteration';
import { proceed, proceedAsync } from './run';
import { guardsOf } from './super-calls';

/** Whether a call without guards has nothing to check, and nothing to keep track of. */
function isIdle({ asserting, trace, program, mutation }: Frame): boolean {
  if (asserting || trace !== undefined || program.plan.rescue || program.plan.member.kind === 'constructor' || mutation)
    return false;
  return !program.watched || runtime.mode !== 'off';
}

/** Runs a call from its first step. */
export function startCall(frame: Frame): unknown {
  const { guards, plan } = frame.program;
  frame.asserting = assertionsApply();
  frame.trace = startTrace();
  if (guards.length > 0) frame.guards = guardsOf(frame);
  else if (isIdle(frame)) return Reflect.apply(frame.body, frame.receiver, frame.args);
  if (plan.flavor === 'async generator') return openAsyncGenerator(frame);
  return frame.async ? proceedAsync(frame) : proceed(frame);
}
