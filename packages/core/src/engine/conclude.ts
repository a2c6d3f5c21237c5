import { dropTaskQueue } from '#platform';
import { isolated } from '../base/isolated';
import type { CallEnd } from '../base/types/guard';
import { outcomeOf } from '../report/blame';
import { announce } from '../report/listeners';
import type { Frame } from './frame';
import { noteRollback, reportNotUndone } from './rollback-report';

function deliver(frame: Frame, error: unknown, threw: boolean): unknown {
  if (threw) throw error;
  return frame.result;
}

/** Gives the promises that an async call has to wait for. */
function tellGuards(frame: Frame, end: CallEnd): Promise<unknown>[] | undefined {
  let pending: Promise<unknown>[] | undefined;
  for (const { name, ended } of frame.guards) {
    const told = ended && isolated(name, ended, frame.contractName, { ...end }, frame);
    if (told !== undefined && frame.async) (pending ??= []).push(told);
  }
  return pending;
}

/** Tells the guards and the observers how the call ended, then returns its result or throws its error. */
export function conclude(frame: Frame, error: unknown, threw: boolean): unknown {
  const { attempt, iteration, mutation, trace } = frame;
  if (attempt !== undefined) {
    if (threw) noteRollback(frame, error);
    attempt.close();
  }
  if (!threw && (iteration === 'opened' || iteration === 'yielded')) return frame.result;
  // At the very moment of the failure, before any other call can see the object.
  mutation?.end(threw);
  if (frame.awaited && threw && error !== frame.result) dropTaskQueue(error);
  if (threw) announce(error);
  if (threw && attempt?.obstacle) reportNotUndone(frame, error, attempt.obstacle);
  if (!frame.end() || (trace === undefined && !frame.program.tellsEnd)) return deliver(frame, error, threw);
  const end = { outcome: threw ? outcomeOf(error, frame.started) : 'success', error } as const;
  const pending = tellGuards(frame, end);
  trace?.endCall(frame, end, threw);
  if (pending === undefined) return deliver(frame, error, threw);
  return Promise.all(pending).then(() => deliver(frame, error, threw));
}
