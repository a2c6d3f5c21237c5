// Wraps the members that carry no decorator, but must still honour the invariants or an ancestor's contract.
import { evaluate, toolHooks } from '#platform';
import { chainOf, classNameOf, ownerOf, qualifiedName } from '#values/classes';
import { ContractUsageError } from '../../base/errors/usage-error';
import { STATE } from '../../base/keys';
import { methodOf } from '../../base/method';
import { readers } from '../../base/stand-ins';
import type { Callable } from '../../base/types/callable';
import { factsOf } from '../../facts/facts';
import { classRecordOf } from '../../model/class-records';
import { isWatched } from '../../model/class-rules';
import { isKept } from '../../model/erasure';
import { wrappedMembers } from '../../model/function-records';
import { levelsAt } from '../../model/levels';
import { CONSTRUCTOR, isReader, type MemberId } from '../../model/member';
import { ensureMember, memberOf } from '../../model/member-records';
import { wrapReader } from '../wrappers/reader';
import { wrap } from '../wrappers/wrap';
import { PARTS, type Part } from './target';

/**
 * Looks the method up on each call, so that a spy or a patch on the ancestor still takes effect.
 * While it is still the one that was `found`, `body` runs in its place.
 */
function forwarder(owner: object, { key, kind }: MemberId, found: Callable, body = found): Callable {
  if (kind !== 'method') return found;
  return (
    evaluate<Callable>('return function(){const now=owner[key];return(now===found?body:now).apply(this,arguments)}', {
      owner,
      key,
      found,
      body,
    }) ??
    methodOf((self, args) => {
      const now = Reflect.get(owner, key) as Callable;
      return Reflect.apply(now === found ? body : now, self, args);
    })
  );
}

/** A copy of an ancestor's member stays configurable, since each half of an accessor pair is wrapped by itself. */
function putInPlace(
  prototype: object,
  owner: object,
  { key, kind }: MemberId & { kind: Part },
  wrapper: Callable,
): void {
  const descriptor = Object.getOwnPropertyDescriptor(owner, key)!;
  const configurable = owner !== prototype || descriptor.configurable;
  Object.defineProperty(prototype, key, { ...descriptor, configurable, [PARTS[kind]]: wrapper });
}

function isLocked(prototype: object, key: string | symbol): boolean {
  const own = Object.getOwnPropertyDescriptor(prototype, key);
  return own === undefined ? !Object.isExtensible(prototype) : !own.configurable && !own.writable;
}

/**
 * Wraps a member as `prototype` sees it. An ancestor that defines it is never changed.
 * With `takeOver`, the new wrapper does the work of that ancestor's wrapper, which would check all again.
 */
export function wrapOn(
  prototype: object,
  owner: object,
  id: MemberId & { readonly kind: Part },
  takeOver = false,
): void {
  if (isLocked(prototype, id.key)) {
    const name = classNameOf(prototype);
    throw new ContractUsageError(
      `${qualifiedName(name, id.key)} cannot be checked, because it is locked. ` +
        `Leave the prototype of ${name} unlocked, or use a subclass with a bare @invariant().`,
    );
  }
  const visible = Object.getOwnPropertyDescriptor(owner, id.key)![PARTS[id.kind]] as Callable;
  const taken = takeOver ? wrappedMembers.get(visible) : undefined;
  const member = ensureMember(prototype, id, taken?.original ?? visible);
  member.inherited = taken?.inherited ?? owner !== prototype;
  if (taken) member.takesOver = true;
  const wrapper = wrap(
    member,
    visible,
    owner === prototype ? visible : forwarder(owner, id, visible, taken?.wrapping!.body),
    taken?.flavor,
  );
  putInPlace(prototype, owner, id, wrapper);
  if (owner !== prototype || id.kind !== 'method') return;
  const spied = toolHooks()?.noteSpy(prototype, id.key, visible, () => {
    member.original = Reflect.get(prototype, id.key) as Callable;
    wrapOn(prototype, prototype, id);
  });
  if (!spied) return;
  // The fast path of a constructor would not look whether the spy is gone.
  for (const link of chainOf(prototype)) memberOf(link, CONSTRUCTOR)?.wrapping?.reset();
}

function isWrapped(owner: object, id: MemberId, visible: unknown): boolean {
  // Half of an accessor pair may have been copied down beside a wrapper for the other half.
  return chainOf(owner).some((link) => {
    const wrapping = memberOf(link, id)?.wrapping;
    return wrapping !== undefined && (link === owner || wrapping.wrapper === visible);
  });
}

/** A reader gets no member record: it is no call that a contract, an observer or a generated test is about. */
function bindReader(prototype: object, owner: object, id: MemberId & { readonly kind: Part }, visible: Callable): void {
  if (readers.has(visible) || factsOf(visible).isNative || isLocked(prototype, id.key)) return;
  const wrapper = wrapReader(id.key, visible, owner === prototype ? visible : forwarder(owner, id, visible));
  putInPlace(prototype, owner, id, wrapper);
}

/**
 * Node's streams compare these methods with their own, and take any other function for an override. A transform then
 * flushes twice, and a file is never opened. The methods change nothing by themselves, so they need no wrapper.
 */
function isStreamDefault(owner: object, key: string | symbol): boolean {
  // Both are told by the members beside them, since `readable-stream` is a copy of Node's code.
  const beside = key === '_final' ? ['_transform', '_write', '_read'] : key === 'open' && ['_construct', 'pending'];
  return (
    beside !== false && beside.every((name) => Object.hasOwn(owner, name)) && !factsOf(owner.constructor).hasClassSyntax
  );
}

/** `hasHeir` says that a class further down will wrap what is locked in this one. */
function bindOne(prototype: object, hasHeir: boolean): void {
  const watched = isWatched(prototype);
  for (const key of new Set(chainOf(prototype).flatMap(Reflect.ownKeys))) {
    for (const kind of key === 'constructor' ? [] : (Object.keys(PARTS) as Part[])) {
      const id = { key, kind, static: false };
      const owner = ownerOf(prototype, key)!;
      const visible: unknown = Object.getOwnPropertyDescriptor(owner, key)![PARTS[kind]];
      if (typeof visible !== 'function') continue;
      const leftToHeir = hasHeir && isLocked(prototype, key);
      const levels = levelsAt(prototype, id);
      const contracted = levels.length > 0 && isKept(levels);
      if (isWrapped(owner, id, visible)) {
        // An interface may add to a method that the class only inherits.
        if (contracted && !leftToHeir && levels.length > levelsAt(owner, id).length) wrapOn(prototype, owner, id, true);
        else if (watched) chainOf(owner).forEach((link) => memberOf(link, id)?.wrapping?.watch());
        continue;
      }
      if (leftToHeir) continue;
      if (contracted || (watched && !isReader(id) && !isStreamDefault(owner, key))) wrapOn(prototype, owner, id);
      else if (watched && isReader(id)) bindReader(prototype, owner, id, visible as Callable);
    }
  }
}

/** Binds a class, and each ancestor up to the highest that has a class decorator. */
export function bind(prototype: object, toBeReplaced = false): void {
  // After Object.create(instance) an instance is a prototype, but its fields are no members.
  const chain = chainOf(prototype)
    .filter((link) => !Object.hasOwn(link, STATE))
    .reverse();
  const highest = chain.findIndex((link) => classRecordOf(link) !== undefined);
  for (const link of chain.slice(highest)) bindOne(link, toBeReplaced || link !== prototype);
}
