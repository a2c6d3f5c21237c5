// When an object's invariants are checked, and who is named if they fail.
import { now } from '../flow';
import type { Condition, Fields } from '../scenario';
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

  constructor(
    private readonly world: World,
    readonly fields: Fields,
    readonly index: number,
    readonly options: { declared: boolean; rules: Condition[]; watch: string; lazy: boolean; rollback: boolean },
  ) {}

  /** Whether another call has left the object broken, or may have. */
  get isContested() {
    return this.culprit !== undefined || this.running.size > 0;
  }

  isOutside(scope: Scope) {
    return (
      this.checking &&
      !this.reading &&
      !this.isWithinCall(scope) &&
      ![...this.running.keys()].some((call) => call.untraceable)
    );
  }

  /** An untraceable call makes no other call its own, so that one is undone by itself. */
  rollsBack(scope: Scope) {
    return this.options.rollback && this.checking && !this.reading && !this.isWithinCall(scope);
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

  checkOnEntry(scope: Scope) {
    const rule = this.brokenRule(scope);
    if (rule) this.fail(rule, this.remember(this.earlierCulprit()));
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
  private firstBroken(scope: Scope): Broken | undefined {
    for (const condition of this.options.rules) {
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
