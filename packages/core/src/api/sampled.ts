import { brief, kindOf } from '#values/text';
import { misuse } from '../base/errors/stack';
import { SAMPLED } from '../base/keys';
import { sampling, skipSample } from '../base/sampling';
import type { Verdict } from '../base/types/guard';
import { definitionOf, isGuardFactory } from '../schemas/guard-definition';
import { isSchema } from '../schemas/validate';

/**
 * An assertion that runs on only a share of its occasions, chosen at random. `checkInvariants` and `checkContracts`
 * always run it.
 *
 * @example \@invariant({ 'the books balance': sampled(0.01, (ledger) => ledger.total() === 0) })
 */
export function sampled<Subject, Answer extends Verdict | PromiseLike<Verdict>>(
  share: number,
  predicate: (subject: Subject) => Answer,
): (subject: Subject) => Answer | true {
  if (typeof share !== 'number' || !(share >= 0 && share <= 1)) {
    throw misuse(`sampled takes a share from 0 to 1, but got ${brief(share)}.`, sampled);
  }
  if (isSchema(predicate) || definitionOf(predicate) || isGuardFactory(predicate)) {
    throw misuse('sampled takes a predicate, but got a guard or a schema, which must run on every call.', sampled);
  }
  if (typeof predicate !== 'function')
    throw misuse(`sampled takes a predicate, but got ${kindOf(predicate)}.`, sampled);
  const test = (subject: Subject): Answer | true =>
    sampling.suspended > 0 || Math.random() < share ? predicate(subject) : skipSample();
  // The prototype tells whether a function is async.
  Object.setPrototypeOf(test, Object.getPrototypeOf(predicate) as object);
  return Object.assign(test, { [SAMPLED]: { share, predicate } });
}
