import { evaluate, HOT, toolHooks } from '#platform';
import { isObject, isRecord } from '#values/kinds';
import { readers } from '../../base/stand-ins';
import type { Callable, Class } from '../../base/types/callable';
import { startCall } from '../../engine/call';
import type { Program } from '../../engine/frame';
import { compile } from '../../engine/program';
import { Specializer } from '../../fast-path/specializer';
import { classPlanOf } from '../../model/class-plan';
import { isWatched } from '../../model/class-rules';
import { isBoundary, isReader, type Member, type Wrapping } from '../../model/member';
import { planMember } from '../../model/member-plan';
import { settleAll } from '../../model/member-records';
import { refuseHiddenMethods } from '../../model/misuse/hidden-methods';
import { wrapReader } from './reader';

function plainEntry(wrapped: WrappedMember): Callable {
  // A method, so that like the original it has no prototype and cannot be constructed.
  return {
    entry(this: unknown, ...args: unknown[]): unknown {
      return wrapped.call(this, args);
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
export class WrappedMember implements Wrapping {
  readonly wrapper: Callable;
  /** What a generated wrapper calls: the newest fast path, which falls back on the older ones and then on `call`. */
  run: Callable;
  readonly plain = plainEntry(this);
  private readonly generated: boolean;
  private program: Program | undefined;
  private specializer: Specializer | undefined;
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
    this.run = this.plain;
    const original = member.kind === 'constructor' ? (member.original as Class) : undefined;
    // The same as `plainSubclass` and `plainEntry`, as code of the member's own.
    const generated = original
      ? evaluate<Callable>(
          'return class extends original{constructor(){return wrapped.run.apply(new.target,arguments)}}',
          { wrapped: this, original },
        )
      : evaluate<Callable>('return{entry(){return wrapped.run.apply(this,arguments)}}.entry', { wrapped: this });
    this.wrapper = generated ?? (original ? plainSubclass(this.plain, original) : this.plain);
    this.generated = generated !== undefined;
  }

  reset(): void {
    this.program = undefined;
    this.slowDown();
  }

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
    if (this.specializer !== undefined && ++this.slowCalls >= HOT) {
      this.slowCalls = 0;
      const faster = this.specializer.specialize(receiver, args.length);
      if (faster !== undefined) return (this.run = faster).apply(receiver, args);
    }
    return startCall(program, this.body, receiver, args, this.wrapper);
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
    const program = compile(planMember(member), watched && isBoundary(member));
    // A bundler that sees the first test fail drops the fast path.
    if (HOT > 0 && this.generated)
      this.specializer = new Specializer({ program, body: this.body, top: this.wrapper }, this.plain);
    return program;
  }
}
