import { tagOf } from '#values/kinds';
import type { Callable, Class } from '../types/callable';
import type { Condition } from './condition';
import { isStub, loweredFlavor } from './lowered';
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

export const CONSTRUCTOR = { key: 'constructor', kind: 'constructor', static: false } as const;

const FLAVORS: Readonly<Record<string, Flavor>> = {
  AsyncFunction: 'async',
  GeneratorFunction: 'generator',
  AsyncGeneratorFunction: 'async generator',
};

export function flavorOf(fn: unknown, id: MemberId & { readonly private?: boolean }): Flavor {
  if (id.kind === 'constructor') return 'sync';
  // Of anything but a public method, Babel leaves the same stub for an async generator.
  const stub = id.kind === 'method' && !id.private && isStub(fn);
  const lowered = id.kind === 'method' || id.kind === 'function' ? loweredFlavor(fn) : undefined;
  return FLAVORS[tagOf(fn)] ?? (stub ? 'async' : lowered) ?? 'sync';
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
    rule: undefined,
    wrapping: undefined,
  };
}

/** Whether a call of the member is a moment at which its object must be sound. */
export function isBoundary({ key, kind, static: isStatic }: MemberId): boolean {
  // These stay usable on a broken object, so that it can be inspected.
  const inspects = key === 'toString' || key === 'toJSON' || key === Symbol.for('nodejs.util.inspect.custom');
  return !isStatic && (kind === 'method' || kind === 'setter') && !inspects;
}

export function sameMember(a: MemberId, b: MemberId): boolean {
  return a.key === b.key && a.kind === b.kind && a.static === b.static;
}
