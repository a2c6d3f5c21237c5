import { sharedState } from 'proviso/extend';
import { isProxyOf } from '#values/proxies';

// A proxy is another key to a WeakMap than its target, but both show the same hidden property.
const MARK = Symbol.for('proviso.protocol.mark.v1');

interface Mark {
  readonly bearer: object;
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
export function identityOf(object: object): object {
  let mark = known.get(object);
  if (mark) return mark;
  mark = markOn(object);
  if (!mark || !isBearer(object, mark)) {
    mark = Object.freeze({ bearer: object });
    Reflect.defineProperty(object, MARK, { value: mark, configurable: true });
  }
  known.set(object, mark);
  return mark;
}
