import { ContractUsageError } from 'proviso';
import { sharedState } from 'proviso/extend';
import type { Table } from './table';

const followed = sharedState('protocol.followers.v1', () => new WeakMap<object, Set<string>>());

export function addFollower(table: Table, prototype: object): void {
  followed.set(prototype, (followed.get(prototype) ?? new Set<string>()).add(table.id));
}

export function classNameOf(object: object): string {
  return (Object.getPrototypeOf(object) as object | null)?.constructor?.name || 'Object';
}

/** Without `@follows` nothing would track the object, and its state would be a guess. */
export function requireFollower(table: Table, object: unknown, caller: string): object {
  if (typeof object !== 'object' || object === null) {
    const kind = object === null || object === undefined ? object : `a ${typeof object}`;
    throw new ContractUsageError(`${caller} needs an instance of a class that follows the protocol, but got ${kind}.`);
  }
  for (let link: object | null = object; link; link = Object.getPrototypeOf(link) as object | null) {
    if (followed.get(link)?.has(table.id)) return object;
  }
  throw new ContractUsageError(
    `${caller} got an instance of ${classNameOf(object)}, which does not follow this protocol. Put @follows on its class.`,
  );
}
