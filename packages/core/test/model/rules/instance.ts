// When an object's invariants are checked, and who is named if they fail.
import { now } from '../flow';
import type { Condition, Fields } from '../scenario';
import { History } from './history';
import { Queue } from './turns';
import { Violation, type Call, type Scope, type World } from './world';

interface Culprit {
  readonly how: string;
  readonly blame: Violation['blame'];
  /** Whether a call that was suspended at the time may be the cause. */
  readonly uncertain?: boolean;
  /** Whether no check has seen any damage, as after a rescue or a method in `except`. */
  readonly presumed?: boolean;
}

interface Broken {
  readonly condition: Condition;
  readonly error?: unknown;
  /** Whether the rule threw that error, rather than return something that is no verdict. */
  readonly threw?: boolean;
}

interface Options {
  readonly declared: boolean;
  readonly rules: Condition[];
  readonly watch: string;
  readonly lazy: boolean;
  readonly rollback: boolean;
  readonly serial: boolean;
}

const OUTSIDE: Culprit = { how: 'from outside', blame: 'caller' };
const either = (names: string[]) => [...new Set(names)].join(' or ');
const race = (names: string[]): Culprit => ({
  how: `while ${either(names)} is suspended`,
  blame: 'implementation',
  uncertain: true,
});

export class Instance {
  checking = false;
  /** The async calls whose bodies have begun and not ended, and where each was made. */
  readonly running = new Map<Call, Scope>();
  /** The list as each unfinished `mutate` would put it back. */
  readonly savedLists = new Set<number[]>();
  /** Who left the object broken, until it is next seen sound. */
  culprit?: Culprit;
  /** The getter that outside code is reading, and how it found the object at its first write or call. */
  reading?: { found?: 'sound' | 'broken'; deferred?: boolean };
  readonly history: History;
  readonly queue: Queue;

  constructor(
    private readonly world: World,
    readonly fields: Fields,
    readonly index: number,
    readonly options: Options,
  ) {
    this.history = new History(fields);
    this.queue = new Queue(world);
  }

  /** Whether another call has left the object broken, or may have. */
  get isContested() {
    return this.culprit !== undefined || this.running.size > 0;
  }

  isOutside(scope: Scope) {
    return (
      this.checking && !this.reading && !this.isWithinCall(scope) && !this.inFlight().some(([call]) => call.untraceable)
    );
  }

  get rollsBack() {
    return this.options.rollback && this.checking;
  }

  /** An untraceable call makes no other call its own. */
  isSurelyInner(scope: Scope) {
    return !this.checking || this.reading !== undefined || this.isWithinCall(scope);
  }

  /** Whether an async call from here has to take a turn. */
  needsTurn(scope: Scope) {
    if (!this.options.serial) return false;
    const inner = this.isSurelyInner(scope) || this.queue.turnOf(scope) !== undefined;
    if (inner) this.world.reach('an inner call takes no turn');
    return !inner;
  }

  /** The body of a call begins, or its rescue. With `followed`, it may go on after an `await`, and is known then. */
  begin(call: Call, scope: Scope, followed: boolean) {
    call.began = this.world.stretches.tick();
    call.context = undefined;
    if (!followed || call.unseen) return;
    this.running.set(call, scope);
    if (this.options.declared) call.context = this.options.rollback ? 'under rollback' : 'plain';
    this.world.stretches.beginBody(call);
  }

  /** A method in `except` is not in flight, and neither are its inner calls while it is pending. */
  inFlight() {
    return [...this.running].filter(([call, { calls }]) => !this.isExcepted([call, ...calls]));
  }

  isExcepted(calls: readonly Call[]) {
    return calls.some((call) => call.exempt && this.running.has(call));
  }

  /** With `sound`, the object has just passed its check on entry. Otherwise each rule has to run. */
  rulesThatHold(scope: Scope, sound: boolean) {
    return this.options.rules.filter((rule) => sound || this.holds(rule, scope));
  }

  holds(rule: Condition, scope: Scope) {
    return !this.firstBroken(scope, [rule]);
  }

  /** Names the code that is about to run with no check after it, in case the object is later found broken. */
  presume(how: string) {
    if (this.checking) this.culprit ??= { how, blame: 'implementation', presumed: true };
  }

  /** Comes before each watched write and each call. The first one of a getter runs the rules, and fails nobody. */
  beginWork(scope: Scope) {
    if (this.reading && this.world.asserts(scope)) this.reading.found ??= this.brokenRule(scope) ? 'broken' : 'sound';
  }

  /** A method that is not async has returned a promise, whose end is checked in place of the calls around it. */
  defer(scope: Scope) {
    for (const call of scope.calls) if (call.live && !call.unseen && call.object === this.fields) call.deferred = true;
    if (this.reading) this.reading.deferred = true;
  }

  /** Says whether the object is sound. */
  checkOnEntry(scope: Scope) {
    const rule = this.brokenRule(scope);
    if (rule) this.fail(rule, this.remember(this.earlierCulprit()));
    return !rule;
  }

  checkOnDemand(scope: Scope) {
    const rule = this.brokenRule(scope);
    if (rule)
      this.fail(
        rule,
        this.isOutside(scope) ? this.earlierCulprit() : { how: 'within a call', blame: 'implementation' },
      );
  }

  /** A call that never paused had the object to itself. One that did shares the suspicion with those still suspended. */
  checkOnExit(name: string, paused: boolean, scope: Scope, cause?: unknown) {
    const rule = this.brokenRule(scope);
    if (!rule) return;
    if (this.culprit && !this.culprit.presumed) return this.fail(rule, this.remember(this.earlierCulprit()), cause);
    const others = paused ? this.suspended() : [];
    this.culprit = { how: `by ${either([...others, name])}`, blame: 'implementation', uncertain: others.length > 0 };
    this.fail(rule, others.length > 0 ? race(others) : this.culprit, cause);
  }

  /** `mutate` may begin on a broken object, but is not to be blamed for what another call has done. */
  knownDamage(scope: Scope) {
    return this.isContested && this.firstBroken(scope) ? this.earlierCulprit() : undefined;
  }

  checkMutation(before: Culprit | undefined, paused: boolean, scope: Scope, cause: unknown) {
    const rule = this.brokenRule(scope);
    const racing = paused && this.running.size > 0 ? race(this.suspended()) : undefined;
    if (rule) this.fail(rule, this.remember(before ?? racing ?? { how: 'by mutate', blame: 'caller' }), cause);
  }

  /** Only mode 'report' lets a bad write stay. Where something else may be at fault, the undo shows whether it is. */
  checkWrite(how: string, scope: Scope, undo: () => void) {
    const rule = this.brokenRule(scope);
    if (!rule) return;
    if (rule.error !== undefined) {
      undo();
      throw rule.error;
    }
    const writer: Culprit = { how, blame: 'caller' };
    const earlier = this.earlierCulprit();
    const contested = this.isContested;
    if (this.world.mode === 'report') return this.fail(rule, this.remember(contested ? earlier : writer));

    undo();
    if ((contested || !rule.condition.names) && this.brokenRule(scope)) return this.fail(rule, earlier);
    this.culprit = undefined;
    this.fail(rule, writer);
  }

  private isWithinCall(scope: Scope) {
    return scope.calls.some((call) => call.live && !call.unseen && !call.untraceable && call.object === this.fields);
  }

  /** The suspended calls, without those that they made. */
  private suspended() {
    return [...this.running].filter(([, scope]) => !this.isWithinCall(scope)).map(([{ name }]) => name);
  }

  private earlierCulprit() {
    if (this.culprit && !this.culprit.uncertain && !this.culprit.presumed) return this.culprit;
    return this.running.size > 0 ? race(this.suspended()) : (this.culprit ?? OUTSIDE);
  }

  private remember(culprit: Culprit) {
    if (!culprit.uncertain) this.culprit ??= culprit;
    return culprit;
  }

  private brokenRule(scope: Scope) {
    return this.firstBroken(scope) ?? (this.culprit = undefined);
  }

  /** A rule that gives no verdict does not hold either, but its own error is what the caller gets. */
  private firstBroken(scope: Scope, rules = this.options.rules): Broken | undefined {
    for (const condition of rules) {
      let broken: Broken = { condition };
      const onThrow = (error: unknown) => (broken = { condition, error, threw: true });
      try {
        if (!now(this.world.holds(condition, { self: this.fields }, scope, false, onThrow))) return broken;
      } catch (error) {
        return { condition, error };
      }
    }
    return undefined;
  }

  /** The body's error is not lost to a rule that throws on what the body left behind. */
  private fail({ condition, error, threw }: Broken, { how, blame }: Culprit, cause?: unknown) {
    if (error !== undefined && !(threw && cause !== undefined)) throw error;
    if (threw) this.world.reach('a rule throws after the body threw');
    const violation = Object.assign(new Violation('invariant', condition, `broken ${how}`, blame), { cause });
    this.world.fail(threw ? violation.tripped() : violation);
  }
}
