import { DELETING_HELPS, evaluate } from '#platform';
import { nameOfKey } from '#values/classes';
import { startStackAt, type StackTop } from '../base/errors/stack';
import { ContractUsageError } from '../base/errors/usage-error';
import { SENTINEL, STATE } from '../base/keys';
import { runtime } from '../base/settings';
import { fieldGetters, SENTINEL_VALUE } from '../base/stand-ins';
import type { ClassPlan } from '../model/class-plan';
import { unwrap } from './deep/nested';
import { watchNested } from './deep/watch';
import { attachedState, type ObjectState } from './state';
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
    if (!checked) return;
    checkWrite(state, { field: key, nested: false, value, undo: () => (values[slot] = before), top });
  };
  // Reads, and writes made during a call, go straight to the slot. All else goes to `read` and `write`.
  // The write to the sentinel fails on a frozen object. It is the cheaper test, unless the object is a dictionary.
  const { get, set } = (generate
    ? evaluate<Pair>(
        `function get(){const state=this[STATE];return state?.object===this?state.values[slot]:read(this)}
    function set(value){const state=this[STATE];
      if(state?.object===this&&state.depth>0)try{
        if(DELETING_HELPS||!Object.isExtensible(this))this[SENTINEL]=SENTINEL_VALUE;state.values[slot]=value;return}catch{}
      write(this,value,set)}
    return{get,set}`,
        { slot, DELETING_HELPS, STATE, SENTINEL, SENTINEL_VALUE, read, write },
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
export function accessorFor(plan: ClassPlan, key: Key, slot: number, enumerable: boolean): PropertyDescriptor {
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
