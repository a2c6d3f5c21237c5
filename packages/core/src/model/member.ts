import { INSPECT } from '#values/classes';
import { tagOf } from '#values/kinds';
import type { Callable, Class } from '../base/types/callable';
import { factsOf } from '../facts/facts';
import type { Condition } from './condition';
import type { Declaration } from './options';

type MemberKind = 'method' | 'getter' | 'setter' | 'constructor' | 'function';

export type Flavor = 'sync' | 'async' | 'generator' | 'async generator';

export interface MemberId {
  readonly key: string | symbol;
  readonly kind: MemberKind;
  readonly static: boolean;
}

/** The wrapper that stands in a member's place. */
export interface Wrapping {
  readonly wrapper: Callable;
  readonly body: Callable;
  /** Forgets the plan, because a declaration has changed. */
  reset(): void;
  /** Drops the fast paths, because a call has shown that they do not fit. */
  slowDown(): void;
  /** From now on the receiver may be an object with invariants. */
  watch(): void;
  /** Lets calls pass: another wrapper, further out, has taken over. */
  retire(): void;
}

/** What one class declares for one member. Other copies of the package read it, so its field names stay. */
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
  /** Whether a method that is not async has returned a promise. Its later calls are followed across `await`. */
  returnsPromises: boolean;
  /** Whether the method comes from an ancestor without invariants, such as the base class of an ORM. */
  inherited: boolean;
  /** Whether it only stands for a method of an interface. */
  fromInterface?: true;
  /** Whether it runs the body of an ancestor's method, in place of that ancestor's wrapper. */
  takesOver?: true;
  /** Set for a getter with `@invariant()`. */
  rule: Condition | undefined;
  wrapping: Wrapping | undefined;
}

export const CONSTRUCTOR = { key: 'constructor', kind: 'constructor', static: false } as const;

const FLAVORS: Readonly<Record<string, Flavor>> = {
  AsyncFunction: 'async',
  GeneratorFunction: 'generator',
  AsyncGeneratorFunction: 'async generator',
};

export function flavorOf(fn: object, id: MemberId & { readonly private?: boolean }): Flavor {
  if (id.kind === 'constructor') return 'sync';
  const native = FLAVORS[tagOf(fn)];
  if (native !== undefined || id.kind === 'getter' || id.kind === 'setter') return native ?? 'sync';
  const lowered = factsOf(fn).loweredFrom ?? 'sync';
  // Of anything but a public method, Babel leaves the same stub for an async generator.
  return lowered !== 'stub' ? lowered : id.kind === 'method' && !id.private ? 'async' : 'sync';
}

export function createMember(
  id: MemberId & { readonly private?: boolean },
  original: Callable | Class,
  metadata?: object,
): Member {
  return {
    key: id.key,
    kind: id.kind,
    static: id.static,
    private: id.private ?? false,
    holder: undefined,
    metadata,
    declarations: [],
    original,
    flavor: flavorOf(original, id),
    returnsPromises: id.kind === 'method' && factsOf(original).returnsNewPromise,
    inherited: false,
    rule: undefined,
    wrapping: undefined,
  };
}

/** The member's later calls are followed across `await` from their start, which only the engine can do. */
export function noteReturnsPromises(member: Member): void {
  member.returnsPromises = true;
  member.wrapping?.slowDown();
}

/** Getters and the methods that print an object stay usable when it is broken, so that it can be inspected. */
export function isReader({ key, kind }: MemberId): boolean {
  const prints = key === 'toString' || key === 'toJSON' || key === INSPECT;
  return kind === 'getter' || (kind === 'method' && prints);
}

/** Node 20 and compilers have symbols of their own for `Symbol.dispose` and `Symbol.asyncDispose`. */
export function isDisposal({ key }: MemberId): boolean {
  return typeof key === 'symbol' && /^(Symbol|nodejs)\.(async)?dispose$/i.test(key.description!);
}

/** Whether a call of the member is a moment at which its object must be sound. */
export function isBoundary(id: MemberId): boolean {
  return !id.static && (id.kind === 'method' || id.kind === 'setter') && !isReader(id);
}

export function sameMember(a: MemberId, b: MemberId): boolean {
  return a.key === b.key && a.kind === b.kind && a.static === b.static;
}
