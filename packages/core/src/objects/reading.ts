// What a getter, `toString` or `toJSON` does is inner. Most of them only read, and run no rule. The rules run only
// once such a reader writes a field or calls a method: then, to see if the object is sound, and again when it ends.
import { nameOfKey, qualifiedName } from '#values/classes';
import type { StackTop } from '../base/errors/stack';
import { rulesApply } from '../model/assertion-scope';
import { deactivate } from './activity';
import { damageOnExit } from './damage';
import { examine, raiseFinding } from './rules';
import type { ObjectState } from './state';

/** Ends the calls in `except` whose promises have settled since the last look. */
export function endSettled(state: ObjectState): void {
  if (!state.hasUntouchedPromises) return;
  const calls = [...(state.suspended ?? [])].filter(({ hasSettled }) => hasSettled);
  for (const call of calls) if (call.hasSettled!()) deactivate(call);
  state.hasUntouchedPromises = calls.length > 0;
}

/** Call it before any write or call on the object. */
export function beginWork(state: ObjectState): void {
  if (state.depth === 0) state.exitCheckDeferred = false;
  endSettled(state);
  if (state.reader !== 'reading' || !rulesApply(state.plan.name, '')) return;
  state.reader = examine(state, 'before', undefined) ? 'working on a broken object' : 'working';
  state.depth++;
}

/** `cause` is what the reader threw. */
export function endReading(state: ObjectState, key: string | symbol, top: StackTop, cause?: unknown): void {
  const { reader, plan } = state;
  state.reader = undefined;
  if (reader === 'reading') return;
  state.depth--;
  const finding = reader === 'working' && !state.exitCheckDeferred && examine(state, 'after', undefined);
  if (!finding) return;
  const occasion = {
    ...damageOnExit(state, nameOfKey(key), false),
    contractName: qualifiedName(plan.name, key),
    top,
    cause,
  };
  raiseFinding(state.object, plan, finding, occasion);
}
