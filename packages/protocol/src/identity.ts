import { sharedState } from 'proviso/extend';
import { isProxyOf } from '#values/proxies';

// A proxy is another key to a WeakMap than its target, but both show the same hidden property.
const MARK = Symbol.for('proviso.protocol.mark.v1');

export interface Mark {
  readonly bearer: object;
  /** A rollback finds it here, and restores it with the fields. A mark from 0.1.0 lacks it. */
  readonly progress?: Map<string, unknown>;
}

const known = sharedState('protocol.marks.v1', () => new WeakMap<object, Mark>());

function markOn(object: object): Mark | undefined {
  return Object.getOwnPropertyDescriptor(object, MARK)?.value as Mark | undefined;
}

function isBearer(object: object, { bearer }: Mark): boolean {
  try {
    return isProxyOf(object, bearer, MARK, () => markOn(object));
  } catch {
    // The mark was set through a proxy that has since been revoked.
    return true;
  }
}

/** One key for an object and all its proxies. An object that takes no new property has to stand for itself. */
export function identityOf(object: object): Mark {
  let mark = known.get(object);
  // A rollback takes away the mark that the call has made.
  if (mark && (!mark.progress || markOn(object) !== undefined)) return mark;
  mark = markOn(object);
  if (!mark || !isBearer(object, mark)) {
    mark = Object.freeze({ bearer: object, progress: new Map() });
    if (!Reflect.defineProperty(object, MARK, { value: mark, configurable: true })) mark = { bearer: object };
  }
  known.set(object, mark);
  return mark;
}
