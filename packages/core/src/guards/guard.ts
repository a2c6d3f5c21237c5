import { misuse } from '../errors/stack';
import { factsOf } from '../facts/facts';
import { SAMPLED } from '../runtime/sampling';
import { isSchema } from '../schemas/parse';
import type { Call, Guard, Verdict } from '../types/guard';
import { defineGuard, guardFactory, isGuardFactory } from './define-guard';

/**
 * Makes a predicate a guard: it runs in every mode, and no subclass can weaken it.
 *
 * @example requires: { 'the account is open': guard(({ self }) => self.open) }
 */
export function guard<Needs = Call>(predicate: (call: Needs) => Verdict | PromiseLike<Verdict>): Guard<Needs> {
  if (typeof predicate !== 'function' || isSchema(predicate) || isGuardFactory(predicate)) {
    throw misuse('guard takes a predicate. Schemas and built-in conditions are guards already.', guard);
  }
  if (SAMPLED in predicate) throw misuse('A guard must run on every call, so it cannot be sampled.', guard);
  return defineGuard<Needs>({ name: 'guard', source: factsOf(predicate).text, check: (call) => predicate(call) });
}

guardFactory(guard);
