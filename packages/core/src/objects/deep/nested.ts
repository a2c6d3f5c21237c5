import { sharedState } from '../../runtime/shared-state';
import type { StackTop } from '../../types/callable';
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

export const nestedByProxy = sharedState('core.nested.v1', () => new WeakMap<object, Nested>());

/** The proxy of another owner stays as it is, so that both owners see a change. */
export function unwrap(state: ObjectState, value: unknown): unknown {
  const nested = nestedByProxy.get(value as object);
  return nested?.state === state ? nested.raw : value;
}

/** Makes one change. `prepare` runs just before it, and only if the change may have to be undone. */
export function change<Result>(
  { state, field }: Nested,
  top: StackTop,
  prepare: () => Undo,
  apply: () => Result,
): Result {
  const checked = isCheckedWrite(state);
  if (!checked && state.journal === undefined) return apply();
  const undo = prepare();
  const result = apply();
  if (checked) checkWrite(state, { field, nested: true, value: undefined, undo, top });
  state.journal?.push(undo);
  return result;
}
