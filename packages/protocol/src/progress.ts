import { sharedState } from 'proviso/extend';
import { identityOf } from './identity';
import type { Table } from './table';

/** How far one object has come in one protocol. */
export interface Progress {
  state: string;
  /** The number of completed steps, `restore` counting as one, by which a handle knows that it is out of date. */
  taken: number;
  /** The step whose call has not ended yet. */
  running: string | undefined;
}

const records = sharedState('protocol.progress.v1', () => new WeakMap<object, Map<string, Progress>>());

export function progressOf(table: Table, object: object): Progress {
  const identity = identityOf(object);
  let protocols = records.get(identity);
  if (!protocols) records.set(identity, (protocols = (identity.progress as typeof protocols) ?? new Map()));
  let progress = protocols.get(table.id);
  if (!progress) protocols.set(table.id, (progress = { state: table.initial, taken: 0, running: undefined }));
  return progress;
}
