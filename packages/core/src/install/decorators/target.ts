// The only place that tells legacy decorators from standard ones.
import { classNameOf, nameOfKey } from '#values/classes';
import { isObject } from '#values/kinds';
import { misuse, type StackTop } from '../../base/errors/stack';
import type { Reject } from '../../base/errors/usage-error';
import type { Callable, Class } from '../../base/types/callable';
import { createMember, sameMember, type Member } from '../../model/member';
import { ensureMember, membersNotedOn, noteForSubclasses, settle, settleAll } from '../../model/member-records';
import { shareStatics } from './replace-class';

export const PARTS = { method: 'value', getter: 'get', setter: 'set' } as const;
export type Part = keyof typeof PARTS;

export interface ClassTarget {
  readonly kind: 'class';
  readonly value: Class;
  /** Whether the class is sure to be under definition. A legacy decorator looks just like a call with any class. */
  readonly defining: boolean;
  readonly reject: Reject;
}

export interface MemberTarget {
  readonly kind: 'member';
  readonly static: boolean;
  /** The functions that are decorated: one, or both halves of an accessor pair under legacy decorators. */
  readonly parts: Partial<Record<Part, Callable>>;
  readonly reject: Reject;
  /** The record for a part, made on first use. */
  memberFor(part: Part): Member;
  /** Runs `listener` with the class: now if it is known, or else whenever a class makes an instance. */
  withClass(listener: (target: Class, known: boolean) => void): void;
  /** Makes a guard known to subclasses whose decorators cannot see their class. */
  announce(member: Member): void;
  /** What the decorator returns to put wrappers in place. */
  replace(wrappers: Partial<Record<Part, Callable>>): unknown;
}

interface Context {
  readonly kind: string;
  readonly name: string | symbol;
  readonly static: boolean;
  readonly private: boolean;
  readonly metadata?: object;
  addInitializer(initializer: (this: object) => void): void;
}

const NOT_A_FIELD = 'a field cannot carry it. Use a method or an accessor, or put @invariant on the class.';
const settling = new WeakSet<object>();

function legacyMember(holder: object, key: string | symbol, descriptor: unknown, reject: Reject): MemberTarget {
  if (typeof descriptor === 'number') reject('a parameter cannot carry it. Put it on the method.');
  const given: PropertyDescriptor = isObject(descriptor) ? descriptor : {};
  const found = Object.entries(PARTS).filter(([, slot]) => typeof given[slot] === 'function');
  if (found.length === 0) reject(NOT_A_FIELD);
  const parts = Object.fromEntries(found.map(([part, slot]) => [part, given[slot] as Callable]));
  const isStatic = typeof holder === 'function';
  const owner = (isStatic ? holder : holder.constructor) as Class;
  return {
    kind: 'member',
    static: isStatic,
    parts,
    reject,
    memberFor: (kind) => ensureMember(holder, { key, kind, static: isStatic }, parts[kind]!),
    withClass: (listener) => listener(owner, true),
    announce: (member) => noteForSubclasses(owner, member),
    replace: (wrappers) => ({
      ...given,
      ...Object.fromEntries(Object.entries(wrappers).map(([part, wrapper]) => [PARTS[part as Part], wrapper])),
    }),
  };
}

function standardMember(value: Callable, context: Context, metadata: object, reject: Reject): MemberTarget {
  if (!Object.hasOwn(PARTS, context.kind)) reject(NOT_A_FIELD);
  const kind = context.kind as Part;
  const withClass: MemberTarget['withClass'] = (listener) =>
    context.addInitializer(function () {
      listener((context.static ? this : this.constructor) as Class, false);
    });
  return {
    kind: 'member',
    static: context.static,
    parts: { [kind]: value },
    reject,
    memberFor() {
      const id = { key: context.name, kind, static: context.static, private: context.private };
      const noted = membersNotedOn(metadata);
      if (!noted.some((member) => sameMember(member, id))) noted.push(createMember(id, value, metadata));
      return noted.find((member) => sameMember(member, id))!;
    },
    withClass,
    announce: () => undefined,
    replace(wrappers) {
      // A method learns its class from `this` at its first call. This initializer covers a first call without `this`.
      if (context.static || !settling.has(metadata)) {
        let settled = false;
        withClass((target) => {
          if (!settled) settleAll(target);
          settled = true;
        });
      }
      settling.add(metadata);
      return wrappers[kind];
    },
  };
}

export function readTarget(
  decorator: string,
  [first, second, third]: readonly unknown[],
  top: StackTop,
): ClassTarget | MemberTarget {
  const rejecting =
    (name: unknown): Reject =>
    (problem) => {
      throw misuse(`${decorator} on ${nameOfKey((name ?? 'a class') as string | symbol)}: ${problem}`, top);
    };

  if (typeof second === 'string' || typeof second === 'symbol' || typeof second === 'number') {
    const key = typeof second === 'number' ? String(second) : second;
    return legacyMember(first as object, key, third, rejecting(key));
  }
  if (isObject(second)) {
    const context = second as Context;
    const reject: Reject = rejecting(context.name);
    const { metadata } = context;
    if (!metadata)
      reject('the compiler gave no context.metadata. Use TypeScript 5.2 or later, or experimentalDecorators.');
    if (context.kind !== 'class') return standardMember(first as Callable, context, metadata, reject);
    settle(first as Class, metadata);
    // Standard static fields are defined after the decorators have run.
    context.addInitializer(function () {
      shareStatics(this);
    });
    return { kind: 'class', value: first as Class, defining: true, reject };
  }
  if (typeof first === 'function') {
    const reject = rejecting(classNameOf(first));
    if (third !== undefined) reject('a parameter cannot carry it. Put it on the class.');
    if (!isObject(first.prototype)) reject('it is not a class. Use withContract for a function.');
    return { kind: 'class', value: first as Class, defining: false, reject };
  }
  return rejecting((first as { key?: unknown } | undefined)?.key)(
    'the compiler used an obsolete form of decorators. Switch "experimentalDecorators" on in tsconfig.json.',
  );
}
