import { tagOf } from '#values/kinds';
import type { Callable } from '../../types/callable';
import { change, unwrap, type Nested, type Undo } from './nested';

type Collection = Map<unknown, unknown> | Set<unknown>;

/** The methods of a watched map or set. A set is treated as a map from each value to itself. */
function methodsOf(nested: Nested<Collection>): Record<string | symbol, Callable> {
  const { raw, state, order, wrap } = nested;
  const map = tagOf(raw) === 'Map' ? (raw as Map<unknown, unknown>) : undefined;
  const read = (key: unknown): unknown => (map ? map.get(key) : key);
  const put = (key: unknown, value: unknown): unknown => (map ? map.set(key, value) : (raw as Set<unknown>).add(key));
  const remove = (key: unknown): boolean => (order.removed(key), raw.delete(key));

  // A collection that a method built from watched values holds their proxies.
  const stored = (given: unknown): unknown => {
    const key = unwrap(state, given);
    const proxy = state.proxies?.get(key as object);
    return proxy !== undefined && raw.has(proxy) ? proxy : key;
  };
  const undoOfPut = (key: unknown): Undo => {
    const before = read(key);
    return raw.has(key) ? () => put(key, before) : () => remove(key);
  };
  const undoOfDelete = (key: unknown): Undo => {
    const before = read(key);
    const moveToEnd = (later: unknown, value = read(later)): unknown => raw.delete(later) && put(later, value);
    const reorder = order.placeOf(key, () => raw.keys(), moveToEnd);
    return () => (put(key, before), reorder());
  };
  const undoOfClear = (): Undo => {
    const before = [...raw.entries()];
    const restore = order.remember();
    return () => (before.forEach(([key, value]) => put(key, value)), restore());
  };

  function* each<Item>(convert: (key: unknown) => Item): Generator<Item> {
    for (const key of order.withoutRepeats(raw.keys())) yield convert(key);
  }
  const entries = (): Iterable<unknown[]> => each((key) => [wrap(key), wrap(read(key))]);

  function store(given: unknown, value: unknown, top: Callable): unknown {
    const key = stored(given);
    if (!raw.has(key)) order.added(key);
    change(
      nested,
      top,
      () => undoOfPut(key),
      () => put(key, unwrap(state, value)),
    );
    return wrap(raw);
  }

  const methods: Record<string | symbol, Callable> = {
    has: (key) => raw.has(stored(key)),
    get: (key) => wrap(read(stored(key))),
    set: (key, value) => store(key, value, methods.set!),
    add: (key) => store(key, key, methods.add!),
    getOrInsert: (key, value) => methods.getOrInsertComputed!(key, () => value),
    getOrInsertComputed(key, compute) {
      if (!methods.has!(key)) store(key, (compute as Callable)(key), methods.getOrInsertComputed!);
      return methods.get!(key);
    },
    delete(given) {
      const key = stored(given);
      return (
        raw.has(key) &&
        change(
          nested,
          methods.delete!,
          () => undoOfDelete(key),
          () => remove(key),
        )
      );
    },
    clear: () => change(nested, methods.clear!, undoOfClear, () => (order.cleared(), raw.clear())),
    keys: () => each(wrap),
    values: () => each((key) => wrap(read(key))),
    entries,
    forEach(visit, self) {
      for (const [key, value] of entries()) (visit as Callable).call(self, value, key, wrap(raw));
    },
  };
  methods[Symbol.iterator] = map ? methods.entries! : methods.values!;
  return methods;
}

export function collectionHandler(nested: Nested<Collection>): ProxyHandler<object> {
  const methods = methodsOf(nested);
  return {
    get(raw, key) {
      const value: unknown = Reflect.get(raw, key);
      if (typeof value !== 'function' || key === 'constructor') return value;
      return Object.hasOwn(methods, key) ? methods[key] : (value as Callable).bind(raw);
    },
  };
}
