import 'reflect-metadata/lite';
import { chainOf, ownerOf } from '#values/classes';
import type { Callable, Class } from '../types/callable';
import type { Condition } from './condition';
import type { Declaration, InvariantDeclaration } from './options';

export type MemberKind = 'method' | 'getter' | 'setter' | 'constructor' | 'function';
export type Flavor = 'sync' | 'async' | 'generator' | 'async generator';

export interface MemberId {
  readonly key: string | symbol;
  readonly kind: MemberKind;
  readonly static: boolean;
}

/** The wrapper that stands in a member's place. */
export interface Wrapping {
  readonly wrapper: Callable;
  /** Forgets the plan, because a declaration has changed. */
  reset(): void;
  /** From now on the receiver may be an object with invariants. */
  watch(): void;
  /** Lets calls pass: another wrapper, further out, has taken over. */
  retire(): void;
}

/** What one class declares for one member. */
export interface Member extends MemberId {
  readonly private: boolean;
  /** The prototype, or the class for a static member. A standard decorator does not know it yet. */
  holder: object | undefined;
  /** A standard decorator's `context.metadata`, which inherits from that of the parent class. */
  readonly metadata: object | undefined;
  /** Top to bottom. */
  readonly declarations: Declaration[];
  /** The function as written. */
  original: Callable | Class;
  flavor: Flavor;
  /** Set for a getter with `@invariant()`. */
  rule: Condition | undefined;
  wrapping: Wrapping | undefined;
}

/** What decorators on the class itself declare. It is kept on the prototype. */
export interface ClassRecord {
  /** Top to bottom. */
  readonly invariants: InvariantDeclaration[];
  /** Wraps the members of this class or of a subclass. Passed as data, since wrappers depend on plans. */
  readonly bind: (prototype: object) => void;
  replaced: boolean;
}

const MEMBERS = Symbol.for('proviso.members.v1');
const CLASS = Symbol.for('proviso.class.v1');
const SUCCESSOR = Symbol.for('proviso.successor.v1');
const FUNCTION = Symbol.for('proviso.function.v1');

// Compilers hand `context.metadata` to standard decorators only where this symbol exists.
const METADATA: symbol = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));

function ownValue(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

export function sameMember(a: MemberId, b: MemberId): boolean {
  return a.key === b.key && a.kind === b.kind && a.static === b.static;
}

/** The members noted on a `context.metadata`. */
export function membersNotedOn(metadata: object): Member[] {
  if (!Object.hasOwn(metadata, MEMBERS)) Object.defineProperty(metadata, MEMBERS, { value: [] });
  return ownValue(metadata, MEMBERS) as Member[];
}

/** The same for the ancestors' metadata too, nearest first. */
export function membersNotedFrom(metadata: object): Member[] {
  return chainOf(metadata).flatMap((link) => (ownValue(link, MEMBERS) as Member[] | undefined) ?? []);
}

/** Makes a legacy declaration known to the standard decorators of subclasses, which cannot see their class. */
export function noteForSubclasses(target: object, member: Member): void {
  if (!Object.hasOwn(target, METADATA)) {
    const value: unknown = Object.create((Reflect.get(target, METADATA) as object | undefined) ?? null);
    Object.defineProperty(target, METADATA, { value, configurable: true, writable: true });
  }
  membersNotedOn(ownValue(target, METADATA) as object).push(member);
}

function recordedMembers(holder: object): Member[] {
  return (Reflect.getOwnMetadata(MEMBERS, holder) as Member[] | undefined) ?? [];
}

export function recordMember(holder: object, member: Member): void {
  member.holder = holder;
  Reflect.defineMetadata(MEMBERS, [...recordedMembers(holder), member], holder);
}

/** Moves the declarations of standard decorators into reflect-metadata, now that their class is known. */
export function settle(target: { readonly prototype: object }, metadata = ownValue(target, METADATA)): void {
  const noted = metadata ? (ownValue(metadata, MEMBERS) as Member[] | undefined) : undefined;
  for (const member of noted ?? []) {
    if (member.holder !== undefined) continue;
    // A class decorator may have put a subclass in place of the class that has the member.
    const start = member.static ? target : target.prototype;
    recordMember(ownerOf(start, member.key) ?? start, member);
    member.wrapping?.reset();
  }
}

export function settleAll(target: unknown): void {
  for (const link of chainOf(typeof target === 'function' ? target : null)) settle(link as Class);
}

export function membersOf(holder: object): Member[] {
  const target = typeof holder === 'function' ? holder : ownValue(holder, 'constructor');
  if (typeof target === 'function') settle(target);
  return recordedMembers(holder);
}

export function memberOf(holder: object, id: MemberId): Member | undefined {
  return membersOf(holder).find((member) => sameMember(member, id));
}

export function classRecordOf(prototype: object): ClassRecord | undefined {
  return Reflect.getOwnMetadata(CLASS, prototype) as ClassRecord | undefined;
}

export function recordClass(prototype: object, record: ClassRecord): ClassRecord {
  Reflect.defineMetadata(CLASS, record, prototype);
  return record;
}

/** Moves the records of a class, or of its prototype, to the one that replaces it. */
export function handOver(from: object, to: object): void {
  for (const member of recordedMembers(from)) member.holder = to;
  for (const key of [MEMBERS, CLASS]) {
    Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, from), to);
    Reflect.deleteMetadata(key, from);
  }
  Reflect.defineMetadata(SUCCESSOR, to, from);
}

export function successorOf(prototype: object): object | undefined {
  return Reflect.getOwnMetadata(SUCCESSOR, prototype) as object | undefined;
}

export function functionMemberOf(fn: object): Member | undefined {
  // Other wrappers copy a function's metadata to themselves, and are not that function.
  const member = Reflect.getOwnMetadata(FUNCTION, fn) as Member | undefined;
  return member?.wrapping?.wrapper === fn ? member : undefined;
}

export function recordFunction(wrapper: object, member: Member): void {
  Reflect.defineMetadata(FUNCTION, member, wrapper);
}
