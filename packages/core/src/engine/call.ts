import { isObject } from '#values/kinds';
import type { StackTop } from '../base/errors/stack';
import { runtime } from '../base/settings';
import type { Callable } from '../base/types/callable';
import { assertionsApply } from '../model/assertion-scope';
import { planOf } from '../objects/lifecycle';
import { needsTurn, takeTurn } from '../objects/turns/turns';
import { startTrace } from '../report/explainer';
import type { Trace } from '../report/trace';
import { Frame, type Program } from './frame';
import { openAsyncGenerator } from './iteration';
import { stateFor } from './object-steps';
import { proceed, proceedAsync } from './run';
import { guardsOf } from './super-calls';

/** Whether a call has nothing to check, and nothing to keep track of. */
export function isIdle({ plan, guards, watched }: Program, asserting: boolean): boolean {
  if (asserting || guards.length > 0 || plan.rescue || plan.member.kind === 'constructor') return false;
  return !watched || runtime.mode !== 'off';
}

/** Runs a frame from its first step. */
export function runFrame(frame: Frame, trace: Trace | undefined): unknown {
  frame.begin(trace, guardsOf(frame));
  if (frame.program.plan.flavor === 'async generator') return openAsyncGenerator(frame);
  return frame.async ? proceedAsync(frame) : proceed(frame);
}

function runCall(
  program: Program,
  body: Callable,
  receiver: unknown,
  args: unknown[],
  top: StackTop,
  waitedMs?: number,
): unknown {
  const asserting = assertionsApply();
  const trace = startTrace(waitedMs);
  if (trace === undefined && isIdle(program, asserting)) return Reflect.apply(body, receiver, args);
  return runFrame(new Frame(program, body, receiver, args, top, asserting, runtime.modes), trace);
}

/** Runs a call. Under `serial`, nothing of it runs before its turn. */
export function startCall(
  program: Program,
  body: Callable,
  receiver: unknown,
  args: unknown[],
  top: StackTop,
): unknown {
  const { flavor, member, contractName } = program.plan;
  const serial = flavor === 'async' && program.watched && isObject(receiver) && planOf(receiver)?.serial;
  const state = serial ? stateFor(receiver, member, top) : undefined;
  if (state === undefined || !needsTurn(state, member.key)) return runCall(program, body, receiver, args, top);
  return takeTurn(state, contractName, (woken = top, waitedMs) =>
    runCall(program, body, receiver, args, woken, waitedMs),
  );
}
