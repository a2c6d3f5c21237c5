import { tagOf } from '#values/kinds';
import { hasMethod, isNativePromise } from '#values/promises';
import { activate, deactivate, runWithin } from '../objects/activity';
import { escapeBody } from '../report/blame';
import { isolated } from '../runtime/isolated';
import type { Frame, Step } from './frame';
import { asOverride } from './super-calls';

function enclosed(frame: Frame): () => unknown {
  let call = (): unknown => Reflect.apply(frame.body, frame.receiver, frame.args);
  for (let index = frame.guards.length - 1; index >= 0; index--) {
    const { around } = frame.guards[index]!;
    const inner = call;
    if (around !== undefined) call = () => around(inner, frame);
  }
  return frame.program.plan.inheritsGuards ? () => asOverride(frame, call) : call;
}

function checksResult({ program, asserting, guards }: Frame): boolean {
  return program.plan.ensures.some(({ guard }) => (guard === undefined ? asserting : guards.includes(guard)));
}

function followsBody(frame: Frame): boolean {
  return frame.program.continues || frame.watched !== undefined || frame.trace !== undefined;
}

/** Whether the result is a generator, or another built-in iterator whose values `ensures` is about. */
function opensIteration(frame: Frame): boolean {
  if (!hasMethod(frame.result, 'next')) return false;
  const { plan } = frame.program;
  if ((frame.async && plan.flavor !== 'async generator') || plan.member.kind === 'constructor' || frame.mutation)
    return false;
  // A compiler's own async generator has no tag.
  if (plan.flavor === 'async generator' && Symbol.asyncIterator in (frame.result as object)) return true;
  const tag = tagOf(frame.result);
  if (tag.endsWith('Generator')) return plan.flavor !== 'sync' || followsBody(frame);
  return tag.includes('Iterator') && checksResult(frame);
}

export const body: Step = {
  op: 'body',
  applies: () => true,
  run(frame) {
    const { watched } = frame;
    frame.started = true;
    frame.trace?.startLap();
    if (watched === undefined) return enclosed(frame)();
    if (frame.async) frame.activation = activate(watched, frame.program.plan.name, true);
    return runWithin(watched, frame.activation, enclosed(frame));
  },
  waits(frame, thenable) {
    if (frame.async) return true;
    if (frame.program.plan.member.kind === 'constructor') return false;
    // Waiting would start a query builder, so only a condition on its value is reason enough.
    if (!(isNativePromise(thenable) ? followsBody(frame) : checksResult(frame))) return false;
    if (frame.watched !== undefined) frame.activation = activate(frame.watched, frame.program.plan.name, false);
    return true;
  },
  settle(frame, value, threw) {
    const { plan } = frame.program;
    if (frame.activation !== undefined) deactivate(frame.activation);
    frame.activation = undefined;
    frame.trace?.endBody();
    frame.result = value;
    frame.threw = threw;
    if (threw) return frame.mutation ? undefined : escapeBody(value, plan.contractName, plan.layer);

    if (plan.member.kind === 'constructor') frame.self = value;
    if (frame.iteration === 'turning') {
      const turn = value as IteratorResult<unknown>;
      frame.result = turn.value;
      if (!turn.done) frame.iteration = 'yielded';
    } else if (opensIteration(frame)) frame.iteration = 'opened';
    if (frame.iteration === 'opened' || frame.iteration === 'yielded') return;
    for (const { name, returned } of frame.guards) {
      if (returned !== undefined) void isolated(`${name} on ${plan.contractName}`, () => returned(frame));
    }
  },
};
