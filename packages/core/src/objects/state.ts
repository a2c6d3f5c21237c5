import { isProxyOf } from '#values/proxies';
import { SENTINEL, SHARED, STATE } from '../base/keys';
import { sharedState } from '../base/shared-state';
import { SENTINEL_VALUE } from '../base/stand-ins';
import type { ClassPlan } from '../model/class-plan';
import type { SmallSet } from './small-set';
import { refuseLostUpdates } from './stores';

/** The states that no property holds: those of frozen objects, and of objects under construction. */
export const detachedStates = sharedState(SHARED.states, () => new WeakMap<object, ObjectState>());

/** An async call that is running or suspended. Only `activity.ts` changes it. Other copies of the package read it. */
export interface Activation {
  /** `undefined` once the call has settled. */
  state: ObjectState | undefined;
  readonly name: string;
  /** The call that this one was started in. */
  readonly parent: Activation | undefined;
  /** Whether it counts in `blind`. */
  untracked: boolean;
  /** For a method in `except`: the calls within it that count in `blind` only once it has settled. */
  readonly shelters: Activation[] | undefined;
  /** When it began, by `tick`. */
  readonly time: number;
  /** Whether it, or a call in whose context it began, is on an object with `rollback`. */
  readonly underRollback: boolean;
  /** Whether the call's transaction is open. */
  undoable: boolean;
  /** For a call whose promise we must not touch: whether that has settled. */
  hasSettled: (() => boolean) | undefined;
}

/** Why the last check failed. */
export interface Damage {
  /** Such as `'by chargeFee'`. */
  readonly how: string;
  readonly blame: 'caller' | 'implementation';
  /** Whether a suspended call may be the cause, and may yet repair it. */
  readonly racing?: boolean;
  /** Set when unchecked code has run that may have broken the object. No check has found it broken yet. */
  readonly presumed?: boolean;
}

/**
 * What is known of one object with invariants. Each group of fields has one file that changes it.
 * Other copies of the package read and write this record too, so it stays flat and its field names stay.
 */
export class ObjectState {
  // Its activity, which belongs to `activity.ts`.

  /** How many of its methods are on the stack. */
  depth = 0;
  /** Its async calls that have not settled. `undefined` rather than empty. */
  suspended: SmallSet<Activation> | undefined = undefined;
  /** How many suspended calls cannot be told from outside code. While there is one, nothing is checked. */
  blind = 0;
  /** A method in `except` has returned a promise that we attach nothing to, so we have to ask whether it has settled. */
  hasUntouchedPromises = false;
  /** Whether the outer call has started a method that is not async, whose promise is pending and ends with a check. */
  exitCheckDeferred = false;
  /** How far an outer call of a getter, `toString` or `toJSON` has come. */
  reader: 'reading' | 'working' | 'working on a broken object' | undefined = undefined;
  /** Counts the writes to its watched fields and within them, those of the same value too. */
  writes = 0;

  // Its fields, which belong to `fields.ts`.

  /** Whether its checking has yet to start. */
  early: boolean;
  /** Whether it may have fields that are not watched yet, from a constructor that we did not see end. */
  rescan: boolean;
  /** Whether an outer call has been made. */
  entered = false;
  /** The values of the watched fields. */
  values: unknown[] | undefined;

  // Its damage, which belongs to `damage.ts`.

  damage: Damage | undefined = undefined;

  // Under `watch: 'deep'`, the values within its fields, which belong to `deep/nested.ts`.

  /** The proxy of each nested value. */
  proxies: WeakMap<object, object> | undefined = undefined;
  /** For each `mutate` in progress: how to undo the nested changes since it began. */
  journals: Set<(() => void)[]> | undefined = undefined;

  // Which object it is, which belongs to this file, like `object` and `plan`.

  /** Whether the object takes no property, as when it is frozen or a draft of Immer. */
  detached = false;
  /** The last proxy through which the object was reached. */
  view: object | undefined = undefined;

  /** `started` is for an object that is checked from the outset, such as a copy of another. */
  constructor(
    public object: object,
    public plan: ClassPlan,
    started?: Pick<ObjectState, 'values' | 'rescan'>,
  ) {
    this.early = started === undefined;
    this.rescan = started?.rescan ?? false;
    this.values = started?.values;
  }

  /** Whether the object may be broken through no fault of the code that is running. */
  get suspect(): boolean {
    return this.suspended !== undefined || this.damage !== undefined;
  }

  /** No call is suspended, nothing is known to be broken, and all fields are watched. The fast path needs that. */
  get isUndisturbed(): boolean {
    return !this.suspect && !this.early && !this.rescan && this.reader === undefined;
  }

  // Vue makes reactive only what is tagged as a plain object or a collection.
  get [Symbol.toStringTag](): string {
    return 'ProvisoState';
  }
}

export function attach(state: ObjectState): ObjectState {
  const { object } = state;
  try {
    Object.defineProperty(object, STATE, { value: state, writable: false, configurable: true });
    if (state.plan.watch !== 'calls') {
      Object.defineProperty(object, SENTINEL, { value: SENTINEL_VALUE, writable: true, configurable: true });
    }
  } catch {
    state.detached = true;
    detachedStates.set(object, state);
  }
  return state;
}

function stateBehind(object: object, found: ObjectState): ObjectState {
  const known = detachedStates.get(object);
  if (known !== undefined) return known;
  const inherits = Object.prototype.isPrototypeOf.call(found.object, object);
  // A draft of Immer reads from its base, but keeps its writes. Unlike other proxies, it calls each property writable.
  const draft = Object.getOwnPropertyDescriptor(object, STATE)?.writable;
  if (!inherits && !draft && isProxyOf(object, found.object, STATE, () => Reflect.get(object, STATE))) {
    refuseLostUpdates(found);
    // The first call may have come through a proxy, which cannot read private fields.
    if (found.plan.finished.has(object)) [found.object, found.view] = [object, found.object];
    else found.view = object;
    return found;
  }
  // A copy may have the accessors, or plain fields that have yet to be watched.
  const accessors =
    inherits || Reflect.ownKeys(object).some((key) => Object.getOwnPropertyDescriptor(object, key)!.get);
  const copy = (values: unknown[] | undefined): ObjectState =>
    attach(new ObjectState(object, found.plan, { values: values?.slice(), rescan: !accessors }));
  const state = copy(accessors ? found.values : undefined);
  // A draft of Mutative shows plain fields, but runs the accessors of its base on itself.
  return !accessors && state.detached && Object.isExtensible(object) ? copy(found.values) : state;
}

/** The state that an object carries, also when it is reached through a proxy. */
export function attachedState(object: object): ObjectState | undefined {
  const found = (object as { [STATE]?: ObjectState })[STATE];
  return found === undefined || found.object === object || found.view === object ? found : stateBehind(object, found);
}

/** From now on the object is held to other rules. */
export function holdTo(state: ObjectState, plan: ClassPlan): void {
  state.plan = plan;
}
