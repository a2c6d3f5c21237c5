import { sharedState } from 'proviso/extend';

// A proxy is another key to a WeakMap than its target, but both show the same hidden property.
const MARK = Symbol.for('proviso.protocol.mark.v1');

interface Mark {
  readonly bearer: object;
}

const known = sharedState('protocol.marks.v1', () => new WeakMap<object, Mark>());

function markOn(object: object): Mark | undefined {
  return Object.getOwnPropertyDescriptor(object, MARK)?.value as Mark | undefined;
}

function setMark(object: object, value: Mark | undefined): boolean {
  return Reflect.defineProperty(object, MARK, { value, configurable: true });
}

/** A copy made from property descriptors has the mark too, but only a proxy sees it change. */
function isBearer(object: object, mark: Mark): boolean {
  try {
    if (!setMark(mark.bearer, undefined)) return !Object.isExtensible(object);
  } catch {
    // The mark was set through a proxy that has since been revoked.
    return true;
  }
  const seen = markOn(object);
  setMark(mark.bearer, mark);
  return seen === undefined;
}

/** One key for an object and all its proxies. An object that takes no new property has to stand for itself. */
export function identityOf(object: object): object {
  let mark = known.get(object);
  if (mark) return mark;
  mark = markOn(object);
  if (!mark || !isBearer(object, mark)) {
    mark = Object.freeze({ bearer: object });
    setMark(object, mark);
  }
  known.set(object, mark);
  return mark;
}
