// Which calls wait for a turn under `serial`, and for how long they hold it.
import { asyncStorage } from '#platform';
import type { StackTop } from '../../base/errors/stack';
import { SHARED } from '../../base/keys';
import { sharedState } from '../../base/shared-state';
import { excepts } from '../../model/class-plan';
import { endSettled, isSurelyInner } from '../activity';
import type { ObjectState } from '../state';
import { noteTurn } from '../undo/stretches';
import { Queue, type Turn } from './queue';
import { guardedAgainstRings } from './rings';

/** Runs a call. One that has waited is told where its stacks start, and how long it has waited. */
type Run = (woken?: StackTop, waitedMs?: number) => unknown;

const storage = asyncStorage<Turn>(SHARED.turn);
const queues = sharedState(SHARED.queues, () => new WeakMap<ObjectState, Queue>());

export function queueOf(state: ObjectState): Queue {
  let queue = queues.get(state);
  if (queue === undefined) queues.set(state, (queue = new Queue(state.plan.name)));
  return queue;
}

/** Ended turns are skipped, so that a call which keeps starting the next one holds no growing chain. */
function held(turn: Turn | undefined): Turn | undefined {
  while (turn !== undefined && turn.phase !== 'held') turn = turn.outer;
  return turn;
}

/** The turn on the object, if the running code belongs to it. */
function ownTurn(state: ObjectState): Turn | undefined {
  const holder = queues.get(state)?.holder;
  let turn = holder && storage!.getStore();
  while (turn !== undefined && turn !== holder) turn = turn.outer;
  return turn;
}

/** Whether an async call of this member, made from here, has to take a turn. */
export function needsTurn(state: ObjectState, key: string | symbol): boolean {
  if (!state.plan.serial || excepts(state.plan, key)) return false;
  endSettled(state);
  return !isSurelyInner(state) && ownTurn(state) === undefined;
}

/** For an inner call that begins to wait: the turn that it belongs to lasts until the result is called. */
export function prolongTurn(state: ObjectState): (() => void) | undefined {
  const turn = ownTurn(state);
  turn?.queue.hold(turn);
  return turn && (() => turn.queue.release(turn));
}

function runInTurn(turn: Turn, run: () => unknown): Promise<unknown> {
  const fail = (error: unknown): never => {
    turn.queue.release(turn);
    throw error;
  };
  try {
    return Promise.resolve(storage!.run(turn, run)).then((result) => (turn.queue.release(turn), result), fail);
  } catch (error) {
    return Promise.reject(error).catch(fail);
  }
}

/** It uses `await`, so that the call goes on in its own caller's context, and not in that of the call before it. */
async function waitAndRun(turn: Turn, run: Run): Promise<unknown> {
  const start = performance.now();
  await turn.queue.wait(turn);
  return await runInTurn(turn, () => run(waitAndRun, performance.now() - start));
}

/** Runs the call `name` in its turn: at once, if the object is free. */
export function takeTurn(state: ObjectState, name: string, run: Run): Promise<unknown> {
  const context = storage!.getStore();
  const turn = queueOf(state).ask(name, held(context));
  noteTurn(turn, state.object);
  const settled = turn.phase === 'held' ? runInTurn(turn, run) : waitAndRun(turn, run);
  return context?.phase === 'held' ? guardedAgainstRings(settled, turn, context) : settled;
}
