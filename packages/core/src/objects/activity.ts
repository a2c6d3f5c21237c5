// Tells the calls and writes that belong to an outer call from those of outside code.
import { asyncStorage } from '#platform';
import { SHARED } from '../base/keys';
import { SmallSet } from './small-set';
import type { Activation, ObjectState } from './state';

const storage = asyncStorage<Activation>(SHARED.activation);

/** Settled calls are skipped, so that a call which keeps starting the next one holds no growing chain. */
export function currentActivation(): Activation | undefined {
  let activation = storage?.getStore();
  while (activation !== undefined && activation.state === undefined) activation = activation.parent;
  return activation;
}

function runsWithin(activation: Activation | undefined, state: ObjectState): boolean {
  while (activation !== undefined && activation.state !== state) activation = activation.parent;
  return activation !== undefined;
}

export function isUnderConstruction(state: ObjectState): boolean {
  const { plan, object } = state;
  return state.early && plan.building > 0 && !plan.lazy && !plan.finished.has(object);
}

export function isInner(state: ObjectState): boolean {
  return state.blind > 0 || isSurelyInner(state);
}

export function isSurelyInner(state: ObjectState): boolean {
  if (state.depth > 0 || state.reader !== undefined || isUnderConstruction(state)) return true;
  return state.suspended !== undefined && runsWithin(storage?.getStore(), state);
}

/** `tracked` says that the body has yet to run, and will do so in `runWithin`. */
export function activate(state: ObjectState, name: string, tracked: boolean): Activation {
  const activation = {
    state,
    name,
    parent: currentActivation(),
    untracked: !tracked || storage === undefined,
    transaction: undefined,
    hasSettled: undefined,
  };
  (state.suspended ??= new SmallSet()).add(activation);
  if (activation.untracked) state.blind++;
  return activation;
}

export function deactivate(activation: Activation): void {
  const state = activation.state!;
  activation.state = undefined;
  if (activation.untracked) state.blind--;
  state.suspended!.delete(activation);
  if (state.suspended!.size > 0) return;
  state.suspended = undefined;
  state.exitCheckDeferred = false;
}

/** Runs `body` as part of a call on the object. With an activation, so does whatever `body` awaits. */
export function runWithin<Subject>(
  state: ObjectState,
  activation: Activation | undefined,
  body: (subject: Subject) => unknown,
  subject?: Subject,
): unknown {
  state.depth++;
  try {
    return activation === undefined || storage === undefined
      ? body(subject!)
      : storage.run(activation, () => body(subject!));
  } finally {
    state.depth--;
  }
}

/** The methods that are suspended on the object, without those that they called. */
export function suspendedNames(state: ObjectState): string[] {
  const outer = [...(state.suspended ?? [])].filter((activation) => !runsWithin(activation.parent, state));
  return [...new Set(outer.map(({ name }) => name))];
}
