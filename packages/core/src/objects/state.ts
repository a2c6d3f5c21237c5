import { isProxyOf } from '#values/proxies';
import type { ClassPlan } from '../plan/class-plan';
import { sharedState } from '../runtime/shared-state';

/** An own property, not enumerable, because only that can be read through someone else's proxy. */
export const STATE = Symbol.for('proviso.state.v1');

/** The states that no property holds: those of frozen objects, and of objects under construction. */
export const detachedStates = sharedState('core.states.v1', () => new WeakMap<object, ObjectState>());

/** An async call that is running or suspended. */
export interface Activation {
  /** `undefined` once the call has settled. */
  state: ObjectState | undefined;
  readonly name: string;
  /** The call that this one was started in. */
  readonly parent: Activation | undefined;
  /** Whether its continuations cannot be told from outside code. */
  readonly blind: boolean;
}

/** Why the last check failed. */
export interface Damage {
  /** Such as `'by chargeFee'`. */
  readonly how: string;
  readonly blame: 'caller' | 'implementation';
  /** Whether a suspended call may be the cause, and may yet repair it. */
  readonly racing?: boolean;
}

/** What is known of one object with invariants. */
export class ObjectState {
  /** How many of its methods are on the stack. */
  depth = 0;
  /** `undefined` rather than empty. */
  suspended: Set<Activation> | undefined = undefined;
  blind = 0;
  damage: Damage | undefined = undefined;
  /** Checking has not started. */
  early = true;
  /** Constructors that we do not see may have added fields since the last look. */
  rescan = false;
  /** Whether an outer call has been made. */
  entered = false;
  /** The values of the watched fields. */
  values: unknown[] | undefined = undefined;
  /** Under `watch: 'deep'`: the proxy of each nested value. */
  proxies: WeakMap<object, object> | undefined = undefined;
  /** For each `mutate` in progress: how to undo the nested changes since it began. */
  journals: Set<(() => void)[]> | undefined = undefined;
  /** The last proxy through which the object was reached. */
  view: object | undefined = undefined;

  constructor(
    public object: object,
    readonly plan: ClassPlan,
  ) {}

  /** Whether it may be broken through no fault of the code that is running. */
  get suspect(): boolean {
    return this.suspended !== undefined || this.damage !== undefined;
  }

  /** Whether `depth` alone decides how a call is checked. */
  get quiet(): boolean {
    return !this.suspect && !this.early && !this.rescan;
  }

  // Vue makes reactive only what is tagged as a plain object or a collection.
  get [Symbol.toStringTag](): string {
    return 'ProvisoState';
  }
}

export function attach(state: ObjectState): ObjectState {
  if (!Reflect.defineProperty(state.object, STATE, { value: state, configurable: true })) {
    detachedStates.set(state.object, state);
  }
  return state;
}

function stateBehind(object: object, found: ObjectState): ObjectState {
  const inherits = Object.prototype.isPrototypeOf.call(found.object, object);
  if (!inherits && isProxyOf(object, found.object, STATE, () => Reflect.get(object, STATE))) {
    // The first call may have come through a proxy, which cannot read private fields.
    if (found.plan.finished.has(object)) [found.object, found.view] = [object, found.object];
    else found.view = object;
    return found;
  }
  const copy = new ObjectState(object, found.plan);
  return detachedStates.get(object) ?? attach(Object.assign(copy, { early: false, values: found.values?.slice() }));
}

/** The state that an object carries, also when it is reached through a proxy. */
export function attachedState(object: object): ObjectState | undefined {
  const found = (object as { [STATE]?: ObjectState })[STATE];
  return found === undefined || found.object === object || found.view === object ? found : stateBehind(object, found);
}
