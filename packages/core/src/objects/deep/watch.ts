import { classNameOf } from '#values/classes';
import { isPlainObject, isRecord } from '#values/kinds';
import type { ObjectState } from '../state';
import { arrayMethod } from './arrays';
import { collectionHandler } from './collections';
import { KeyOrder } from './key-order';
import { nestedByProxy, type Nested } from './nested';
import { propertyHandler } from './properties';

function containerOf(value: object): 'object' | 'array' | 'collection' | undefined {
  if (isPlainObject(value)) return Object.isFrozen(value) ? undefined : 'object';
  // A subclass may have private fields, which a proxy would break.
  const name = classNameOf(value);
  if (name === 'Array' && Array.isArray(value)) return Object.isFrozen(value) ? undefined : 'array';
  return (name === 'Map' || name === 'Set') && Reflect.get(value, Symbol.toStringTag) === name
    ? 'collection'
    : undefined;
}

/** The value as outside code gets it: behind a proxy, if it is an array, a plain object, a map or a set. */
export function watchNested(state: ObjectState, value: unknown, field: string | symbol): unknown {
  if (!isRecord(value)) return value;
  const known = state.proxies?.get(value);
  if (known !== undefined) return known;
  const kind = nestedByProxy.get(value)?.state === state ? undefined : containerOf(value);
  if (kind === undefined) return value;

  const wrap = (inner: unknown): unknown => watchNested(state, inner, field);
  const nested = { state, field, raw: value, order: new KeyOrder(), wrap } as Nested<never>;
  const method = kind === 'array' ? (key: string | symbol): unknown => arrayMethod(nested, key) : undefined;
  const proxy = new Proxy(value, kind === 'collection' ? collectionHandler(nested) : propertyHandler(nested, method));
  nestedByProxy.set(proxy, nested);
  (state.proxies ??= new WeakMap()).set(value, proxy);
  return proxy;
}
