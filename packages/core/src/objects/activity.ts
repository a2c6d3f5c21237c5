// Tells the calls and writes that belong to an outer call from those of outside code.
import { asyncStorage, isPending } from '#platform';
import { nameOfKey } from '#values/classes';
import { SHARED } from '../base/keys';
import { sharedState } from '../base/shared-state';
import { excepts } from '../model/class-plan';
import { SmallSet } from './small-set';
import type { Activation, ObjectState } from './state';

const storage = asyncStorage<Activation>(SHARED.activation);

/** Without async context, only the call whose body is on the stack is known. */
let onStack: Activation | undefined;

const clock = sharedState(SHARED.clock, () => ({ time: 0 }));

/** A number that is higher than all before it, to tell the order of calls and changes. */
export function tick(): number {
  return ++clock.time;
}

/** The call in whose async context the running code is, even if that call has settled. */
export function contextActivation(): Activation | undefined {
  return storage?.getStore();
}

/** Whether the running code may be a job that a call under `rollback` has put into a queue. */
export function mayBeQueuedJob(): boolean {
  return storage === undefined || storage.getStore()?.underRollback === true;
}

/** Settled calls are skipped, so that a call which keeps starting the next one holds no growing chain. */
function unsettled(activation: Activation | undefined): Activation | undefined {
  while (activation !== undefined && activation.state === undefined && !activation.undoable)
    activation = activation.parent;
  return activation;
}

/** While a call may be undone, the calls that stem from it keep it as their parent, even after its body has ended. */
export function setUndoable(activation: Activation, undoable: boolean): void {
  activation.undoable = undoable;
}

/** Whether `call` is `origin`, or was started in it. */
export function stemsFrom(call: Activation | undefined, origin: Activation | undefined): boolean {
  while (call !== undefined && call !== origin) call = call.parent;
  return call !== undefined;
}

/** The pending method in `except` that the call is, or that it is an inner call of. */
function shelterOf(activation: Activation): Activation | undefined {
  let call: Activation | undefined = activation;
  while (call !== undefined && !(call.state === activation.state && call.shelters)) call = call.parent;
  return call;
}

/** Whether a call that is in flight on the object passes the test. A method in `except` does not count. */
export function someInFlight(state: ObjectState | undefined, test: (call: Activation) => boolean): boolean {
  for (const call of state?.suspended ?? []) if (shelterOf(call) === undefined && test(call)) return true;
  return false;
}

function runsWithin(activation: Activation | undefined, state: ObjectState): boolean {
  while (activation !== undefined && activation.state !== state) activation = activation.parent;
  return activation !== undefined;
}

/** Whether the object has `serial`, and a call is in flight on it that has nothing to do with `activation`. */
export function isTakenByOthers(state: ObjectState, activation: Activation | undefined): boolean {
  return (
    state.plan.serial === true &&
    !runsWithin(activation, state) &&
    someInFlight(state, (call) => !stemsFrom(call, activation))
  );
}

export function isUnderConstruction(state: ObjectState): boolean {
  const { plan, object } = state;
  return state.early && plan.building > 0 && !plan.lazy && !plan.finished.has(object);
}

export function isInner(state: ObjectState): boolean {
  return state.blind > 0 || isSurelyInner(state);
}

/** Without async context, a write may come from any pending call that is no method in `except`. */
export function mayBeInnerWrite(state: ObjectState): boolean {
  return isInner(state) || (storage === undefined && [...(state.suspended ?? [])].some(({ shelters }) => !shelters));
}

export function isSurelyInner(state: ObjectState): boolean {
  if (state.depth > 0 || state.reader !== undefined || isUnderConstruction(state)) return true;
  return state.suspended !== undefined && runsWithin(storage?.getStore(), state);
}

/**
 * For a call whose later work cannot be told from outside code: nothing is checked until it settles. But a method in
 * `except` may be pending for ever, so while one is, neither it nor a call that it has started stops the checks.
 */
function loseTrack(activation: Activation): void {
  const { state } = activation;
  if (state === undefined) return;
  const shelter = shelterOf(activation);
  if (shelter !== undefined) return void shelter.shelters!.push(activation);
  activation.untracked = true;
  state.blind++;
}

/** `tracked` says that the body has yet to run, and will do so in `runWithin`. */
export function activate(
  state: ObjectState,
  key: string | symbol,
  tracked: boolean,
  context = storage === undefined ? onStack : storage.getStore(),
): Activation {
  const activation: Activation = {
    state,
    name: nameOfKey(key),
    parent: unsettled(context),
    untracked: false,
    shelters: excepts(state.plan, key) ? [] : undefined,
    time: tick(),
    underRollback: state.plan.rollback || context?.underRollback === true,
    undoable: false,
    hasSettled: undefined,
  };
  (state.suspended ??= new SmallSet()).add(activation);
  if (!tracked || storage === undefined) loseTrack(activation);
  return activation;
}

export function deactivate(activation: Activation): void {
  const { state } = activation;
  if (state === undefined) return;
  activation.state = undefined;
  if (activation.untracked) state.blind--;
  activation.shelters?.splice(0).forEach(loseTrack);
  state.suspended!.delete(activation);
  if (state.suspended!.size > 0) return;
  state.suspended = undefined;
  state.exitCheckDeferred = false;
}

/** Ends the call once its promise has settled. Where the host can tell that, the promise gets no handler. */
export function deactivateAfter(activation: Activation, promise: Promise<unknown>): void {
  const end = (): void => deactivate(activation);
  if (isPending(promise) === undefined) return void promise.then(end, end);
  activation.hasSettled = () => !isPending(promise);
  activation.state!.hasUntouchedPromises = true;
}

/** Ends the calls in `except` whose promises have settled since the last look. */
export function endSettled(state: ObjectState): void {
  if (!state.hasUntouchedPromises) return;
  const calls = [...(state.suspended ?? [])].filter(({ hasSettled }) => hasSettled);
  for (const call of calls) if (call.hasSettled!()) deactivate(call);
  state.hasUntouchedPromises = calls.length > 0;
}

export function enterBody(state: ObjectState): void {
  state.depth++;
}

export function leaveBody(state: ObjectState): void {
  state.depth--;
}

/** Runs `body` as part of a call on the object. With an activation, so does whatever `body` awaits. */
export function runWithin<Subject>(
  state: ObjectState,
  activation: Activation | undefined,
  body: (subject: Subject) => unknown,
  subject?: Subject,
): unknown {
  const outer = onStack;
  enterBody(state);
  try {
    if (activation === undefined) return body(subject!);
    if (storage !== undefined) return storage.run(activation, () => body(subject!));
    onStack = activation;
    return body(subject!);
  } finally {
    onStack = outer;
    leaveBody(state);
  }
}

/** The methods that are suspended on the object, without those that they called. */
export function suspendedNames(state: ObjectState): string[] {
  const outer = [...(state.suspended ?? [])].filter((activation) => !runsWithin(activation.parent, state));
  return [...new Set(outer.map(({ name }) => name))];
}

/** An inner call has returned a promise that ends with a check, so the outer call that made it needs none. */
export function deferExitCheck(state: ObjectState): void {
  state.exitCheckDeferred ||= state.depth > 0;
}

export function stopDeferring(state: ObjectState): void {
  state.exitCheckDeferred = false;
}

/** An outer call of a getter, `toString` or `toJSON` begins. */
export function startReader(state: ObjectState): void {
  state.reader = 'reading';
}

/** That reader writes a field or calls a method, so from here on it counts as a method. */
export function promoteReader(state: ObjectState, broken: boolean): void {
  state.reader = broken ? 'working on a broken object' : 'working';
  enterBody(state);
}

/** Says whether the reader has worked on an object that it found sound. */
export function stopReader(state: ObjectState): boolean {
  const { reader } = state;
  state.reader = undefined;
  if (reader !== 'reading') leaveBody(state);
  return reader === 'working';
}

export function countWrite(state: ObjectState): void {
  state.writes = (state.writes + 1) | 0;
}

/** For an object that has been put back as it was. */
export function restoreWrites(state: ObjectState, writes: number): void {
  state.writes = writes;
}
