// Where the declarations for members are kept: in reflect-metadata, and until their class is known, in `context.metadata`.
import { chainOf, ownerOf } from '#values/classes';
import { isObject } from '#values/kinds';
import { MEMBERS } from '../base/keys';
import type { Callable, Class } from '../base/types/callable';
import { createMember, sameMember, type Member, type MemberId } from './member';
import { moveMetadata, readMetadata, writeMetadata } from './metadata';

const symbols = Symbol as { metadata?: symbol };
// Compilers hand `context.metadata` to standard decorators only where this symbol exists.
symbols.metadata ??= Symbol.for('Symbol.metadata');

function ownValue(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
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
  const key = symbols.metadata!;
  if (!Object.hasOwn(target, key)) {
    const value: unknown = Object.create((Reflect.get(target, key) as object | undefined) ?? null);
    Object.defineProperty(target, key, { value, configurable: true, writable: true });
  }
  membersNotedOn(ownValue(target, key) as object).push(member);
}

function recordedMembers(holder: object): Member[] {
  return (readMetadata(MEMBERS, holder) as Member[] | undefined) ?? [];
}

export function recordMember(holder: object, member: Member): void {
  member.holder = holder;
  writeMetadata(MEMBERS, [...recordedMembers(holder), member], holder);
}

/** A polyfill may have replaced `Symbol.metadata` since the class was defined, so its key is not known. */
function metadataOf(target: object): unknown {
  return Object.getOwnPropertySymbols(target)
    .map((key) => ownValue(target, key))
    .find((value) => isObject(value) && Object.hasOwn(value, MEMBERS));
}

/** Moves the declarations of standard decorators into reflect-metadata, now that their class is known. */
export function settle(target: { readonly prototype: object }, metadata = metadataOf(target)): void {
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

/** The record of a member on `holder`, made on first use. */
export function ensureMember(holder: object, id: MemberId, original: Callable | Class): Member {
  if (memberOf(holder, id) === undefined) recordMember(holder, createMember(id, original));
  return memberOf(holder, id)!;
}

export function moveMembers(from: object, to: object): void {
  for (const member of recordedMembers(from)) member.holder = to;
  moveMetadata(MEMBERS, from, to);
}
