import { asAssertion } from '../runtime/assertion-scope';
import { SENTINEL, STATE, type ObjectState } from './state';

export interface Snapshot {
  restore(): void;
  release(): void;
}

function fieldKeys(object: object): (string | symbol)[] {
  return Reflect.ownKeys(object).filter((key) => key !== STATE && key !== SENTINEL);
}

/** Remembers an object's own fields and, under `watch: 'deep'`, the changes within them from now on. */
export function snapshot(object: object, state: ObjectState | undefined): Snapshot {
  const fields = new Map(fieldKeys(object).map((key) => [key, Object.getOwnPropertyDescriptor(object, key)!]));
  // An own accessor is a watched field or one that a library such as MobX owns.
  const held = new Map(
    [...fields].flatMap(([key, { get, set }]) => (get && set ? [[key, Reflect.get(object, key)]] : [])),
  );
  const damage = state?.damage;
  const journal: (() => void)[] = [];
  if (state?.plan.watch === 'deep') (state.journals ??= new Set()).add(journal);

  const release = (): void => void state?.journals?.delete(journal);
  const putBack = (): void => {
    for (const undo of journal.reverse()) undo();
    for (const key of fieldKeys(object)) if (!fields.has(key)) Reflect.deleteProperty(object, key);
    // A deleted field gets its place back only if those after it are defined again too.
    const order = [...fields.keys()];
    const displaced = fieldKeys(object).some((key, index) => key !== order[index]);
    if (displaced && Object.isExtensible(object)) for (const key of order) Reflect.deleteProperty(object, key);
    for (const [key, field] of fields) {
      const now = Object.getOwnPropertyDescriptor(object, key);
      if (now === undefined || now.get !== field.get) Reflect.defineProperty(object, key, field);
      // An assignment, so that a proxy around the object learns of it.
      const value: unknown = held.has(key) ? held.get(key) : field.value;
      if ((held.has(key) || field.writable) && !Object.is(Reflect.get(object, key), value))
        Reflect.set(object, key, value);
    }
    if (state !== undefined) state.damage = damage;
  };
  return { release, restore: () => (release(), asAssertion(putBack, undefined)) };
}
