// The order of checks around a body.
import { eventually, now, type Flow } from '../flow';
import type { Clauses } from './clauses';
import type { Instance } from './instance';
import { Violation, type Call, type Scope, type World } from './world';

type Kind = 'sync' | 'async' | 'promise';
type Steps = Generator<number, unknown>;

/**
 * A failed assertion is the implementation's fault once it escapes a contracted body. A call that began with the
 * checks off may have been passed straight to its body, so nothing is promised there.
 */
export function escaping(error: unknown, checked = true) {
  if (error instanceof Violation && error.condition?.kind === 'assertion' && error.blame !== 'implementation') {
    error.blame = checked ? 'implementation' : 'either';
  }
  return error;
}

export class CheckedCall {
  constructor(
    private readonly world: World,
    private readonly instance: Instance,
    private readonly call: Call,
    private readonly clauses: Clauses,
    private readonly scope: Scope,
    private readonly body: () => unknown,
    /** Names the wrapper, which objects of several classes may share. */
    private readonly wrapper: string,
  ) {}

  sync() {
    return now(this.whole('sync'));
  }

  async() {
    return eventually(this.whole('async'));
  }

  /** The method is not async, so what comes before its body is synchronous. */
  promise() {
    now(this.before());
    return eventually(this.rest('promise'));
  }

  /** Making the generator is a call, and so is each step. `ensures` is about the values that it yields. */
  generator() {
    now(this.before());
    const steps = now(this.around(this.body, 'sync')) as Steps;
    const assertedAtFirst = this.clauses.asserts;
    let ended = false;
    const turn = (method: 'next' | 'return') => () => {
      if (ended) return steps[method](undefined);
      ended = true;
      this.clauses.asserts = assertedAtFirst && this.world.asserts(this.scope);
      try {
        this.enter();
        now(this.clauses.invariants('caller'));
        const step = now(this.around(() => steps[method](undefined), 'sync')) as IteratorResult<number>;
        if (!step.done) now(this.clauses.ensures(step.value));
        ended = step.done === true;
        return step;
      } catch (error) {
        this.close(steps);
        throw error;
      }
    };
    const iterator = { next: turn('next'), return: turn('return'), [Symbol.iterator]: () => iterator };
    return iterator;
  }

  private close(steps: Steps) {
    this.call.failed = true;
    this.call.live = true;
    try {
      steps.return(undefined);
    } catch {
      // The error that ended the iteration wins.
    }
    this.call.live = false;
  }

  private *whole(kind: 'sync' | 'async'): Flow {
    yield* this.before();
    if (this.clauses.waited && this.instance.isContested) this.enter();
    return yield* this.rest(kind);
  }

  private get isOuter() {
    return this.clauses.asserts && !this.call.unseen && this.instance.isOutside(this.scope);
  }

  private enter() {
    if (!this.call.unseen) this.instance.beginWork(this.scope);
    if (this.isOuter) this.instance.checkOnEntry(this.scope);
  }

  private *before(): Flow<void> {
    this.enter();
    yield* this.clauses.requires();
    yield* this.clauses.invariants('caller');
    this.clauses.old();
  }

  private *rest(kind: Kind): Flow {
    const result = yield* this.around(this.body, kind);
    yield* this.clauses.ensures(result);
    return result;
  }

  /** Only the first promise of a wrapper comes as a surprise. */
  private notePromise(followed: boolean) {
    const { world, instance, call, scope } = this;
    call.promised = true;
    if (call.unseen || !instance.options.declared) return;
    world.reach(followed ? 'a later promise is followed' : 'a first promise is untraceable');
    call.untraceable = !followed;
    world.returnsPromises.add(this.wrapper);
    instance.running.set(call, scope);
    instance.defer(scope);
  }

  /** The body, and the checks that follow it whether it returns or throws. */
  private *around(body: () => unknown, kind: Kind): Flow {
    const { instance, call, clauses, scope } = this;
    let result, error;
    const followed = kind === 'async' || (kind === 'promise' && this.world.returnsPromises.has(this.wrapper));
    call.live = true;
    call.deferred = false;
    try {
      if (followed && !call.unseen) instance.running.set(call, scope);
      result = body();
      if (kind === 'promise') this.notePromise(followed);
      if (kind !== 'sync') result = yield result as Promise<unknown>;
    } catch (thrown) {
      error = escaping(thrown, clauses.asserts);
    }
    call.live = false;
    instance.running.delete(call);

    const deferred = kind === 'sync' && call.deferred;
    if (this.isOuter && deferred) this.world.reach('a call leaves its check to a promise');
    if (this.isOuter && !deferred) instance.checkOnExit(call.name, kind !== 'sync', scope, error);
    yield* clauses.invariants('implementation', error);
    if (error === undefined) return result;
    clauses.throws(error);
    throw error;
  }
}
