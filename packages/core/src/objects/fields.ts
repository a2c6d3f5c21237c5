import { ContractUsageError } from '../errors/usage-error';
import { nameOfKey } from '../runtime/values';
import { unwrap } from './deep/nested';
import { watchNested } from './deep/watch';
import { attachedState, type ObjectState } from './state';
import { checkWrite, isCheckedWrite } from './writes';

type Key = string | symbol;

// Objects that share their accessors keep one hidden class. Keys may come from data, so there is a limit.
const MOST_SHARED = 10_000;
const shared = new Map<Key, PropertyDescriptor[]>();
const getters = new WeakSet<object>();

function ownerOf(object: object, key: Key): ObjectState {
  const state = attachedState(object);
  if (state !== undefined) return state;
  throw new ContractUsageError(
    `The watched field ${nameOfKey(key)} was copied to another object as an accessor. Copy its value instead.`,
  );
}

function createAccessor(key: Key, slot: number, enumerable: boolean): PropertyDescriptor {
  function get(this: object): unknown {
    const state = ownerOf(this, key);
    const value = state.values![slot];
    return state.plan.watch === 'deep' ? watchNested(state, value, key) : value;
  }
  function set(this: object, value: unknown): void {
    const state = ownerOf(this, key);
    const values = state.values!;
    const before = values[slot];
    values[slot] = state.plan.watch === 'deep' ? unwrap(state, value) : value;
    if (!isCheckedWrite(state)) return;
    checkWrite(state, { field: key, nested: false, value, undo: () => (values[slot] = before), top: set });
  }
  getters.add(get);
  return { get, set, enumerable, configurable: true };
}

function accessorFor(key: Key, slot: number, enumerable: boolean): PropertyDescriptor {
  let accessors = shared.get(key);
  if (accessors === undefined && shared.size < MOST_SHARED) shared.set(key, (accessors = []));
  if (accessors === undefined || slot > 100 || !enumerable) return createAccessor(key, slot, enumerable);
  return (accessors[slot] ??= createAccessor(key, slot, true));
}

export function isWatchedField(descriptor: PropertyDescriptor | undefined): boolean {
  return descriptor?.get !== undefined && getters.has(descriptor.get);
}

/** Turns the object's own writable fields into accessors. `attach` gives the object its state in between. */
export function watchFields(state: ObjectState, attach?: (state: ObjectState) => void): void {
  const { object } = state;
  const keys = Reflect.ownKeys(object);
  const fields = keys.map((key) => Object.getOwnPropertyDescriptor(object, key)!);
  const watchable = (field: PropertyDescriptor): boolean => field.writable === true && field.configurable === true;
  // An object that takes no new property cannot carry its state, which the accessors need.
  const possible = attach === undefined ? attachedState(object) === state : Object.isExtensible(object);
  // Redefining a field in place makes V8 store the object as a dictionary. Deleting from the end does not.
  if (possible && attach !== undefined && fields.every(watchable)) {
    for (let index = keys.length - 1; index >= 0; index--) Reflect.deleteProperty(object, keys[index]!);
  }
  attach?.(state);
  if (!possible) return;
  const values = (state.values ??= []);
  fields.forEach((field, index) => {
    if (!watchable(field)) return;
    const key = keys[index]!;
    Object.defineProperty(object, key, accessorFor(key, values.push(field.value) - 1, field.enumerable!));
  });
}
