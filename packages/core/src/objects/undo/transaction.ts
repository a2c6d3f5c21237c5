import { asAssertion } from '../../base/assertions';
import type { RollbackLists } from '../../model/rollback-lists';
import {
  contextActivation,
  isTakenByOthers,
  mayBeQueuedJob,
  setUndoable,
  someInFlight,
  stemsFrom,
  tick,
} from '../activity';
import { planOf } from '../lifecycle';
import type { Activation, ObjectState } from '../state';
import type { Turn } from '../turns/queue';
import { History, type Share } from './history';
import { changeOf, isFinal, restore, stateOn, type Image } from './image';
import { omissionsIn, type Omission } from './left-out';
import { beginStretch, endStretch, followCallbacks, runners, type Claim, type Runner } from './stretches';

/** Why a call was not undone. */
export interface Obstacle {
  /** Continues "The call was not undone, because". */
  readonly reason: string;
  /** Whether calls that take turns would not have met it. */
  readonly overlap?: boolean;
}

/** What an undo has come to. Without an obstacle, the call has left no trace in the objects that it covers. */
export interface Undoing {
  readonly obstacle?: Obstacle | undefined;
  /** The objects that are as the call found them. Other code has changed the rest. */
  readonly restored: readonly object[];
  readonly omissions: readonly Omission[];
}

const OTHER_CODE: Obstacle = { reason: 'other code may have changed the object while it was suspended', overlap: true };
const INNER_CALL: Obstacle = { reason: 'one of its inner calls may still be running' };
const OTHER_TURN: Obstacle = { reason: 'another call has its turn on an object that it changed' };
const LOCKED: Obstacle = { reason: 'it locked a part of the object' };

/** Lets one call be undone, whole or not at all. From its construction until `pause`, the running code is that call's. */
export class Transaction implements Runner {
  readonly histories: History[] = [];
  private readonly start = tick();
  private readonly enclosing = runners();
  private readonly context = contextActivation();
  private readonly mayBeJob = mayBeQueuedJob();
  private activation: Activation | undefined = undefined;
  private stopFollowing: (() => void) | undefined = undefined;
  private running = true;
  private hasWaited = false;
  private obstacle: Obstacle | undefined = undefined;
  /** Those that its calls have asked for, each with its object. */
  private turns: Map<Turn, object> | undefined = undefined;

  /** The first object is the one whose call it is. `lists` serve for an object that has none of its own. */
  constructor(objects: readonly object[], lists: readonly RollbackLists[]) {
    // Any of these may throw, so none is joined before all are there.
    const histories = objects.map((object) => History.of(object, listsFor(object, lists)));
    for (const history of histories) this.join(history);
    beginStretch(this);
  }

  covers(object: object): boolean {
    return this.histories.some(({ graph }) => graph.images.has(object));
  }

  /** From now on the object is undone too. */
  cover(object: object, lists: readonly RollbackLists[]): void {
    if (!this.covers(object)) this.join(History.of(object, listsFor(object, lists)));
  }

  giveUp(obstacle: Obstacle): void {
    this.obstacle = obstacle;
  }

  /** For a body that may go on after an `await`. */
  follow(activation: Activation): void {
    this.activation = activation;
    setUndoable(activation, true);
    if (!activation.untracked) this.stopFollowing ??= followCallbacks();
  }

  pause(): void {
    this.look();
    this.running = false;
    this.hasWaited = true;
    endStretch(this);
  }

  resume(): void {
    this.look();
    this.running = true;
    beginStretch(this);
  }

  noteTurn(turn: Turn, object: object): void {
    const turns = (this.turns ??= new Map());
    for (const [earlier] of turns) if (earlier.phase !== 'ended' || !turns.delete(earlier)) break;
    turns.set(turn, object);
  }

  claims(): Claim[] {
    const isOther = (call: Activation): boolean =>
      !stemsFrom(call, this.activation) && !stemsFrom(this.activation, call);
    const isContested = ({ root, shares }: History): boolean => {
      for (const other of shares.keys() as Iterable<Transaction>) {
        if (other !== this && !this.enclosing.includes(other) && !other.enclosing.includes(this)) return true;
      }
      return someInFlight(stateOn(root), isOther);
    };
    const contests = this.histories.map(isContested);
    return this.histories.flatMap((history, index) => {
      // The job of another call on the same object may change any of them.
      const [share, contested] = [this.shareIn(history), contests[0]! || contests[index]!];
      if (!contested && history.shares.size === 1) return [];
      return { contested, doubt: (time: number) => history.doubt(share, time, contested) };
    });
  }

  /** Whether other code may have changed an object since the call began. */
  isDisturbed(): boolean {
    this.look();
    return this.histories.some((history) => !history.isUndisturbed(this.shareIn(history), this.shareIn(history).start));
  }

  /** Restores all that the call has changed. If it cannot, it restores nothing. */
  undo(): Undoing {
    this.look();
    const none = (obstacle: Obstacle): Undoing => ({ obstacle, restored: [], omissions: [] });
    if (this.obstacle) return none(this.obstacle);
    if (this.hasRunningInnerCall()) return none(INNER_CALL);
    const unseen = this.isLost();
    const plans = [];
    for (const [index, history] of this.histories.entries()) {
      const share = this.shareIn(history);
      // Any object but the call's own counts only from when the call first changes it.
      const since = index === 0 || unseen ? share.start : (share.first ?? share.start);
      if (history.isUndisturbed(share, since)) plans.push({ history, share, images: history.reversal(share) });
      else if (share.first !== undefined || unseen || !history.isTrusted(share)) return none(OTHER_CODE);
    }
    if (plans.some(({ images }) => images.some(([before, now]) => isFinal(before, now)))) return none(LOCKED);
    const all = plans.flatMap(({ images }) => images.map(([before]) => before));
    if (this.hasWaited && this.meetsOtherTurn(all.map(({ object }) => object))) return none(OTHER_TURN);
    // Two objects may share a value, which is then restored by the first.
    asAssertion((images) => images.forEach(restoreIfChanged), all);
    for (const { history, share, images } of plans)
      history.dropChanges(
        share,
        images.map(([before]) => before),
      );
    const omissions = plans.flatMap(({ history }) => omissionsIn(history.root, history.graph));
    return { restored: plans.map(({ history }) => history.root), omissions };
  }

  /** What has not been undone stands. */
  close(): void {
    this.stopFollowing?.();
    this.stopFollowing = undefined;
    if (this.activation !== undefined) setUndoable(this.activation, false);
    for (const history of this.histories) if (this.running && history.shares.size > 1) history.look();
    if (this.running) endStretch(this);
    this.running = false;
    for (const history of this.histories.splice(0)) history.leave(this.shareIn(history), this.mayBeJob);
  }

  private join(history: History): void {
    if (history.shares.has(this)) return;
    history.join(this);
    this.histories.push(history);
  }

  private shareIn(history: History): Share {
    return history.shares.get(this)!;
  }

  private look(): void {
    for (const history of this.histories) history.look();
  }

  /** Whether the body has gone on in no context of its own, so that any call since may be one of its inner calls. */
  private isLost(): boolean {
    return this.hasWaited && this.activation?.untracked !== false;
  }

  /** Under `serial`, a call may rely on what it has read, so nothing is taken from under it. */
  private meetsOtherTurn(changed: readonly object[]): boolean {
    const isTaken = (state: ObjectState): boolean =>
      state !== stateOn(this.histories[0]!.root) && isTakenByOthers(state, this.activation ?? this.context);
    return this.histories.some((history) =>
      history.states().some((state) => isTaken(state) && history.leadsTo(state.object, changed)),
    );
  }

  private hasRunningInnerCall(): boolean {
    for (const [turn, object] of this.turns ?? []) if (turn.phase !== 'ended' && this.covers(object)) return true;
    const isInner = (call: Activation): boolean =>
      call.time > this.start && (!this.hasWaited || this.isLost() || stemsFrom(call, this.activation));
    return this.histories.some((history) => history.states().some((state) => someInFlight(state, isInner)));
  }
}

function listsFor(object: object, given: readonly RollbackLists[]): readonly RollbackLists[] {
  const plan = planOf(object);
  return plan?.rollback ? (plan.lists ?? []) : given;
}

function restoreIfChanged(before: Image): void {
  const now = changeOf(before);
  if (now !== undefined) restore(before, now);
}
