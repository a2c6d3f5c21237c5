// Each turn of a generator is a call: the frame runs its steps again, with next, return or throw as the body.
import { isThenable } from '#values/promises';
import type { StackTop } from '../errors/stack';
import { activate, deactivate, runWithin } from '../objects/activity';
import type { Activation } from '../objects/state';
import { assertionsApply } from '../runtime/assertion-scope';
import type { Callable } from '../types/callable';
import type { Frame, Step } from './frame';
import { proceed, proceedAsync } from './run';

const METHODS = ['next', 'return', 'throw'] as const;
type Method = (typeof METHODS)[number];
type Turn = (method: Method, value: unknown, top: StackTop) => unknown;
type Inner = Partial<Record<Method, Callable>>;

function iteratorLike(prototype: object, turn: Turn): object {
  const iterator = Object.create(prototype) as object;
  for (const method of METHODS.filter((name) => name in iterator)) {
    const value = (argument: unknown): unknown => turn(method, argument, value);
    Object.defineProperty(iterator, method, { value, writable: true, configurable: true });
  }
  return iterator;
}

/** Returns the function that readies the frame for a turn. */
function rewinder(frame: Frame, inner: Inner): Turn {
  // Without assertions at the start there is no old, so none can run later.
  const { asserting } = frame;
  return (method, value, top) => {
    const body = (): unknown => inner[method]!(value);
    const fresh = { next: 0, awaited: false, abandoned: undefined, watched: undefined, iteration: 'turning' };
    Object.assign(frame, fresh, { steps: frame.program.turn, body, top, asserting: asserting && assertionsApply() });
  };
}

function turnResult(frame: Frame): IteratorResult<unknown> {
  return { value: frame.result, done: frame.iteration !== 'yielded' } as IteratorResult<unknown>;
}

/** Ends a generator whose turn has failed. Its `finally` blocks are the method's own code, not outside code. */
function close({ watched }: Frame, inner: Inner, activation?: Activation): unknown {
  const end = (): unknown => inner.return?.(undefined);
  return watched === undefined ? end() : runWithin(watched, activation, end);
}

function syncTurns(frame: Frame, inner: Inner): Turn {
  const rewind = rewinder(frame, inner);
  return (method, value, top) => {
    // A generator that has ended, or is running already, answers for itself.
    if (frame.ended || frame.iteration === 'turning') return inner[method]!(value);
    rewind(method, value, top);
    try {
      proceed(frame);
    } catch (error) {
      try {
        close(frame, inner);
      } catch {
        // As in a for…of loop, the error that ended the iteration wins.
      }
      throw error;
    }
    return turnResult(frame);
  };
}

function asyncTurns(frame: Frame, inner: Inner): Turn {
  const rewind = rewinder(frame, inner);
  const fail = async (error: unknown): Promise<never> => {
    const activation = frame.watched && activate(frame.watched, frame.program.plan.name, true);
    await Promise.allSettled([close(frame, inner, activation)]);
    if (activation !== undefined) deactivate(activation);
    throw error;
  };
  // Not an async function, which would stand at the top of a violation's stack.
  const turn: Turn = (method, value, top) => {
    if (frame.ended) return inner[method]!(value);
    rewind(method, value, top);
    frame.async = true;
    return proceedAsync(frame).then(() => turnResult(frame), fail);
  };
  // Like a generator, it takes one turn at a time, and starts at once when it is idle.
  let waiting = 0;
  let last: Promise<unknown>;
  return (method, value, top) => {
    const start = (): Promise<unknown> => Promise.resolve(turn(method, value, top)).finally(() => waiting--);
    return (last = waiting++ === 0 ? start() : last.then(start, start));
  };
}

/** Stands before `ensures`, which is about yielded values: it skips them for the generator itself, and at its end. */
export const iterate: Step = {
  op: 'none',
  applies: ({ iteration }) => iteration === 'opened' || iteration === 'turning',
  run: () => undefined,
  settle(frame) {
    frame.next = frame.steps.length;
    if (frame.iteration !== 'opened') return;
    const inner = frame.result as Inner;
    const turns = Symbol.asyncIterator in inner ? asyncTurns : syncTurns;
    frame.result = iteratorLike(Object.getPrototypeOf(inner) as object, turns(frame, inner));
  },
};

/** An async generator exists at once, though its preconditions may take a while. Its first turn reports a refusal. */
export function openAsyncGenerator(frame: Frame): unknown {
  let opening: Promise<Required<Inner>>;
  try {
    const opened = proceed(frame);
    if (!isThenable(opened)) return opened;
    opening = opened as typeof opening;
  } catch (error) {
    opening = Promise.reject(error);
  }
  const spent = (async function* (): AsyncGenerator {})();
  const afterwards = opening.catch(() => spent as unknown as Required<Inner>);
  return iteratorLike(Object.getPrototypeOf(spent) as object, (method, value) => {
    const current = opening;
    opening = afterwards;
    return current.then((iterator) => iterator[method](value));
  });
}
