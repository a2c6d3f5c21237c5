import { dataAt, prototypeOf } from '#values/classes';
import { isPlainObject, isRecord } from '#values/kinds';
import type { ObjectState } from '../state';
import { arrayMethods } from './arrays';
import { watchCollection } from './collections';
import { KeyOrder } from './key-order';
import { keepProxy, nestedByProxy, type Nested } from './nested';
import { propertyHandler } from './properties';

function containerOf(value: object): 'object' | 'array' | 'collection' | undefined {
  if (isPlainObject(value)) return Object.isFrozen(value) ? undefined : 'object';
  // A subclass may have private fields, which a proxy would break.
  const name = dataAt(dataAt(prototypeOf(value), 'constructor'), 'name');
  if (name === 'Array' && Array.isArray(value)) return Object.isFrozen(value) ? undefined : 'array';
  return (name === 'Map' || name === 'Set') && Reflect.get(value, Symbol.toStringTag) === name
    ? 'collection'
    : undefined;
}

/** The value as outside code gets it: an array or a plain object behind a proxy, a map or a set with our methods. */
export function watchNested(state: ObjectState, value: unknown, field: string | symbol): unknown {
  if (!isRecord(value)) return value;
  const known = state.proxies?.get(value);
  if (known !== undefined) return known;
  // A draft is revoked when its update ends, so it must not become an owner of what it shares with its base.
  if (state.detached && Object.isExtensible(state.object)) return value;
  const kind = nestedByProxy.get(value)?.state === state ? undefined : containerOf(value);
  if (kind === undefined) return value;

  const wrap = (inner: unknown): unknown => watchNested(state, inner, field);
  const nested = { state, field, raw: value, order: new KeyOrder(), wrap } as Nested<never>;
  if (kind === 'collection') return watchCollection(nested);
  const proxy = new Proxy(value, propertyHandler(nested, kind === 'array' ? arrayMethods(nested) : undefined));
  keepProxy(nested, proxy);
  return proxy;
}
