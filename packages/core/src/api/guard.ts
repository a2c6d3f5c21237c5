import { misuse } from '../base/errors/stack';
import { SAMPLED } from '../base/keys';
import type { Call, Guard, Verdict } from '../base/types/guard';
import { factsOf } from '../facts/facts';
import { isGuardFactory } from '../schemas/guard-definition';
import { isSchema } from '../schemas/validate';
import { defineGuard } from './define-guard';
import { guardFactory } from './guard-factory';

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
