// Conditions that compile, but hold whatever happens.
import { tagOf } from '#values/kinds';
import { kindOf } from '#values/text';
import type { Reject } from '../../base/errors/usage-error';
import { factsOf } from '../../facts/facts';
import { isGuardFactory } from '../../schemas/guard-definition';

/** `(id) => id !== null` compiles, and is true of every call record. */
export function refuseBareValue(source: string, clause: string, which: string, reject: Reject): void {
  const name = clause === 'rules' ? undefined : factsOf(source).comparedParameter;
  if (name === undefined) return;
  const meant = clause === 'ensures' ? 'result' : 'input';
  reject(`${which} compares ${name}, which is the whole call record. Write ({ ${meant} }) => … to get the ${meant}.`);
}

export function checkPredicate(value: unknown, clause: string, which: string, reject: Reject): void {
  if (typeof value !== 'function') {
    const hint = value === undefined ? ' Is it defined further down, or in a circular import?' : '';
    reject(`${which} is ${kindOf(value)}, but must be a predicate, a schema or a guard.${hint}`);
  }
  if (isGuardFactory(value)) reject(`${which} makes guards, and must be called: ${value.name || 'guard'}(…).`);
  if (clause === 'rules' && tagOf(value) === 'AsyncFunction') reject(`${which} is async, but must be synchronous.`);
}
