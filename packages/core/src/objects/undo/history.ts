// The changes to one object and to all that it leads to, for as long as a call on it may be undone. All such calls
// share one set of images, and each change is kept as a patch. So their memory does not multiply.
import { asAssertion } from '../../base/assertions';
import { SHARED } from '../../base/keys';
import { sharedState } from '../../base/shared-state';
import type { RollbackLists } from '../../model/rollback-lists';
import { tick } from '../activity';
import { restoreDamage } from '../damage';
import type { Damage, ObjectState } from '../state';
import { graphOf, type Graph } from './graph';
import { changeOf, imageOf, stateOn, type Image } from './image';
import { patched, patchOf, valuesTakenOut, type Patch } from './patch';
import { runners, suspicions, type Runner } from './stretches';

interface Change {
  /** When it was found. A change that has taken in earlier ones began at `from`. */
  readonly time: number;
  from: number;
  /** Those of the transactions that were running. */
  readonly shares: readonly Share[];
  patches: readonly Patch[];
  previous: Change | undefined;
}

/** One transaction's share in the history. */
export interface Share {
  readonly runner: Runner;
  readonly start: number;
  /** Who had broken which of the objects at the start. */
  readonly damages: ReadonlyMap<ObjectState, Damage>;
  /** When it made its first change that still stands, and its last one. */
  first: number | undefined;
  changedAt: number;
  last: Change | undefined;
}

const histories = sharedState(SHARED.histories, () => new WeakMap<object, History>());

/** Other copies of the package call its methods, so their names stay. */
export class History {
  readonly shares = new Map<Runner, Share>();
  /** The shares whose changes are all known. The others may have made one that nobody can undo. */
  private readonly trusted = new Set<Share>();
  graph: Graph;
  private latest: Change | undefined = undefined;
  private suspicions = suspicions();

  private constructor(
    readonly root: object,
    private readonly lists: readonly RollbackLists[],
  ) {
    this.graph = asAssertion((object) => graphOf(object, lists), root);
  }

  /** The history of the object, brought up to date. */
  static of(root: object, lists: readonly RollbackLists[]): History {
    const known = histories.get(root);
    known?.look();
    return known ?? new History(root, lists);
  }

  join(runner: Runner): Share {
    const damages = new Map<ObjectState, Damage>();
    for (const state of this.states()) if (state.damage !== undefined) damages.set(state, state.damage);
    const share: Share = { runner, start: tick(), damages, first: undefined, changedAt: 0, last: undefined };
    if (this.shares.size === 0) histories.set(this.root, this);
    this.shares.set(runner, share);
    this.trusted.add(share);
    return share;
  }

  /** The changes of the share stand. With `mayBeJob`, its call may have been made for any of the others. */
  leave(share: Share, mayBeJob: boolean): void {
    this.shares.delete(share.runner);
    this.trusted.delete(share);
    if (this.shares.size === 0) return void histories.delete(this.root);
    if (share.first === undefined || (share.last && this.canBeUndone(share.last))) return;
    if (share.last) forget(share.last);
    if (mayBeJob) this.trusted.clear();
  }

  /** The states of the objects with invariants. */
  states(): ObjectState[] {
    const states = [];
    for (const object of this.graph.entities) {
      const state = stateOn(object);
      if (state !== undefined) states.push(state);
    }
    return states;
  }

  isTrusted(share: Share): boolean {
    return this.trusted.has(share);
  }

  /** Whether all changes from `time` on are the share's own. */
  isUndisturbed(share: Share, time: number): boolean {
    let change = this.latest;
    while (change !== undefined && change.time >= time && change.shares.includes(share)) change = change.previous;
    return this.isTrusted(share) && (change === undefined || change.time < time);
  }

  look(): void {
    const suspicious = this.suspicions !== (this.suspicions = suspicions());
    const changed = asAssertion(changesIn, this.graph.images);
    if (changed.length === 0) return;
    this.merge();
    const { images } = this.graph;
    const time = tick();
    const shares = runners().flatMap((runner) => this.shares.get(runner) ?? []);
    const patches = changed.map((now) => patchOf(images.get(now.object)!, now));
    const change = (this.latest = { time, from: time, shares, patches, previous: this.latest });
    for (const share of shares) [share.first, share.changedAt, share.last] = [share.first ?? time, time, change];
    if (shares.length === 0 && suspicious) this.trusted.clear();
    if (!this.canBeUndone(change)) forget(change);
    for (const now of changed) images.set(now.object, now);
    this.refresh();
  }

  /** The images that would undo the changes of an undisturbed share, each with the present one. */
  reversal({ first = Infinity }: Share): [before: Image, now: Image][] {
    const changes = [];
    for (let change = this.latest; change !== undefined && change.time >= first; change = change.previous)
      changes.push(change);
    return this.before(changes);
  }

  /** Takes the changes of the share out of the history, once its `reversal` has been restored. */
  dropChanges({ first = Infinity, damages }: Share, restored: readonly Image[]): void {
    for (; this.latest !== undefined && this.latest.time >= first; this.latest = this.latest.previous) {
      for (const share of this.latest.shares) {
        if (share.first! >= this.latest.from) share.first = undefined;
        if (share.last === this.latest) share.last = undefined;
      }
    }
    for (const share of this.shares.values()) {
      if (share.last !== undefined || share.changedAt < first) continue;
      let change = this.latest;
      while (change !== undefined && !change.shares.includes(share)) change = change.previous;
      [share.last, share.changedAt] = [change, change?.time ?? 0];
    }
    for (const { object, builtIn } of restored)
      this.graph.images.set(
        object,
        asAssertion((it) => imageOf(it, builtIn), object),
      );
    if (restored.length > 0) this.refresh();
    for (const state of this.states()) restoreDamage(state, damages.get(state));
  }

  /** What the share has changed since `time` may be the job of any other. An inner call's job is its work all the same. */
  doubt(share: Share, time: number, contested: boolean): void {
    if (share.changedAt < time) return;
    const { last } = share;
    for (const other of this.trusted) {
      const mayOwnIt = !last?.shares.includes(other) && (contested || other.start < time);
      if (other === share ? contested : mayOwnIt) this.trusted.delete(other);
    }
    if (last && !this.canBeUndone(last)) forget(last);
  }

  /** Whether `entity` leads to one of these objects. */
  leadsTo(entity: object, objects: readonly object[]): boolean {
    const { images } = asAssertion((root) => graphOf(root, this.lists, this.graph.images), entity);
    return objects.some((object) => images.has(object));
  }

  private canBeUndone({ shares }: Change): boolean {
    return shares.some((share) => this.trusted.has(share));
  }

  /** What the objects were before these changes, which are the newest, the newest first. */
  private before(changes: readonly Change[]): [before: Image, now: Image][] {
    const { images } = this.graph;
    const earlier = new Map<object, Image>();
    for (const patch of changes.flatMap(({ patches }) => patches)) {
      // An object that has come and gone meanwhile has no image.
      const later = earlier.get(patch.object) ?? images.get(patch.object);
      if (later !== undefined) earlier.set(patch.object, patched(patch, later));
    }
    return [...earlier].map(([object, before]) => [before, images.get(object)!]);
  }

  /** A call that runs for long must not pile up its changes. */
  private merge(): void {
    const { latest } = this;
    const previous = latest?.previous;
    if (latest === undefined || previous === undefined) return;
    const differs = (one: Change, other: Change): boolean =>
      one.shares.some((share) => this.trusted.has(share) && !other.shares.includes(share));
    if (differs(latest, previous) || differs(previous, latest)) return;
    latest.patches = this.before([latest, previous]).map(([before, now]) => patchOf(before, now));
    [latest.from, latest.previous] = [previous.from, previous.previous];
  }

  /** Finds the objects that have come and gone. What a change has taken out stays, since an undo would bring it back. */
  private refresh(): void {
    const takenOut: unknown[] = [];
    for (let change = this.latest; change !== undefined; change = change.previous) {
      for (const patch of change.patches) for (const value of valuesTakenOut(patch)) takenOut.push(value);
    }
    try {
      this.graph = asAssertion((root) => graphOf(root, this.lists, this.graph.images, takenOut), this.root);
    } catch {
      // Something has come in that no rollback can restore. It may be a part of any change from now on.
      this.trusted.clear();
    }
  }
}

function changesIn(images: Graph['images']): Image[] {
  const changed: Image[] = [];
  for (const image of images.values()) {
    const now = changeOf(image);
    if (now !== undefined) changed.push(now);
  }
  return changed;
}

/** A change that nobody can undo stays only as a mark. No earlier one can be undone either. */
function forget(change: Change): void {
  change.patches = [];
  change.previous = undefined;
}
