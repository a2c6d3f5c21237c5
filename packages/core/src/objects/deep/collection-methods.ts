import { prototypeOf } from '#values/classes';
import type { Callable } from '../../base/types/callable';
import { endSettled, isInner } from '../activity';
import { change, nestedByProxy, unwrap, type Nested, type Undo } from './nested';

export type Methods = Record<string | symbol, Callable>;

// From `union` to `isSubsetOf`.
const SET_ALGEBRA = /^is|ion$|ence$/;

/** What is frozen stays as it is. */
export function define<Target extends object>(object: Target, key: string | symbol, value: Callable): Target {
  Reflect.defineProperty(object, key, { value, writable: true, configurable: true });
  return object;
}

/**
 * A set is treated as a map from each value to itself. `view` is the collection as users get it, `native` holds the
 * methods that it had before, and `owners` gives those who have read it, the latest first.
 */
export function methodsOf({ raw, order }: Nested, view: Methods, native: Methods, owners: () => Nested[]): Methods {
  const call = (name: string, ...args: unknown[]): unknown => native[name]!.apply(raw, args);
  const has = (key: unknown): unknown => call('has', key);
  const keys = (): Iterable<unknown> => call('keys') as Iterable<unknown>;
  const read = (key: unknown): unknown => (native.get ? call('get', key) : key);
  const put = (key: unknown, value: unknown): unknown => call(native.get ? 'set' : 'add', key, value);
  const remove = (key: unknown): unknown => (order.removed(key), call('delete', key));
  const wrap = (value: unknown, [owner] = owners()): unknown => (owner ? owner.wrap(value) : value);
  const bare = (value: unknown, [owner] = owners()): unknown => (owner ? unwrap(owner.state, value) : value);

  // A collection that a method built from watched values holds their proxies.
  const stored = (given: unknown): unknown =>
    [given, nestedByProxy.get(given as object)?.raw, owners()[0]?.state.proxies?.get(given as object)].find(
      (form) => form && has(form),
    ) ?? bare(given);

  function edit(name: string, prepare: () => Undo, apply: () => unknown): unknown {
    const all = owners();
    if (all[0]) endSettled(all[0].state);
    // While a method of one owner changes the collection, the other owners must not check each step.
    const asked = all[0] && isInner(all[0].state) ? [all[0]] : all;
    return asked.reduce((inner, owner) => () => change(owner, view[name]!, prepare, inner), apply)();
  }
  const store = (name: string) => (given: unknown, value: unknown) => {
    const key = stored(given);
    if (!has(key)) order.added(key);
    const prepare = (before = has(key) && read(key)): Undo => (has(key) ? () => put(key, before) : () => remove(key));
    edit(name, prepare, () => put(key, bare(value)));
    return view;
  };
  const undoOfDelete = (key: unknown): Undo => {
    const before = read(key);
    const moveToEnd = (later: unknown, value = read(later)): unknown => call('delete', later) && put(later, value);
    const reorder = order.placeOf(key, keys, moveToEnd);
    return () => (put(key, before), reorder());
  };
  const undoOfClear = (): Undo => {
    const before = [...(call('entries') as Iterable<unknown[]>)];
    const restore = order.remember();
    return () => (before.forEach(([key, value]) => put(key, value)), restore());
  };

  /** A native iterator, kept in step so that it prints as one, whose `next` gives watched values. */
  const iterate = (name: string, part?: number) => (): Iterable<unknown[]> => {
    const from = owners();
    const iterator = call(name) as IterableIterator<unknown[]>;
    const { next } = iterator;
    const source = order.withoutRepeats(keys());
    return define(iterator, 'next', () => {
      next.call(iterator);
      const step = source.next();
      if (step.done) return step;
      const entry = [wrap(step.value, from), wrap(read(step.value), from)];
      return { value: part === undefined ? entry : entry[part], done: false };
    });
  };

  const methods: Methods = {
    has: (key) => has(stored(key)),
    get: (key) => wrap(read(stored(key))),
    set: store('set'),
    add: store('add'),
    getOrInsert: (key, value) => methods.getOrInsertComputed!(key, () => value),
    getOrInsertComputed(key, compute) {
      if (!methods.has!(key)) methods.set!(key, (compute as Callable)(key));
      return methods.get!(key);
    },
    delete(given) {
      const key = stored(given);
      const prepare = (): Undo => undoOfDelete(key);
      return has(key) && edit('delete', prepare, () => remove(key));
    },
    clear: () => edit('clear', undoOfClear, () => (order.cleared(), call('clear'))),
    keys: iterate('keys', 0),
    values: iterate('values', 1),
    entries: iterate('entries'),
    forEach(visit, self) {
      for (const [key, value] of iterate('entries')()) (visit as Callable).call(self, value, key, view);
    },
  };
  methods[Symbol.iterator] = view.get ? methods.entries! : methods.values!;
  // The runtime compares with the values as they are stored, and another watched collection gives their proxies.
  for (const name of Object.getOwnPropertyNames(prototypeOf(raw)).filter((each) => SET_ALGEBRA.test(each))) {
    methods[name] = (other) => call(name, other instanceof Set ? new Set([...other].map(stored)) : other);
  }
  return methods;
}
