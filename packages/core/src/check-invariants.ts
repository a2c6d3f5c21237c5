import { isInner } from './objects/activity';
import { earlierDamage } from './objects/damage';
import { openObject } from './objects/open';
import { examine, violationOf } from './objects/rules';
import type { Damage } from './objects/state';
import { startTrace } from './report/optional-parts';
import { raise } from './report/raise';
import { assertionsApply } from './runtime/assertion-scope';

const WITHIN: Damage = { how: 'within a call', blame: 'implementation' };

/**
 * Checks an object's invariants now. For a `lazy` class this also starts the checking.
 *
 * @example checkInvariants(await repository.findOneByOrFail({ id }));
 */
export function checkInvariants(object: object): void {
  const state = openObject(object, checkInvariants);
  if (state === undefined || !assertionsApply()) return;
  const { plan } = state;
  const contractName = `${plan.name}.checkInvariants`;
  const trace = startTrace();
  const check = (): void => {
    const finding = examine(state, 'after', trace);
    if (finding === undefined) return;
    const { how, blame } = isInner(state) ? WITHIN : earlierDamage(state);
    const occasion = { contractName, blame, how: `${how}, found by checkInvariants`, top: checkInvariants };
    raise(violationOf(state.object, plan, finding, occasion), trace);
  };
  if (trace === undefined) check();
  else trace.cover(contractName, 'check', check);
}
