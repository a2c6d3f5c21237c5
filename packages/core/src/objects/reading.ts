// What a getter, `toString` or `toJSON` does is inner. Most of them only read, and run no rule. The rules run only
// once such a reader writes a field or calls a method: then, to see if the object is sound, and again when it ends.
import { nameOfKey, qualifiedName } from '#values/classes';
import type { StackTop } from '../base/errors/stack';
import { rulesApply } from '../model/assertion-scope';
import { endSettled, promoteReader, stopDeferring, stopReader } from './activity';
import { damageOnExit } from './damage';
import { examine, raiseFinding } from './rules';
import type { ObjectState } from './state';

/** Call it before any write or call on the object. */
export function beginWork(state: ObjectState): void {
  if (state.depth === 0) stopDeferring(state);
  endSettled(state);
  if (state.reader !== 'reading' || !rulesApply(state.plan.name, '')) return;
  promoteReader(state, examine(state, 'before', undefined) !== undefined);
}

/** `cause` is what the reader threw. */
export function endReading(state: ObjectState, key: string | symbol, top: StackTop, cause?: unknown): void {
  const { plan } = state;
  const finding = stopReader(state) && !state.exitCheckDeferred && examine(state, 'after', undefined);
  if (!finding) return;
  const occasion = {
    ...damageOnExit(state, nameOfKey(key), false),
    contractName: qualifiedName(plan.name, key),
    top,
    cause,
  };
  raiseFinding(state.object, plan, finding, occasion);
}
