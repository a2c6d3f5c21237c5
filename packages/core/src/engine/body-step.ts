import { isPending } from '#platform';
import { dataAt, prototypeOf } from '#values/classes';
import { isRecord } from '#values/kinds';
import { isNativePromise, isThenable } from '#values/promises';
import { asAssertion } from '../base/assertions';
import { isolated } from '../base/isolated';
import { runtime } from '../base/settings';
import { optionsOf } from '../model/class-rules';
import { activate, deactivate, runWithin } from '../objects/activity';
import { whileFilling } from '../objects/filling';
import { followCallbacks } from '../objects/undo/callbacks';
import { escapeBody } from '../report/blame';
import type { Frame } from './frame';
import { isGenerator } from './iteration';
import { defineStep } from './step';
import { asOverride } from './super-calls';

/** Runs the body within the `around` of each guard from `index` on. */
function callWithin(frame: Frame, index: number): unknown {
  const { guards } = frame;
  while (index < guards.length && guards[index]!.around === undefined) index++;
  if (index === guards.length) return Reflect.apply(frame.body, frame.receiver, frame.args);
  const { around } = guards[index]!;
  return around!(() => callWithin(frame, index + 1), frame);
}

function callBody(frame: Frame): unknown {
  return frame.program.plan.inheritsGuards
    ? asOverride(frame, callWithin.bind(undefined, frame, 0))
    : callWithin(frame, 0);
}

function checksResult(frame: Frame): boolean {
  return frame.program.plan.ensures.some(({ guard, layer }) =>
    guard ? frame.guards.includes(guard) : frame.checks(layer),
  );
}

function followsBody(frame: Frame): boolean {
  const { program, watched, trace, self } = frame;
  if (program.continues || watched !== undefined || trace !== undefined) return true;
  // The checking of a lazy object may start while the call is suspended.
  return program.watched && runtime.asserting === 0 && isRecord(self) && optionsOf(prototypeOf(self) ?? {}).lazy;
}

/** Whether the result is a generator, or another iterator whose values `ensures` is about. */
function opensIteration(frame: Frame): boolean {
  const { result, program } = frame;
  const { member, flavor } = program.plan;
  if ((frame.async && flavor !== 'async generator') || member.kind === 'constructor' || frame.mutation) return false;
  if (typeof dataAt(result, 'next') !== 'function') return false;
  // A compiler's own async generator has no tag.
  if (flavor === 'async generator' || isGenerator(result)) return flavor !== 'sync' || followsBody(frame);
  // A page or a linked list may have a `next` and be iterable too, but only an iterator iterates itself.
  const iterate = dataAt(result, Symbol.asyncIterator) ?? dataAt(result, Symbol.iterator);
  return (
    typeof iterate === 'function' && checksResult(frame) && asAssertion((self) => iterate.call(self), result) === result
  );
}

/** The caller gets the method's own promise. The work is inner until that has settled. */
function letGo(frame: Frame, promise: Promise<unknown>): false {
  const activation = frame.activation!;
  const end = (): void => deactivate(activation);
  frame.activation = undefined;
  if (isPending(promise) === undefined) void promise.then(end, end);
  else [activation.hasSettled, frame.watched!.hasUntouchedPromises] = [() => !isPending(promise), true];
  return false;
}

export const body = defineStep({
  op: 'body',
  applies: () => true,
  run(frame) {
    const { watched } = frame;
    frame.started = true;
    frame.trace?.startLap();
    const { plan } = frame.program;
    if (watched === undefined)
      return frame.program.watched ? whileFilling(frame.self, () => callBody(frame)) : callBody(frame);
    const { attempt, exempt } = frame;
    if (frame.async || plan.member.returnsPromises || exempt) {
      frame.activation = activate(watched, plan.name, true);
      frame.activation.transaction = attempt?.transaction;
      if (attempt?.transaction) attempt.stopFollowing = followCallbacks();
    }
    return runWithin(watched, frame.activation, callBody, frame);
  },
  waits(frame, value) {
    if (frame.exempt && !frame.program.continues && isNativePromise(value) && frame.iteration === undefined)
      return letGo(frame, value);
    if (frame.async) return isThenable(value);
    const { plan, leaveFastPath } = frame.program;
    if (plan.member.kind === 'constructor') return false;
    // Waiting would start a query builder, so only a condition on its value is reason enough.
    if (!(isNativePromise(value) ? followsBody(frame) : checksResult(frame) && isThenable(value))) return false;
    if (frame.watched === undefined) return true;
    frame.watched.exitCheckDeferred ||= frame.watched.depth > 0;
    if (frame.activation === undefined) {
      frame.activation = activate(frame.watched, plan.name, false);
      plan.member.returnsPromises = true;
      leaveFastPath?.();
    }
    return true;
  },
  settle(frame, value, threw) {
    const { plan } = frame.program;
    if (frame.activation !== undefined) deactivate(frame.activation);
    frame.activation = undefined;
    frame.trace?.endBody();
    frame.attempt?.stopFollowing?.();
    frame.result = value;
    frame.threw = threw;
    if (threw) return frame.mutation ? undefined : escapeBody(value, plan.contractName, plan.layer);

    if (plan.member.kind === 'constructor') frame.self = value;
    if (frame.iteration === 'turning') {
      const turn = (frame.turn = Object(value) as IteratorResult<unknown>);
      frame.result = turn.value;
      if (!turn.done) frame.iteration = 'yielded';
    } else if (opensIteration(frame)) frame.iteration = 'opened';
    if (frame.attempt !== undefined) frame.attempt.result = frame.result;
    if (frame.iteration === 'opened' || frame.iteration === 'yielded' || !frame.program.continues) return;
    for (const { name, returned } of frame.guards) {
      if (returned !== undefined) void isolated(name, () => returned(frame), plan.contractName);
    }
  },
});
