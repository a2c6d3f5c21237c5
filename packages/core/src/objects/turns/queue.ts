// The calls that take turns on one object under `serial`.
import { tick } from '../activity';

const LONG_MS = 5000;

/** One call's turn on one object. */
export interface Turn {
  readonly queue: Queue;
  /** Such as `Show.book`. */
  readonly name: string;
  /** The turn, on another object, in whose async context the call was made. */
  readonly outer: Turn | undefined;
  phase: 'waiting' | 'held' | 'ended';
  /** The call and its inner calls that have not settled. */
  holds: number;
  /** For a turn that waits: lets its call go on, or with an error fail. */
  wake: ((error?: Error) => void) | undefined;
  next: Turn | undefined;
}

function longWait(turn: Turn, holder: Turn): string {
  return (
    `Proviso: ${turn.name} has waited ${LONG_MS / 1000} seconds for its turn, which ${holder.name} holds. ` +
    'If that method is meant to stay pending, list it in except. If it waits for a job that calls the object, bind the job with AsyncResource.bind.'
  );
}

/** Other copies of the package call its methods and read its turns, so their names stay. */
export class Queue {
  /** Whoever needs several turns takes them in the order of this number. */
  readonly rank = tick();
  holder: Turn | undefined = undefined;
  private first: Turn | undefined = undefined;
  private last: Turn | undefined = undefined;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor(readonly className: string) {}

  /** The new turn is held at once if the object is free. Otherwise it must be given to `wait`. */
  ask(name: string, outer: Turn | undefined): Turn {
    const phase = this.holder === undefined ? 'held' : 'waiting';
    const turn: Turn = { queue: this, name, outer, phase, holds: 1, wake: undefined, next: undefined };
    this.holder ??= turn;
    return turn;
  }

  wait(turn: Turn): Promise<void> {
    if (this.last === undefined) this.first = turn;
    else this.last.next = turn;
    this.last = turn;
    if (this.timer === undefined) this.warnIfStillWaiting(turn);
    return new Promise((resolve, reject) => (turn.wake = (error) => (error ? reject(error) : resolve())));
  }

  /** Takes a waiting turn out. */
  refuse(turn: Turn, error: Error): void {
    turn.phase = 'ended';
    turn.wake!(error);
  }

  hold(turn: Turn): void {
    turn.holds++;
  }

  release(turn: Turn): void {
    if (--turn.holds > 0) return;
    turn.phase = 'ended';
    let next = this.first;
    while (next?.phase === 'ended') next = next.next;
    this.holder = next;
    this.first = next?.next;
    if (this.first === undefined) {
      clearTimeout(this.timer);
      this.last = this.timer = undefined;
    }
    if (next === undefined) return;
    // An ended turn lives on in async contexts, and must not keep all later ones alive.
    next.next = undefined;
    next.phase = 'held';
    next.wake!();
  }

  /** One timer serves all who wait. It warns once, until nobody waits any more. */
  private warnIfStillWaiting(turn: Turn): void {
    this.timer = setTimeout(() => {
      if (turn.phase === 'waiting') console.warn(longWait(turn, this.holder!));
      else if (this.last!.phase === 'waiting') this.warnIfStillWaiting(this.last!);
      else this.timer = undefined;
    }, LONG_MS);
    (this.timer as { unref?(): void }).unref?.();
  }
}
