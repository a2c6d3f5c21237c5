import { codegen } from '#codegen';
import { isObject, isRecord } from '#values/kinds';
import { settleAll, type Member, type Wrapping } from '../declarations/records';
import { refuseHiddenMethods } from '../objects/hidden-methods';
import { isWatched } from '../plan/class-plan';
import { planMember } from '../plan/member-plan';
import type { Callable, Class } from '../types/callable';
import { startCall } from './call';
import { Frame } from './frame';
import { compile } from './program';
import { Specializer } from './specializer';
import type { Program } from './step';

/** Whether a call of the member is a moment at which its object must be sound. */
export function isBoundary({ key, kind, static: isStatic }: Pick<Member, 'key' | 'kind' | 'static'>): boolean {
  // These stay usable on a broken object, so that it can be inspected.
  const inspects = key === 'toString' || key === 'toJSON' || key === Symbol.for('nodejs.util.inspect.custom');
  return !isStatic && (kind === 'method' || kind === 'setter') && !inspects;
}

function plainEntry(site: Site): Callable {
  // A method, so that like the original it has no prototype and cannot be constructed.
  return {
    entry(this: unknown, ...args: unknown[]): unknown {
      return site.call(this, args);
    },
  }.entry;
}

/** The body of a constructor gets `new.target` as its `this`, and calls the parent constructor itself. */
function plainSubclass(run: Callable, original: Class): Callable {
  return class extends original {
    // @ts-expect-error -- A constructor that returns an object need not call super.
    constructor(...args: unknown[]) {
      return Reflect.apply(run, new.target, args) as object;
    }
  } as unknown as Callable;
}

/** The wrapper of one function, and what it runs. */
export class Site implements Wrapping {
  readonly wrapper: Callable;
  /** What a generated wrapper calls: the newest fast path, which falls back on the older ones and then on `call`. */
  run: Callable;
  private readonly plain = plainEntry(this);
  private readonly generated: boolean;
  private program: Program | undefined;
  private specializer: Specializer | undefined;
  private watched = false;
  private searched = false;
  private retired = false;

  constructor(
    readonly member: Member,
    readonly body: Callable,
  ) {
    this.run = this.plain;
    const original = member.kind === 'constructor' ? (member.original as Class) : undefined;
    const generated = original ? codegen?.subclass(this, original) : codegen?.entry(this);
    this.wrapper = generated ?? (original ? plainSubclass(this.plain, original) : this.plain);
    this.generated = generated !== undefined;
  }

  reset(): void {
    this.program = undefined;
    this.slowDown();
  }

  /** Leaves all calls to the engine. */
  slowDown(): void {
    this.specializer = undefined;
    this.run = this.plain;
  }

  watch(): void {
    if (!this.watched) this.reset();
    this.watched = true;
  }

  retire(): void {
    this.reset();
    this.retired = true;
  }

  call(receiver: unknown, args: unknown[]): unknown {
    if (this.retired) return Reflect.apply(this.body, receiver, args);
    const program = (this.program ??= this.compile(receiver));
    if (!this.searched) {
      try {
        this.search(receiver);
      } catch (error) {
        if (program.plan.flavor === 'async') return Promise.reject(error);
        throw error;
      }
    }
    const faster = this.specializer?.specialize(receiver, args.length, this.run);
    if (faster !== undefined) return (this.run = faster).apply(receiver, args);
    return startCall(new Frame(program, this.body, receiver, args, this.wrapper));
  }

  /** The first call is a chance to see the fields of an object whose class has no decorator. */
  private search(receiver: unknown): void {
    if (this.member.kind === 'method' && isRecord(receiver)) {
      refuseHiddenMethods(receiver, this.wrapper);
    }
    this.searched = true;
  }

  private compile(receiver: unknown): Program {
    const { member } = this;
    if (member.holder === undefined && isObject(receiver)) settleAll(member.static ? receiver : receiver.constructor);
    const watched = isBoundary(member) && (this.watched || (member.holder !== undefined && isWatched(member.holder)));
    const program = compile(planMember(member), watched);
    if (this.generated) this.specializer = Specializer.for(program, this);
    return program;
  }
}
