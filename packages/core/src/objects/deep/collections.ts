// A map or a set is watched through methods of its own, because the runtime's code cannot look into a proxy of one.
import { prototypeOf } from '#values/classes';
import { SHARED } from '../../base/keys';
import { methodOf } from '../../base/method';
import { runtime } from '../../base/settings';
import { sharedState } from '../../base/shared-state';
import { define, methodsOf, type Methods } from './collection-methods';
import type { Nested } from './nested';

// A map that many objects share must not keep them all alive, nor run all their rules.
const MOST_OWNERS = 4;

/** Notes who reads the collection, and gives what that reader gets. */
type Lend = (reader: Nested) => object;

const collections = sharedState(SHARED.collections, () => new WeakMap<object, Lend>());

function adopt(reader: Nested): Lend {
  const raw = reader.raw as Methods;
  const prototype = prototypeOf(raw) as Methods;
  const own: Methods = Object.create(null) as Methods;
  const native: Methods = {};
  // Someone else's proxy, such as Vue's, hands out its own methods whatever the collection holds.
  const foreign = raw.has !== prototype.has && !Object.hasOwn(raw, 'has');
  const view = foreign ? new Proxy(raw, { get: (_, key) => own[key] ?? raw[key] }) : raw;
  let owners: Nested[] = [];
  const methods = methodsOf(reader, view, native, () => (runtime.asserting > 0 ? [reader] : owners));
  for (const key of Reflect.ownKeys(methods)) {
    if (!(key in raw)) continue;
    native[key] = raw[key]!;
    // It may be borrowed for another collection, or copied to a clone.
    const method = methodOf((self, args) => (self && self !== view ? prototype : methods)[key]!.apply(self, args));
    define(foreign ? own : raw, key, method);
  }
  const lend: Lend = (next) => {
    reader = next;
    // A rule only reads the collection, so its object does not become an owner.
    if (runtime.asserting === 0) {
      owners = [next, ...owners.filter(({ state }) => state !== next.state)].slice(0, MOST_OWNERS);
    }
    return view;
  };
  collections.set(raw, lend).set(view, lend);
  return lend;
}

export function watchCollection(nested: Nested): object {
  return (collections.get(nested.raw) ?? adopt(nested))(nested);
}
