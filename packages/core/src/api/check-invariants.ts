import { withoutSampling } from '../base/sampling';
import { rulesApply } from '../model/assertion-scope';
import { isInner } from '../objects/activity';
import { earlierDamage } from '../objects/damage';
import { openObject } from '../objects/open';
import { examine, raiseFinding } from '../objects/rules';
import type { Damage } from '../objects/state';
import { startTrace } from '../report/explainer';

const WITHIN: Damage = { how: 'within a call', blame: 'implementation' };

/**
 * Checks an object's invariants now. For a `lazy` class this also starts the checking.
 *
 * @example checkInvariants(await repository.findOneByOrFail({ id }));
 */
export function checkInvariants(object: object): void {
  const state = openObject(object, checkInvariants, 'checkInvariants');
  if (state === undefined || !rulesApply(state.plan.name, 'checkInvariants')) return;
  const { plan } = state;
  const contractName = `${plan.name}.checkInvariants`;
  const trace = startTrace();
  const check = (): void => {
    const finding = withoutSampling(() => examine(state, 'after', trace));
    if (finding === undefined) return;
    const { how, blame } = isInner(state) ? WITHIN : earlierDamage(state);
    const occasion = { contractName, blame, how: `${how}, found by checkInvariants`, top: checkInvariants };
    raiseFinding(state.object, plan, finding, occasion, trace);
  };
  if (trace === undefined) check();
  else trace.cover(contractName, 'check', check);
}
