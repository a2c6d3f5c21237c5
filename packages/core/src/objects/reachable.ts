import { isRecord } from '#values/kinds';
import { isWatchedField } from '../base/stand-ins';

// The search runs after each call, so it must not grow with the data.
const MOST_VALUES = 200;

/** The objects that can be reached from `roots`, nearest first, without running anyone's getter but ours. */
export function valuesWithin(roots: unknown[]): object[] {
  const found = new Set(roots.filter(isRecord));
  for (const object of found) {
    if (ArrayBuffer.isView(object)) continue;
    const inner: Iterable<unknown> =
      object instanceof Map || object instanceof Set || Array.isArray(object)
        ? object.values()
        : Object.entries(Object.getOwnPropertyDescriptors(object)).map(([key, field]) =>
            isWatchedField(field) ? Reflect.get(object, key) : field.value,
          );
    for (const value of inner) {
      if (found.size >= MOST_VALUES) return [...found];
      if (isRecord(value)) found.add(value);
    }
  }
  return [...found];
}
