import type { StackTop } from '../../base/errors/stack';
import { SHARED } from '../../base/keys';
import { sharedState } from '../../base/shared-state';
import { countWrite } from '../activity';
import type { ObjectState } from '../state';
import { checkWrite, isCheckedWrite } from '../writes';
import type { KeyOrder } from './key-order';

/** A value within a field of an object under `watch: 'deep'`. */
export interface Nested<Raw extends object = object> {
  readonly state: ObjectState;
  /** The field through which it was first reached. */
  readonly field: string | symbol;
  readonly raw: Raw;
  readonly order: KeyOrder;
  /** What outside code gets for a value within this one. */
  wrap(value: unknown): unknown;
}

export type Undo = () => void;

export const nestedByProxy = sharedState(SHARED.nested, () => new WeakMap<object, Nested>());

/** The proxy of another owner stays as it is, so that both owners see a change. */
export function unwrap(state: ObjectState, value: unknown): unknown {
  const nested = nestedByProxy.get(value as object);
  return nested?.state === state ? nested.raw : value;
}

export function keepProxy(nested: Nested, proxy: object): void {
  nestedByProxy.set(proxy, nested);
  (nested.state.proxies ??= new WeakMap()).set(nested.raw, proxy);
}

/** Records how to undo each nested change, until it is closed. */
export function openJournal(state: ObjectState): { undo: Undo; close(): void } {
  const journal: Undo[] = [];
  (state.journals ??= new Set()).add(journal);
  return { undo: () => journal.reverse().forEach((undo) => undo()), close: () => void state.journals!.delete(journal) };
}

/** Overlapping calls of `mutate` may both fail, and a change is undone only once. */
function record(journals: Set<Undo[]>, undo: Undo): void {
  let done = false;
  const once = (): void => {
    if (!done) undo();
    done = true;
  };
  for (const journal of journals) journal.push(once);
}

/** Makes one change. `prepare` runs just before it, and only if the change may have to be undone. */
export function change<Result>(
  { state, field }: Nested,
  top: StackTop,
  prepare: () => Undo,
  apply: () => Result,
): Result {
  const checked = isCheckedWrite(state, field);
  const undo = checked || state.journals?.size ? prepare() : undefined;
  const result = apply();
  if (checked) checkWrite(state, { field, nested: true, value: undefined, undo: undo!, top });
  if (undo && state.journals?.size) record(state.journals, undo);
  countWrite(state);
  return result;
}
