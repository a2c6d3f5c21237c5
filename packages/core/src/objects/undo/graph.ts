import { prototypeOf } from '#values/classes';
import { isRecord, tagOf } from '#values/kinds';
import { STATE } from '../../base/keys';
import { classPlanOf } from '../../model/class-plan';
import { refusePrivateFields } from '../../model/misuse/private-fields';
import { nestedByProxy } from '../deep/nested';
import { builtInOf, type BuiltIn } from './contents';
import { imageOf, type Image } from './image';

interface Kind {
  readonly builtIn: BuiltIn | undefined;
  /** Whether a rollback covers the instances. */
  readonly entered: boolean;
}

const PLAIN: Kind = { builtIn: undefined, entered: true };
const kinds = new WeakMap<object, Kind>();

function kindOf(object: object): Kind {
  const prototype = prototypeOf(object);
  if (prototype === Object.prototype || prototype === null || prototypeOf(prototype) === null) return PLAIN;
  let kind = kinds.get(prototype);
  if (kind === undefined) {
    const isEntity = classPlanOf(prototype).watch !== undefined;
    if (isEntity) refusePrivateFields(prototype);
    const name = tagOf(object);
    const imitation = !isEntity && /^(Map|Set)$/.test(name) ? { name, prototype, imitated: true } : undefined;
    const builtIn = builtInOf(prototype) ?? imitation;
    kind = { builtIn, entered: isEntity || builtIn?.prototype === prototype || ArrayBuffer.isView(object) };
    kinds.set(prototype, kind);
  }
  return kind;
}

/** The images of `roots` and of all that they lead to, short of other classes' instances. It never recurses. */
export function imagesFrom(roots: readonly object[]): Image[] {
  const found = new Set(roots);
  const images: Image[] = [];
  const reach = (value: unknown): void => {
    if (isRecord(value)) found.add(nestedByProxy.get(value)?.raw ?? value);
  };
  for (const object of found) {
    let kind: Kind;
    try {
      kind = kindOf(object);
    } catch (error) {
      // A revoked proxy has nothing to restore.
      if (error instanceof TypeError) continue;
      throw error;
    }
    if (!kind.entered && images.length > 0 && !Object.hasOwn(object, STATE)) continue;
    const image = imageOf(object, kind.builtIn);
    images.push(image);
    for (const value of image.values) reach(value);
    if (Array.isArray(image.contents)) image.contents.forEach(reach);
  }
  return images;
}
