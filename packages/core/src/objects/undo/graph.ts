// Which objects a rollback covers.
import { prototypeOf } from '#values/classes';
import { isPlainObject, isRecord, tagOf } from '#values/kinds';
import { STATE } from '../../base/keys';
import { classPlanOf } from '../../model/class-plan';
import { refusePrivateFields } from '../../model/misuse/private-fields';
import { listing, type RollbackLists } from '../../model/rollback-lists';
import { nestedByProxy } from '../deep/nested';
import { builtInOf, type BuiltIn } from './contents';
import { imageOf, type Image } from './image';

interface Kind {
  readonly builtIn: BuiltIn | undefined;
  /** For a class with `@invariant`: the lists of its own rollback. */
  readonly entity: readonly RollbackLists[] | undefined;
  /** Whether the instances are data that needs no list. */
  readonly data: boolean;
}

export interface Graph {
  readonly images: Map<object, Image>;
  /** The objects that have a state, or get one at their first call. */
  readonly entities: readonly object[];
  /** The instances of other classes that are on neither list. */
  readonly leftOut: ReadonlySet<object>;
}

const PLAIN: Kind = { builtIn: undefined, entity: undefined, data: true };
const kinds = new WeakMap<object, Kind>();
const withoutPrivateFields = new WeakSet<object>();

function kindOf(object: object, prototype: object | null): Kind {
  if (prototype === Object.prototype || isPlainObject(object)) return PLAIN;
  let kind = kinds.get(prototype!);
  if (kind === undefined) {
    const { watch, lists = [] } = classPlanOf(prototype!);
    const name = tagOf(object);
    const imitation = !watch && /^(Map|Set)$/.test(name) ? { name, prototype: prototype!, imitated: true } : undefined;
    const builtIn = builtInOf(prototype) ?? imitation;
    kind = { builtIn, entity: watch && lists, data: builtIn?.prototype === prototype || ArrayBuffer.isView(object) };
    kinds.set(prototype!, kind);
  }
  return kind;
}

function refusePrivateFieldsOnce(prototype: object): void {
  if (!withoutPrivateFields.has(prototype)) refusePrivateFields(prototype);
  withoutPrivateFields.add(prototype);
}

/** Whether a rollback restores the object. `undefined` means that nobody has said. */
function isCovered(
  object: object,
  prototype: object | null,
  kind: Kind,
  lists: readonly RollbackLists[],
): boolean | undefined {
  const listed = listing(lists, prototype);
  if (listed === false || kind.data) return listed ?? true;
  if (listed || kind.entity || Object.hasOwn(object, STATE)) {
    refusePrivateFieldsOnce(prototype!);
    return true;
  }
  // Neither has a state that a call could change and a rollback put back.
  if (/^(Promise|RegExp)$/.test(tagOf(object))) return false;
  return Object.isFrozen(object) || undefined;
}

/** The object behind a value, or nothing. */
export function rawOf(value: unknown): object | undefined {
  return isRecord(value) ? (nestedByProxy.get(value)?.raw ?? value) : undefined;
}

/**
 * The images of `root` and of all that it leads to. `known` holds images that are still true, and `others` are further
 * values to start from. It never recurses.
 */
export function graphOf(
  root: object,
  lists: readonly RollbackLists[],
  known?: Graph['images'],
  others: readonly unknown[] = [],
): Graph {
  const found = new Map([[root, lists]]);
  const images = new Map<object, Image>();
  const entities: object[] = [];
  const leftOut = new Set<object>();
  let inForce = lists;
  const reach = (value: unknown): void => {
    const object = rawOf(value);
    if (object !== undefined && !found.has(object)) found.set(object, inForce);
  };
  others.forEach(reach);
  for (const [object, outer] of found) {
    let prototype: object | null;
    try {
      prototype = prototypeOf(object);
    } catch {
      // A revoked proxy has nothing to restore.
      continue;
    }
    const kind = kindOf(object, prototype);
    if (object === root && !kind.data) refusePrivateFieldsOnce(prototype!);
    const covered = object === root || known?.has(object) || isCovered(object, prototype, kind, outer);
    if (covered === undefined) leftOut.add(object);
    if (!covered) continue;
    const image = known?.get(object) ?? imageOf(object, kind.builtIn);
    images.set(object, image);
    if (kind.entity || Object.hasOwn(object, STATE)) entities.push(object);
    // Within an entity, its own lists come first.
    inForce = kind.entity?.length && object !== root ? [...kind.entity, ...outer] : outer;
    for (const value of image.values) reach(value);
    if (Array.isArray(image.contents)) image.contents.forEach(reach);
  }
  return { images, entities, leftOut };
}
