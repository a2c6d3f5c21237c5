// The order of checks around a body.
import { eventually, now, type Flow } from '../flow';
import type { Clauses } from './clauses';
import type { Instance } from './instance';
import { suspending } from './stretches';
import { Transaction } from './transaction';
import { USAGE_ERROR, Violation, within, type Call, type Scope, type World } from './world';

type Kind = 'sync' | 'async' | 'promise';
type Steps = Generator<number, unknown>;
type Body = (scope: Scope) => unknown;

/** One run of the body, with the checks after it. */
interface Attempt {
  readonly number: number;
  /** Work that an earlier attempt has left behind is no part of this one. */
  readonly call: Call;
  readonly transaction?: Transaction;
  /** An attempt is undone and rescued only once. */
  recovered?: boolean;
  undone?: boolean;
  result?: unknown;
}

const RETRY = Symbol('retry');

/** The first error goes to the end of the second one's causes. An error that is thrown again loses the cause it got. */
function withCause(world: World, thrown: unknown, first: unknown) {
  let last = thrown as { cause?: unknown };
  while (last !== first && last.cause !== undefined && !world.thrownByRescue.has(last))
    last = last.cause as typeof last;
  if (last === first || typeof last !== 'object') return thrown;
  if (world.thrownByRescue.has(last)) world.reach('an error is thrown twice by a rescue');
  last.cause = world.thrownByRescue.has(last) ? undefined : first;
  world.thrownByRescue.add(last);
  return thrown;
}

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
  private attempt?: Attempt;
  /** That of the attempt, and then the one that looks out for other code during its rescue. */
  private transaction?: Transaction;
  /** Whether the check on entry has just passed. */
  private sound = false;
  private iterates = false;

  constructor(
    private readonly world: World,
    private readonly instance: Instance,
    private readonly call: Call,
    private readonly clauses: Clauses,
    private readonly scope: Scope,
    private readonly body: Body,
    /** Names the wrapper, which objects of several classes may share. */
    private readonly wrapper: string,
  ) {}

  sync() {
    return now(this.whole('sync'));
  }

  async() {
    return this.eventually(this.whole('async'));
  }

  /** The method is not async, so what comes before its body is synchronous. */
  promise() {
    now(this.before());
    return this.eventually(this.rest('promise'));
  }

  /** Making the generator is a call, and so is each step. `ensures` is about the values that it yields. */
  generator(goesUnseen: () => boolean) {
    now(this.before());
    this.iterates = true;
    const steps = now(this.attempts(this.body, 'sync')) as Steps;
    const assertedAtFirst = this.clauses.asserts;
    let ended = false;
    const turn = (method: 'next' | 'return') => () => {
      if (ended) return steps[method](undefined);
      ended = true;
      this.attempt = undefined;
      this.call.unseen &&= goesUnseen();
      this.clauses.asserts = assertedAtFirst && this.world.asserts(this.scope);
      try {
        this.enter();
        now(this.clauses.invariants('caller'));
        let step!: IteratorResult<number>;
        const body = () => (step = steps[method](undefined)).value;
        now(this.attempts(body, 'sync', () => !step.done));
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

  private eventually(flow: Flow) {
    const { world, instance, call, scope } = this;
    const suspended = suspending(world, scope, flow, () => this.transaction);
    return call.exempt || call.unseen ? eventually(suspended) : instance.queue.run(scope, suspended);
  }

  /** The clean-up after a step that was undone is undone too. */
  private close(steps: Steps) {
    const transaction = this.attempt?.undone
      ? new Transaction(this.world, this.instance, this.call, this.scope)
      : undefined;
    this.call.failed = true;
    this.call.live = true;
    try {
      steps.return(undefined);
    } catch {
      // The error that ended the iteration wins.
    }
    this.call.live = false;
    transaction?.undo();
  }

  private *whole(kind: 'sync' | 'async'): Flow {
    yield* this.before();
    if (this.clauses.waited && this.instance.isContested && !this.call.exempt) this.enter();
    if (this.clauses.waited) this.sound = false;
    return yield* this.rest(kind);
  }

  private get isOuter() {
    return this.clauses.asserts && !this.call.unseen && this.instance.isOutside(this.scope);
  }

  private enter() {
    this.sound = false;
    if (!this.call.unseen) this.instance.beginWork(this.scope);
    if (!this.isOuter) return;
    if (!this.call.exempt) return void (this.sound = this.instance.checkOnEntry(this.scope));
    if (this.instance.culprit) this.world.reach('a method in except runs on a suspect object');
    this.instance.presume(`by ${this.call.name} or from outside`);
  }

  private *before(): Flow<void> {
    this.enter();
    yield* this.clauses.requires();
    yield* this.clauses.invariants('caller');
    this.clauses.old();
  }

  private rest(kind: Kind): Flow {
    return this.attempts(this.body, kind, () => true);
  }

  private *attempts(body: Body, kind: Kind, hasResult = () => false): Flow {
    try {
      return yield* this.retrying(body, kind, hasResult);
    } catch (error) {
      this.attempt?.transaction?.report(error);
      throw error;
    }
  }

  /** An inner call is undone by itself only for its rescue. */
  private beginTransaction(call: Call) {
    const { world, instance, clauses, scope, sound } = this;
    this.sound = false;
    if (call.unseen || call.exempt || scope.quiet || !instance.rollsBack) return undefined;
    if (instance.isSurelyInner(scope) && !clauses.hasRescue) return undefined;
    return new Transaction(world, instance, call, scope, clauses.asserts ? instance.rulesThatHold(scope, sound) : []);
  }

  private *retrying(body: Body, kind: Kind, hasResult: () => boolean): Flow {
    const { clauses } = this;
    this.call.deferred = false;
    for (let number = 1; ; number++) {
      if (number > 1 && kind === 'sync' && this.call.deferred)
        this.world.stage.undecided ??= 'an exit check left by an earlier attempt';
      const call = number === 1 ? this.call : { ...this.call, untraceable: false };
      const transaction = (this.transaction = this.beginTransaction(call));
      const attempt: Attempt = (this.attempt = { number, call, transaction });
      try {
        // By its second attempt, a method is known to return a promise.
        const result = yield* this.around(attempt, body, kind === 'promise' && number > 1 ? 'async' : kind);
        if (result === RETRY) continue;
        if (hasResult()) yield* clauses.ensures(result);
        return result;
      } catch (error) {
        if (attempt.recovered || !(yield* this.recover(attempt, error, kind))) throw error;
      } finally {
        transaction?.end();
      }
    }
  }

  /** The rollback, and then the rescue as a part of the call. Says whether the body is to run again. */
  private *recover(attempt: Attempt, error: unknown, kind: Kind): Flow<boolean> {
    const { world, instance, clauses, scope } = this;
    attempt.recovered = true;
    attempt.undone = attempt.transaction?.undo();
    if (!clauses.hasRescue) return false;

    const call = { ...this.call, live: true, untraceable: false };
    const watched = !call.unseen && instance.options.declared;
    if (watched) instance.presume(`by ${call.name} or its rescue`);
    const looksOut = attempt.undone && kind !== 'sync' && clauses.hasOld;
    const lookout = (this.transaction = looksOut ? new Transaction(world, instance, call, scope) : undefined);
    instance.begin(call, scope, watched && kind !== 'sync');
    if (attempt.undone) world.reach('a rescue follows a rollback');
    let answer;
    try {
      const failure = { error, result: attempt.result, attempt: attempt.number, rolledBack: attempt.undone };
      answer = clauses.rescue(failure, within(scope, call));
      if (answer instanceof Promise) {
        world.stretches.expectCallback(within(scope, call), world.stretches.authors);
        answer = yield answer;
      }
    } catch (thrown) {
      world.reach('a rescue throws');
      throw withCause(world, escaping(thrown, clauses.asserts), error);
    } finally {
      call.live = false;
      instance.running.delete(call);
      lookout?.end();
      this.call.deferred ||= call.deferred;
    }
    if (answer !== 'retry') return false;
    if (this.iterates) throw USAGE_ERROR;
    if (attempt.undone === false) {
      world.reach('a retry is refused');
      return false;
    }
    if (watched && !instance.culprit?.uncertain) instance.culprit = undefined;
    if (clauses.hasOld && (attempt.transaction?.disturbed || lookout?.disturbed)) {
      world.reach('a retry gets a fresh old');
      clauses.old();
    }
    return true;
  }

  /** Only the first promise of a wrapper comes as a surprise. A method in `except` is always followed. */
  private notePromise(followed: boolean) {
    const { world, instance, call, clauses, scope } = this;
    call.promised = true;
    if (call.unseen || !instance.options.declared) return;
    if (call.exempt) return clauses.isEmpty ? undefined : instance.defer(scope);
    world.reach(followed ? 'a later promise is followed' : 'a first promise is untraceable');
    call.untraceable = !followed;
    world.returnsPromises.add(this.wrapper);
    instance.running.set(call, scope);
    instance.defer(scope);
  }

  /** The body, and the checks that follow it whether it returns or throws. They see a body that threw mended. */
  private *around(attempt: Attempt, body: Body, kind: Kind): Flow {
    const { instance, clauses, scope } = this;
    const { call } = attempt;
    let result, error;
    const known = kind === 'promise' && this.world.returnsPromises.has(this.wrapper);
    const followed = kind === 'async' || known || call.exempt === true;
    // The caller gets the method's own promise, with the blame in its rejection untouched.
    const handedOn = call.exempt && kind !== 'sync' && !clauses.followsBody;
    call.live = true;
    try {
      instance.begin(call, scope, followed);
      result = body(within(scope, call));
      if (kind === 'promise') this.notePromise(followed);
      if (kind !== 'sync') result = yield result as Promise<unknown>;
      attempt.result = result;
    } catch (thrown) {
      error = escaping(thrown, clauses.asserts && !handedOn);
    }
    call.live = false;
    instance.running.delete(call);
    this.call.deferred ||= call.deferred;
    if (error !== undefined && (yield* this.recover(attempt, error, kind))) return RETRY;

    const deferred = kind === 'sync' && this.call.deferred;
    const checked = this.isOuter && !call.exempt;
    if (checked && deferred) this.world.reach('a call leaves its check to a promise');
    if (checked && !deferred) instance.checkOnExit(call.name, kind !== 'sync', scope, error);
    yield* clauses.invariants('implementation', error);
    if (error === undefined) return result;
    clauses.throws(error);
    throw error;
  }
}
