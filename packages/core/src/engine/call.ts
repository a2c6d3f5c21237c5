import { startTrace } from '../report/trace';
import { assertionsApply } from '../runtime/assertion-scope';
import type { Frame } from './frame';
import { openAsyncGenerator } from './iteration';
import { proceed, proceedAsync } from './run';
import { guardsOf } from './super-calls';

/** Runs a call from its first step. */
export function startCall(frame: Frame): unknown {
  const { guards, plan, mutation } = frame.program;
  frame.asserting = assertionsApply();
  frame.trace = startTrace();
  if (guards.length > 0) frame.guards = guardsOf(frame);
  else if (!frame.asserting && frame.trace === undefined && plan.member.kind !== 'constructor' && !mutation) {
    return Reflect.apply(frame.body, frame.receiver, frame.args);
  }
  if (plan.flavor === 'async generator') return openAsyncGenerator(frame);
  return frame.async ? proceedAsync(frame) : proceed(frame);
}
