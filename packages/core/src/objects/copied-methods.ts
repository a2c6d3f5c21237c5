// A method that is copied to another prototype, as a mixin is, brings the rules of its class with it.
import { prototypeOf } from '#values/classes';
import { classPlanOf, type ClassPlan } from '../model/class-plan';
import { expectNewFields } from './fields';
import { attach, holdTo, ObjectState } from './state';

/** Whether the plan has the rules of the class whose prototype is `holder`. */
export function covers({ prototype, mixins }: ClassPlan, holder: object | undefined): boolean {
  const inherits = (heir: object): boolean => heir === holder || Object.prototype.isPrototypeOf.call(holder, heir);
  return holder === undefined || inherits(prototype) || mixins?.some(inherits) === true;
}

/** From now on the object is held to the rules of `holder` too. If its own class has none, only its calls are checked. */
export function addRules(object: object, state: ObjectState | undefined, holder: object): ObjectState | undefined {
  const added = classPlanOf(holder);
  const plan = state?.plan ?? classPlanOf(prototypeOf(object) ?? holder);
  if (!added.watched || (state ? state.early || covers(plan, holder) : plan.watched && prototypeOf(object)))
    return state;
  // This makes an enclosing call leave the fast path, which knows only the old rules.
  if (state !== undefined) expectNewFields(state);
  state ??= attach(
    new ObjectState(object, { ...plan, name: added.name, watch: 'calls' }, { values: undefined, rescan: false }),
  );
  const rules = [...plan.rules, ...added.rules.filter(({ test }) => !plan.rules.some((rule) => rule.test === test))];
  holdTo(state, { ...state.plan, rules, mixins: [...(plan.mixins ?? []), holder] });
  return state;
}
