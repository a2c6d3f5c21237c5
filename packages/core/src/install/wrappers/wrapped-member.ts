import { evaluate, GENERATES_CODE, toolHooks } from '#platform';
import { isObject, isRecord } from '#values/kinds';
import { methodOf } from '../../base/method';
import { readers } from '../../base/stand-ins';
import type { Callable, Class } from '../../base/types/callable';
import { startCall } from '../../engine/call';
import type { Program } from '../../engine/frame';
import { compile } from '../../engine/program';
import { HOT } from '../../fast-path/hot';
import { loopOver, type Loop } from '../../fast-path/loop';
import { generate } from '../../fast-path/source';
import { Specializer } from '../../fast-path/specializer';
import { classPlanOf } from '../../model/class-plan';
import { isWatched } from '../../model/class-rules';
import { isBoundary, isReader, type Member, type Wrapping } from '../../model/member';
import { planMember } from '../../model/member-plan';
import { settleAll } from '../../model/member-records';
import { refuseHiddenMethods } from '../../model/misuse/hidden-methods';
import { wrapReader } from './reader';

/** The same as `methodOf`, with one frame fewer. */
function plainEntry(wrapped: WrappedMember): Callable {
  return class {
    static entry(this: unknown, ...args: unknown[]): unknown {
      return wrapped.loop === undefined ? wrapped.call(this, args) : wrapped.loop(this, args);
    }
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

/** V8 inlines the fast path only from a call site that has never seen the engine. */
const dispatch = (receiver: string): string =>
  `const{fast}=wrapped;return fast===undefined?wrapped.plain.apply(${receiver},arguments):fast.apply(${receiver},arguments)`;

/** The wrapper of one function, and what it runs. */
export class WrappedMember implements Wrapping {
  readonly wrapper: Callable;
  /** Once the member is hot, a generated wrapper calls `fast`, and any other calls `loop`. */
  fast: Callable | undefined = undefined;
  loop: Loop | undefined = undefined;
  /** Leads from a generated wrapper to the engine. */
  readonly plain = methodOf(this.call.bind(this));
  private program: Program | undefined;
  private readonly generated: boolean;
  private paths: Specializer<Callable> | undefined;
  private loops: Specializer<Loop> | undefined;
  /** How many calls have taken the engine since a fast path was last asked for. */
  private slowCalls = 0;
  private watched = false;
  private receiverInspected = false;
  private retired = false;

  constructor(
    readonly member: Member,
    public body: Callable,
  ) {
    member.wrapping = this;
    const original = member.kind === 'constructor' ? (member.original as Class) : undefined;
    // The same as `plainSubclass` and `plainEntry`, as code of the member's own.
    const generated = evaluate<Callable>(
      original
        ? `return class extends original{constructor(){${dispatch('new.target')}}}`
        : `return{entry(){${dispatch('this')}}}.entry`,
      { wrapped: this, original },
    );
    this.wrapper = generated ?? (original ? plainSubclass(plainEntry(this), original) : plainEntry(this));
    this.generated = generated !== undefined;
  }

  reset(): void {
    this.program = undefined;
    this.slowDown();
  }

  slowDown(): void {
    this.paths = this.loops = this.fast = this.loop = undefined;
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
    const outlive =
      this.member.kind === 'constructor' &&
      // Planning binds a subclass that is new to us, and so finds its spies.
      toolHooks()?.outliveSpies(classPlanOf((receiver as Class).prototype).prototype);
    const program = (this.program ??= this.compile(receiver));
    if (!this.receiverInspected) {
      try {
        this.inspectReceiver(receiver);
      } catch (error) {
        if (program.plan.flavor === 'async') return Promise.reject(error);
        throw error;
      }
    }
    if (outlive) return outlive(startCall(program, this.body, receiver, args, this.wrapper) as object);
    if (++this.slowCalls >= HOT) {
      this.slowCalls = 0;
      if (this.specialize(program, receiver, args.length))
        return this.loop ? this.loop(receiver, args) : this.fast!.apply(receiver, args);
    }
    return startCall(program, this.body, receiver, args, this.wrapper);
  }

  /** Makes a fast path for a call like this one, and says whether it has. */
  private specialize(program: Program, receiver: unknown, arity: number): boolean {
    const member = { program, body: this.body, top: this.wrapper };
    // A bundler that sees the first test fail drops the code generator.
    if (GENERATES_CODE && this.generated) {
      this.paths ??= new Specializer(member, this.plain, generate);
      const fast = this.paths.specialize(receiver, arity);
      this.fast = fast ?? this.fast;
      return fast !== undefined;
    }
    this.loops ??= new Specializer<Loop>(member, this.call.bind(this), loopOver);
    const loop = this.loops.specialize(receiver, arity);
    this.loop = loop ?? this.loop;
    return loop !== undefined;
  }

  /** The first call is a chance to see the fields of an object whose class has no decorator. */
  private inspectReceiver(receiver: unknown): void {
    if (this.member.kind === 'method' && isRecord(receiver)) {
      refuseHiddenMethods(receiver, this.wrapper, true);
    }
    this.receiverInspected = true;
  }

  private compile(receiver: unknown): Program {
    const { member } = this;
    if (member.holder === undefined && isObject(receiver)) settleAll(member.static ? receiver : receiver.constructor);
    const watched = !member.static && (this.watched || (member.holder !== undefined && isWatched(member.holder)));
    if (watched && isReader(member) && !readers.has(this.body))
      this.body = wrapReader(member.key, this.body, this.body, this.wrapper);
    return compile(planMember(member), watched && isBoundary(member));
  }
}
