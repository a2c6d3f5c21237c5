// Under `serial`, the async calls from outside take turns on each object, first come, first served.
import { eventually, type Flow } from '../flow';
import type { Scope, World } from './world';

export interface Turn {
  readonly queue: Queue;
  /** Where its call was made. */
  readonly scope: Scope;
  /** The call and its inner calls that have not settled. */
  unsettled: number;
  begin?: () => void;
}

export class Queue {
  /** The first one has the turn. */
  private readonly turns: Turn[] = [];

  constructor(private readonly world: World) {}

  /** The present turn, if code in `scope` belongs to it. */
  turnOf(scope: Scope) {
    return scope.turns.find((turn) => turn === this.turns[0]);
  }

  /** Nothing of the call runs before its turn. */
  async take(scope: Scope, call: (scope: Scope) => unknown) {
    const turn: Turn = { queue: this, scope, unsettled: 0 };
    if (this.turns.push(turn) > 1) {
      this.world.reach('a call waits for its turn');
      if (this.turns.length > 2) this.world.reach('several calls wait for their turns');
      if (this.holdsUp(turn, this)) this.world.stage.undecided ??= 'a ring of turns';
      await new Promise<void>((begin) => (turn.begin = begin));
      this.world.stretches.switchTo(scope);
    }
    return call({ ...scope, turns: [...scope.turns, turn] });
  }

  /** Runs a call. If that belongs to the present turn, the turn lasts until it has settled. */
  run(scope: Scope, flow: Flow) {
    const turn = this.turnOf(scope);
    return eventually(turn ? this.holding(turn, flow) : flow);
  }

  private *holding(turn: Turn, flow: Flow): Flow {
    const isFirst = turn.unsettled++ === 0;
    try {
      return yield* flow;
    } finally {
      if (--turn.unsettled === 0) this.handOn();
      else if (isFirst && this.turns.length > 1) this.world.reach('a turn lasts for an inner call');
    }
  }

  /** No rule says whether the next call goes first, or the code that has waited for the last one. */
  private handOn() {
    const { stage } = this.world;
    const { progress } = stage;
    queueMicrotask(() => {
      this.turns.shift();
      const [next] = this.turns;
      if (!next) return;
      process.nextTick(() => {
        if (stage.progress !== progress) stage.undecided ??= 'the next turn or the last caller';
        next.begin!();
      });
    });
  }

  /** Whether the holder of `queue` may be waiting for this turn, by way of other objects. */
  private holdsUp({ scope }: Turn, queue: Queue): boolean {
    const held = scope.turns.filter((turn) => turn === turn.queue.turns[0]);
    return held.some(
      (turn) =>
        turn.queue === queue ||
        (!this.world.stage.undecided && turn.queue.turns.slice(1).some((waiting) => this.holdsUp(waiting, queue))),
    );
  }
}
