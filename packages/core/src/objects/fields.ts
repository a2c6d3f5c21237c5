// Turns the fields of an object into accessors, keeps their values, and knows whether all of them are watched.
import { DELETING_HELPS, evaluate } from '#platform';
import { nameOfKey, ownKeysOf } from '#values/classes';
import { startStackAt, type StackTop } from '../base/errors/stack';
import { ContractUsageError } from '../base/errors/usage-error';
import { SENTINEL, STATE } from '../base/keys';
import { runtime } from '../base/settings';
import { fieldGetters, SENTINEL_VALUE } from '../base/stand-ins';
import type { ClassPlan } from '../model/class-plan';
import { wrappedMembers } from '../model/function-records';
import { refuseHiddenMethods } from '../model/misuse/hidden-methods';
import { countWrite } from './activity';
import { unwrap } from './deep/nested';
import { watchNested } from './deep/watch';
import { attach, attachedState, type ObjectState } from './state';
import { startsInStore } from './stores';
import { checkWrite, isCheckedWrite } from './writes';

type Key = string | symbol;
type Pair = Required<Pick<PropertyDescriptor, 'get' | 'set'>>;

// Objects that share their accessors keep one hidden class. Keys may come from data, so there is a limit.
const MOST_SHARED = 200;
const shared = new WeakMap<ClassPlan, { count: number; readonly bySlot: Map<Key, PropertyDescriptor>[] }>();

function stateHolding(object: object, key: Key): ObjectState {
  const state = attachedState(object);
  if (state !== undefined) return state;
  throw new ContractUsageError(
    `The watched field ${nameOfKey(key)} was copied to another object as an accessor. Copy its value instead.`,
  );
}

function isFrozen(object: object): boolean {
  return !Object.isExtensible(object) && Object.getOwnPropertyDescriptor(object, SENTINEL)?.writable === false;
}

function createAccessor(key: Key, slot: number, enumerable: boolean, generate: boolean): PropertyDescriptor {
  const read = (object: object): unknown => {
    const state = stateHolding(object, key);
    const value = state.values![slot];
    return state.plan.watch === 'deep' ? watchNested(state, value, key) : value;
  };
  const write = (object: object, value: unknown, top: StackTop): void => {
    const state = stateHolding(object, key);
    if (runtime.asserting === 0 && isFrozen(state.object)) {
      throw startStackAt(new TypeError(`Cannot assign to read only property '${String(key)}' of a frozen object`), top);
    }
    const checked = isCheckedWrite(state, key);
    const values = state.values!;
    const before = values[slot];
    values[slot] = state.plan.watch === 'deep' ? unwrap(state, value) : value;
    if (checked) checkWrite(state, { field: key, nested: false, value, undo: () => (values[slot] = before), top });
    countWrite(state);
  };
  // Reads, and writes made during a call, go straight to the slot. All else goes to `read` and `write`.
  // The write to the sentinel fails on a frozen object. It is the cheaper test, unless the object is a dictionary.
  const { get, set } = (generate
    ? evaluate<Pair>(
        `function get(){const state=this[STATE];return state?.object===this?state.values[slot]:read(this)}
    function set(value){const state=this[STATE];
      if(state?.object===this&&state.depth>0)try{
        if(DELETING_HELPS||!Object.isExtensible(this))this[SENTINEL]=SENTINEL_VALUE;state.values[slot]=value;return countWrite(state)}catch{}
      write(this,value,set)}
    return{get,set}`,
        { slot, DELETING_HELPS, STATE, SENTINEL, SENTINEL_VALUE, countWrite, read, write },
      )
    : undefined) ?? {
    get(this: object): unknown {
      return read(this);
    },
    set(this: object, value: unknown): void {
      write(this, value, set);
    },
  };
  fieldGetters.add(get);
  return { get, set, enumerable, configurable: true };
}

/** The accessor for a field whose value stands at `slot` in the state of an object of that class. */
function accessorFor(plan: ClassPlan, key: Key, slot: number, enumerable: boolean): PropertyDescriptor {
  let cache = shared.get(plan);
  if (cache === undefined) shared.set(plan, (cache = { count: 0, bySlot: [] }));
  const known = cache.bySlot[slot]?.get(key);
  if (known?.enumerable === enumerable) return known;
  if (cache.count >= MOST_SHARED) return createAccessor(key, slot, enumerable, false);
  const accessor = createAccessor(key, slot, enumerable, plan.watch !== 'deep');
  (cache.bySlot[slot] ??= new Map()).set(key, accessor);
  cache.count++;
  return accessor;
}

// structuredClone drops these of an error unless they are plain values. A mere look at `stack` may run the error's getters.
const ERROR_FIELDS: readonly unknown[] = ['message', 'stack', 'cause'];

/** Turns the object's own writable fields into accessors, and gives it its state if it lacks that. */
function watchFields(state: ObjectState): void {
  if (state.detached) return;
  const { object, plan } = state;
  const isError = object instanceof Error;
  let keys = ownKeysOf(object);
  if (isError) keys = keys.filter((key) => !ERROR_FIELDS.includes(key));
  // The elements of a typed array cannot be accessors.
  else if (ArrayBuffer.isView(object)) keys = keys.filter((key) => !/^\d+$/.test(String(key)));
  const fields = keys.map((key) => Object.getOwnPropertyDescriptor(object, key)!);
  // An object with an attached contract holds its methods itself.
  const isWatchable = ({ writable, configurable, value }: PropertyDescriptor): boolean =>
    writable! && configurable! && !(typeof value === 'function' && wrappedMembers.get(value as object)?.holder);
  if (!keys.includes(STATE)) {
    // The accessors find the state through a property, which such an object does not take.
    if (!Object.isExtensible(object)) return void attach(state);
    // A store stops following a field that is deleted.
    const stored = plan.lazy && (plan.watch === 'deep' || DELETING_HELPS) && startsInStore(state);
    if (DELETING_HELPS && !stored && !isError && fields.every(isWatchable)) {
      for (let index = keys.length - 1; index >= 0; index--) Reflect.deleteProperty(object, keys[index]!);
    }
    attach(state);
  }
  const values = (state.values ??= []);
  fields.forEach((field, index) => {
    const key = keys[index]!;
    if (!isWatchable(field) || key === SENTINEL) return;
    Object.defineProperty(object, key, accessorFor(plan, key, values.push(field.value) - 1, field.enumerable!));
  });
}

/** Starts the checking of the object. */
export function startWatching(state: ObjectState, mayHaveNewFields: boolean): void {
  state.early = false;
  state.rescan = mayHaveNewFields;
  if (state.plan.watch === 'calls') attach(state);
  else watchFields(state);
}

export function expectNewFields(state: ObjectState): void {
  state.rescan = true;
}

/** Looks again at the fields, some of which may have been defined after checking began. */
export function rescan(state: ObjectState, top: StackTop): void {
  refuseHiddenMethods(state.object, top, true);
  if (state.plan.watch !== 'calls') watchFields(state);
  state.rescan = false;
}

/** The call that starts the checking of a lazy object may come from its constructor, before all fields exist. */
export function watchBeforeCall(state: ObjectState, top: StackTop): void {
  if (state.rescan && (state.entered || !state.plan.lazy)) rescan(state, top);
  state.entered = true;
}
