// A call is undone whole, or not at all.
import type { Condition } from '../scenario';
import type { History } from './history';
import type { Instance } from './instance';
import { mayBeJob } from './stretches';
import { describe, type Call, type Scope, type World } from './world';

export class Transaction {
  readonly history: History;
  /** Why the call was not undone. */
  obstacle?: string;
  /** Whether other code may have changed the object. It is known once the transaction has ended. */
  disturbed = false;
  /** Whether code has run meanwhile that may be a queued job, in the context of no call on this object. */
  metJob = false;
  private readonly start: number;
  private readonly culprit: Instance['culprit'];
  private readonly enclosing: Transaction[];
  private waited = false;
  /** Whether there is a change that may be this call's, and may be another's. */
  private doubted = false;
  private metStrayChange = false;
  private metEarlyCallback = false;
  private metCircle = false;
  /** Whether other code wrote in the very stretch that suspended the call. A promise job of the call may have seen that. */
  private glimpsed = false;

  constructor(
    private readonly world: World,
    private readonly instance: Instance,
    readonly call: Call,
    private readonly scope: Scope,
    /** The rules that held before the call. */
    private readonly promised: Condition[] = [],
  ) {
    this.history = instance.history;
    this.culprit = instance.culprit;
    this.enclosing = world.stretches.authors;
    world.stretches.enter(this);
    this.start = world.stretches.tick();
    this.history.open.add(this);
    world.stretches.transactions.add(this);
  }

  /** Whether no call is in flight on the object but those that this one has made, or is known to be a part of. */
  get isAlone() {
    const isNested = (other: Transaction) => this.enclosing.includes(other) || other.enclosing.includes(this);
    return (
      [...this.history.open].every((other) => other === this || isNested(other)) &&
      this.instance
        .inFlight()
        .every(
          ([call, { calls }]) =>
            [call, ...calls].includes(this.call) || (call.context && this.scope.calls.includes(call)),
        )
    );
  }

  private get isOpen() {
    return this.history.open.has(this);
  }

  private get own() {
    return this.history.changes.filter(({ authors }) => authors.includes(this));
  }

  private get isDisturbed() {
    return (
      this.doubted || this.history.changes.some(({ time, authors }) => time > this.start && !authors.includes(this))
    );
  }

  /** The later work of an untraceable call looks like outside code, so any change and any call may be its own. */
  private get isLost() {
    return this.waited && this.call.untraceable === true && !this.instance.isExcepted(this.scope.calls);
  }

  private get hasRunningInnerCall() {
    return this.instance
      .inFlight()
      .some(([{ began }, { calls }]) => began! > this.start && (this.isLost || calls.includes(this.call)));
  }

  pause() {
    if (!this.isOpen) return;
    this.waited = true;
    this.world.stretches.leave(this);
    queueMicrotask(() => (this.glimpsed ||= this.history.hasNews && !this.world.stretches.authors.includes(this)));
  }

  resume() {
    if (this.isOpen) this.world.stretches.enter(this);
  }

  /** A change in a middle stretch may belong to any call that is in flight. */
  doubtChangesSince(time: number) {
    const last = this.own.at(-1);
    if (!last || last.time < time) return;
    this.world.reach('a middle stretch changes an object that has another call in flight');
    for (const each of this.history.open) each.doubted ||= each === this || !last.authors.includes(each);
  }

  /** Among its own inner calls, the change is this call's either way. But it may be the job of any of them. */
  doubtInnerCallsSince(time: number) {
    const last = this.own.at(-1);
    if (!last || last.time < time) return;
    for (const each of this.history.open) each.doubted ||= each.start < time && !last.authors.includes(each);
  }

  /** No call answers for the change. If a queued job may have made it, that job may be this call's. */
  meetStrayChange(byJob: boolean) {
    this.metStrayChange = true;
    this.metCircle ||= this.history.hasComeFullCircle;
    this.doubted ||= byJob && this.call.live;
    // Node 24 does not tell of a callback that was set up while no transaction was open.
    this.metEarlyCallback ||= byJob && this.call.live;
  }

  /** What has not been undone stands. */
  end() {
    if (!this.isOpen) return;
    this.world.stretches.leave(this);
    this.disturbed = this.isDisturbed;
    this.history.open.delete(this);
    this.world.stretches.transactions.delete(this);
    // The whole call may have been another's job, unless a call around it answers for its changes.
    const isStray = this.own.at(-1)?.authors.every((author) => !author.isOpen || author.doubted);
    if (isStray && mayBeJob(this.scope)) for (const other of this.history.open) other.doubted = true;
  }

  /** Says whether the call counts as undone. */
  undo() {
    this.world.stretches.look(this);
    if (this.metCircle) this.world.stage.undecided ??= 'a write that was taken back';
    this.obstacle = this.hasRunningInnerCall ? 'an inner call' : this.isDisturbed ? this.leaveAlone() : this.restore();
    this.end();
    return this.obstacle === undefined;
  }

  /** Comes last, with the error that the caller gets. */
  report(error: unknown) {
    const { obstacle, call, world } = this;
    if (obstacle) world.stage.log.push(`reported ${call.name} not undone for ${obstacle}, cause (${describe(error)})`);
  }

  private leaveAlone() {
    if (this.own.length === 0 && this.metEarlyCallback)
      this.world.stage.undecided ??= 'an outside write or a queued job';
    if (this.own.length > 0 || this.doubted || this.isLost) return 'other code';
    if (this.metStrayChange && this.metJob) this.world.stage.undecided ??= 'an outside write or a queued job';
    this.world.reach('a call that has changed nothing counts as undone');
    return undefined;
  }

  private restore() {
    const { world, instance, call, scope } = this;
    const [first] = this.own;
    if (first) world.reach(`a rollback undoes ${call.name}`);
    if (first && this.enclosing.some(({ history }) => history === this.history))
      world.reach(`an inner ${call.name === 'mutate' ? 'mutate' : 'call'} is undone by itself`);
    if (first) this.history.takeBack(first);
    if (this.glimpsed) world.stage.undecided ??= 'a write that was taken back';
    if (first && call.deferred && !this.waited) world.stage.undecided ??= 'an exit check left to a method in except';
    instance.culprit = this.culprit;
    if (this.promised.every((rule) => instance.holds(rule, scope))) return undefined;
    instance.presume(`by ${call.name}`);
    return 'a rule';
  }
}
