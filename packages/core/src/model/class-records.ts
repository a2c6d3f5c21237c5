import { chainOf } from '#values/classes';
import type { StackTop } from '../base/errors/stack';
import { CLASS_RECORD, SUCCESSOR } from '../base/keys';
import type { Member } from './member';
import { moveMembers } from './member-records';
import { moveMetadata, readMetadata, writeMetadata } from './metadata';
import type { InvariantDeclaration } from './options';

/** What an interface asks of one class. It counts as an ancestor above the class's own chain. */
export interface InterfaceLevel {
  readonly name: string;
  readonly invariants: readonly InvariantDeclaration[];
  readonly members: readonly Member[];
  /** Throws the usage error for an object that lacks one of the methods. */
  verify(object: object, top: StackTop): void;
}

/** What decorators on the class itself declare. It is kept on the prototype, where other copies of the package read it. */
export interface ClassRecord {
  /** Top to bottom. */
  readonly invariants: InvariantDeclaration[];
  /** Wraps the members of this class or of a subclass. Passed as data, since wrappers depend on plans. */
  readonly bind: (prototype: object) => void;
  replaced: boolean;
  interfaces?: readonly InterfaceLevel[];
}

export function classRecordOf(prototype: object): ClassRecord | undefined {
  return readMetadata(CLASS_RECORD, prototype) as ClassRecord | undefined;
}

/** The records of a class and of its ancestors, nearest first. */
export function classRecordsFrom(prototype: object): ClassRecord[] {
  return chainOf(prototype).flatMap((link) => classRecordOf(link) ?? []);
}

/** The interfaces that a class and its ancestors fulfil, those of the highest ancestor first. */
export function interfacesOf(prototype: object): InterfaceLevel[] {
  return classRecordsFrom(prototype)
    .reverse()
    .flatMap(({ interfaces = [] }) => interfaces);
}

export function recordClass(prototype: object, record: ClassRecord): ClassRecord {
  writeMetadata(CLASS_RECORD, record, prototype);
  return record;
}

/** Moves the records of a class, or of its prototype, to the one that replaces it. */
export function handOver(from: object, to: object): void {
  moveMembers(from, to);
  moveMetadata(CLASS_RECORD, from, to);
  writeMetadata(SUCCESSOR, to, from);
}

export function successorOf(prototype: object): object | undefined {
  return readMetadata(SUCCESSOR, prototype) as object | undefined;
}
