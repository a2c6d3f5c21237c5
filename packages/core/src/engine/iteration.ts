// Each turn of an iterator is a call: the frame runs its steps again, with next, return or throw as the body.
import { dataAt } from '#values/classes';
import { isThenable } from '#values/promises';
import { assertionsApply } from '../model/assertion-scope';
import { runWithin } from '../objects/activity';
import { Transaction } from '../objects/undo/transaction';
import { defineStep, type Frame } from './frame';
import { intercept, turnsOf, type Method, type Turn } from './intercept';
import { proceed, proceedAsync } from './run';
import { sameArguments } from './super-calls';

/** One call that follows an iterator. */
interface Follower {
  frame: Frame;
  turn: Turn;
  /** Takes a turn without this call's checks. */
  readonly inner: Turn;
  /** Whether a method is a generator's own, which takes one turn at a time and none after its end. */
  readonly native: (method: Method) => boolean;
}

const followers = new WeakMap<object, Follower[]>();

export function isGenerator(value: unknown): boolean {
  return /^(Async)?Generator$/.test(dataAt(value, Symbol.toStringTag) as string);
}

/** Ends an iterator whose turn has failed. Its `finally` blocks are the method's own code, not outside code. */
async function close(frame: Frame, inner: Turn, error: unknown): Promise<void> {
  if (frame.threw && frame.result === error) return;
  const { watched } = frame;
  const end = (): unknown => inner('return', [undefined]);
  // The turn has been undone, so what these blocks do about it must be undone too.
  const transaction = frame.attempt?.rolledBack ? new Transaction([frame.self as object], []) : undefined;
  if (watched && frame.async) frame.activate(watched, true, transaction);
  try {
    const ending = watched ? runWithin(watched, frame.activation, end) : end();
    if (isThenable(ending)) {
      transaction?.pause();
      try {
        await ending;
      } finally {
        transaction?.resume();
      }
    }
  } catch {
    // As in a for…of loop, the error that ended the iteration wins.
  }
  frame.deactivate();
  transaction?.undo();
  transaction?.close();
}

/** Not an async function, which would stand at the top of a violation's stack. */
function runTurn(frame: Frame, inner: Turn): unknown {
  const outcome = (): unknown => {
    const { turn, result } = frame;
    return Object.is(turn!.value, result) ? turn : { ...turn, value: result };
  };
  if (frame.async) {
    return proceedAsync(frame).then(outcome, (error) => close(frame, inner, error).then(() => Promise.reject(error)));
  }
  try {
    proceed(frame);
  } catch (error) {
    void close(frame, inner, error);
    throw error;
  }
  return outcome();
}

function checkedTurns(opener: Frame, { inner, native }: Pick<Follower, 'inner' | 'native'>, async: boolean): Turn {
  // Without assertions at the start there is no old, so none can run later.
  const { asserting } = opener;
  const turn: Turn = (method, args, top) => {
    // A generator that has ended, or is running already, answers for itself.
    if (native(method) && (opener.ended || opener.iteration === 'turning')) return inner(method, args);
    const frame = native(method) ? opener : opener.fork();
    frame.beginTurn(() => inner(method, args), top!, async, asserting && assertionsApply());
    return runTurn(frame, inner);
  };
  if (!async) return turn;
  // An async generator takes one turn at a time, and starts at once when it is idle.
  let waiting = 0;
  let last: Promise<unknown>;
  return (method, args, top) => {
    if (!native(method)) return turn(method, args, top);
    const start = (): Promise<unknown> => Promise.resolve(turn(method, args, top)).finally(() => waiting--);
    return (last = waiting++ === 0 ? start() : last.then(start, start));
  };
}

function follow(frame: Frame, iterator: object): object {
  const async = Symbol.asyncIterator in iterator;
  const earlier = followers.get(iterator) ?? [];
  // A method that keeps returning one iterator must not pile its checks up.
  const same = earlier.find(
    ({ frame: { program, self, args } }) =>
      program === frame.program && self === frame.self && (earlier.length > 50 || sameArguments(args, frame.args)),
  );
  if (same !== undefined) {
    const before = same.frame;
    same.turn = checkedTurns((same.frame = frame), same, async);
    if (before.ended || before.iteration === 'turning') return iterator;
    before.dropIteration();
    proceed(before);
    return iterator;
  }
  const generator = isGenerator(iterator) || frame.program.plan.flavor !== 'sync';
  const own = Object.getOwnPropertyNames(iterator);
  const base = {
    inner: turnsOf(iterator),
    native: earlier[0]?.native ?? ((method: Method) => generator && !own.includes(method)),
  };
  const follower: Follower = { ...base, frame, turn: checkedTurns(frame, base, async) };
  const front = intercept(iterator, (method, args, top) => follower.turn(method, args, top));
  followers.set(front, [...earlier, follower]);
  return front;
}

/** `ensures` is about the yielded values. This step skips it when the body returns the iterator, and after the last value. */
export const iterate = defineStep({
  rare: true,
  applies: ({ iteration }) => iteration === 'opened' || iteration === 'turning',
  run: () => undefined,
  settle(frame) {
    frame.goTo(undefined);
    if (frame.iteration === 'opened') frame.replaceResult(follow(frame, frame.result as object));
  },
  straight: () => [],
});

async function* spent(): AsyncGenerator {}

/** An async generator exists at once, though its preconditions may take a while. Its first turn reports a refusal. */
export function openAsyncGenerator(frame: Frame): unknown {
  let opening: Promise<object>;
  try {
    const opened = proceed(frame);
    if (!isThenable(opened)) return opened;
    opening = opened as typeof opening;
  } catch (error) {
    opening = Promise.reject(error);
  }
  const afterwards = opening.catch(spent);
  return intercept(spent(), (method, args) => {
    const current = opening;
    opening = afterwards;
    return current.then((iterator) => turnsOf(iterator)(method, args));
  });
}
