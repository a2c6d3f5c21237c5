import { dataAt, prototypeOf } from '#values/classes';
import { isObject, isRecord } from '#values/kinds';
import { isNativePromise, isThenable } from '#values/promises';
import { asAssertion } from '../base/assertions';
import { isolated } from '../base/isolated';
import { runtime } from '../base/settings';
import { optionsOf } from '../model/class-rules';
import { noteReturnsPromises } from '../model/member';
import { deferExitCheck, runWithin } from '../objects/activity';
import { whileFilling } from '../objects/filling';
import { noteBody } from '../objects/undo/stretches';
import { escapeBody } from '../report/blame';
import { defineStep, type Frame } from './frame';
import { isGenerator } from './iteration';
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
  if (!isObject(result) || (frame.async && flavor !== 'async generator')) return false;
  if (member.kind === 'constructor' || frame.mutation || typeof dataAt(result, 'next') !== 'function') return false;
  // A compiler's own async generator has no tag.
  if (flavor === 'async generator' || isGenerator(result)) return flavor !== 'sync' || followsBody(frame);
  // A page or a linked list may have a `next` and be iterable too, but only an iterator iterates itself.
  const iterate = dataAt(result, Symbol.asyncIterator) ?? dataAt(result, Symbol.iterator);
  return (
    typeof iterate === 'function' && checksResult(frame) && asAssertion((self) => iterate.call(self), result) === result
  );
}

export const body = defineStep({
  applies: () => true,
  run(frame) {
    const { watched, program } = frame;
    frame.beginBody();
    frame.trace?.startLap();
    if (watched === undefined)
      return program.watched ? whileFilling(frame.self, () => callBody(frame)) : callBody(frame);
    if (frame.async || program.plan.member.returnsPromises || frame.exempt) frame.activate(watched, true);
    return runWithin(watched, frame.activation, callBody, frame);
  },
  waits(frame, value) {
    if (frame.exempt && !frame.program.continues && isNativePromise(value) && frame.iteration === undefined) {
      // The caller gets the method's own promise. The work is inner until that has settled.
      frame.deactivate(value);
      return false;
    }
    if (frame.activation !== undefined) noteBody(frame.activation, value);
    if (frame.async) return isThenable(value);
    const { member } = frame.program.plan;
    if (member.kind === 'constructor') return false;
    // Waiting would start a query builder, so only a condition on its value is reason enough.
    if (!(isNativePromise(value) ? followsBody(frame) : checksResult(frame) && isThenable(value))) return false;
    if (frame.watched === undefined) return true;
    [frame.watched, ...(frame.mutation?.others ?? [])].forEach(deferExitCheck);
    if (frame.activation === undefined) {
      frame.activate(frame.watched, false);
      noteReturnsPromises(member);
    }
    return true;
  },
  settle(frame, value, threw) {
    const { plan, continues } = frame.program;
    frame.deactivate();
    frame.trace?.endBody();
    const turning = frame.iteration === 'turning';
    frame.endBody(value, threw);
    frame.attempt?.keepResult(threw ? undefined : frame.result);
    if (threw) return frame.mutation ? undefined : escapeBody(value, plan.contractName, plan.layer);
    if (!turning && opensIteration(frame)) frame.openIteration();
    if (frame.iteration === 'opened' || frame.iteration === 'yielded' || !continues) return;
    for (const { name, returned } of frame.guards) {
      if (returned !== undefined) void isolated(name, () => returned(frame), plan.contractName);
    }
  },
  straight({ program: { plan, watched } }, classPlan) {
    if (plan.inheritsGuards) return undefined;
    if (plan.member.kind === 'constructor') return [{ op: 'construct' }];
    // The promise of an object whose checking may start meanwhile is followed in other ways.
    if (plan.flavor === 'async')
      return watched && (classPlan!.lazy || !classPlan!.watched) ? undefined : [{ op: 'await' }];
    if (plan.flavor !== 'sync' || (watched && plan.member.returnsPromises)) return undefined;
    // Reading `then` may run a getter, which only a condition on the result is reason enough for.
    return [{ op: 'call', unless: [plan.ensures.length > 0 ? 'is thenable' : 'has then', 'is iterator'] }];
  },
});
