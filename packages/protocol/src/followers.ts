import { ContractUsageError } from 'proviso';
import { sharedState } from 'proviso/extend';
import { chainOf, classNameOf } from '#values/classes';
import { isRecord } from '#values/kinds';
import { kindOf } from '#values/text';
import type { Table } from './table';

const followed = sharedState('protocol.followers.v1', () => new WeakMap<object, Set<string>>());

export function addFollower(table: Table, prototype: object): void {
  followed.set(prototype, (followed.get(prototype) ?? new Set<string>()).add(table.id));
}

/** Without `@follows` nothing would track the object, and its state would be a guess. */
export function requireFollower(table: Table, object: unknown, caller: string): object {
  if (!isRecord(object)) {
    throw new ContractUsageError(
      `${caller} needs an instance of a class that follows the protocol, but got ${kindOf(object)}.`,
    );
  }
  if (chainOf(object).some((link) => followed.get(link)?.has(table.id))) return object;
  throw new ContractUsageError(
    `${caller} got an instance of ${classNameOf(object)}, which does not follow this protocol. Put @follows on its class.`,
  );
}
