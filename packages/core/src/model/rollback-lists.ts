import { chainOf, classNameOf, prototypeOf } from '#values/classes';
import type { Reject } from '../base/errors/usage-error';
import type { InvariantOptions } from '../base/types/options';
import { factsOf } from '../facts/facts';
import { refusePrivateFields } from './misuse/private-fields';

/** The `include` and `exclude` of a rollback: for the prototype of each class, whether its instances are restored. */
export type RollbackLists = ReadonlyMap<object, boolean>;

type Given = Exclude<InvariantOptions['rollback'], boolean | undefined>;

export function readLists({ include = [], exclude = [] }: Given, reject: Reject): RollbackLists {
  for (const { prototype } of include) {
    const name = classNameOf(prototype);
    if (exclude.some((other) => other.prototype === prototype)) reject(`rollback both includes and excludes ${name}.`);
    const opaque = chainOf(prototype).find((link) => factsOf(link.constructor).isNative);
    if (opaque && !/^(Array|Map|Set|Date|\w*Error|\w+Array|ArrayBuffer|DataView)$/.test(classNameOf(opaque)))
      reject(`rollback cannot include ${name}, because only the runtime can read what a ${classNameOf(opaque)} holds.`);
    refusePrivateFields(prototype);
  }
  return new Map([
    ...include.map(({ prototype }) => [prototype, true] as const),
    ...exclude.map(({ prototype }) => [prototype, false] as const),
  ]);
}

/** What the lists say of the instances of a class. The nearest class decides, and for one class the first list. */
export function listing(lists: readonly RollbackLists[], prototype: object | null): boolean | undefined {
  for (let link = prototype; lists.length > 0 && link !== null; link = prototypeOf(link)) {
    // A library such as pino names a class as the `constructor` of objects that are no instances of it.
    const named = (Object.getOwnPropertyDescriptor(link, 'constructor')?.value as { prototype?: object } | undefined)
      ?.prototype;
    for (const list of lists) {
      const listed = list.get(link) ?? (named && list.get(named));
      if (listed !== undefined) return listed;
    }
  }
  return undefined;
}
