import { ContractError, ContractUsageError, type Guard, type Verdict } from 'proviso';
import { defineGuard, guardFactory, readVerdict, type GuardContext } from 'proviso/extend';
import { expectFunction, expectName } from '#usage';
import { brief } from '#values/text';
import { then, type Eventually } from './eventually';
import type { AuthContext } from './identity/auth-context';
import { callerHooks, callerOf, identify } from './identity/caller';

type Rule<Input> = (input: Input, context: AuthContext) => Eventually<Verdict>;

/** For a rule that hides its second parameter from `length`. Looking signed out could make such a rule pass. */
function unasked({ contractName }: GuardContext): AuthContext {
  const refuse = (): never => {
    throw new ContractUsageError(
      `A businessRule on ${contractName} reads a context that it does not declare. ` +
        'Write it as (input, context) => ..., with no default or rest parameter.',
    );
  };
  return new Proxy({}, { get: refuse, has: refuse, ownKeys: refuse });
}

/**
 * Admits a call for which `rule` answers `true`. The description is what a refused client reads. Identity is asked
 * for only if the rule declares its second parameter.
 *
 * ```ts
 * businessRule('You cannot approve your own order', (order, { user }) => order.buyerId !== user?.id);
 * ```
 */
export function businessRule<Input>(
  ...given: [rule: Rule<Input>] | [description: string, rule: Rule<Input>]
): Guard<{ readonly input: Input }> {
  const [description, rule] = given.length === 1 ? [undefined, given[0]] : given;
  expectFunction('The rule of businessRule', rule);
  if (given.length > 1) expectName('The description of businessRule', description);

  function apply(input: Input, context: GuardContext): Eventually<Verdict> {
    if (rule.length < 2) return rule(input, callerOf(context).known ?? unasked(context));
    return then(identify(context), (identity) => rule(input, identity));
  }

  return defineGuard<{ readonly input: Input }>({
    name: 'businessRule',
    source: `businessRule(${description ? `${brief(description)}, ` : ''}${String(rule)})`,
    clause: 'requires',
    details: { description },
    check: ({ input }, context) =>
      then(
        apply(input, context),
        (answer) =>
          readVerdict(answer, `A businessRule on ${context.contractName}`) ||
          // With no message of its own, a refusal is known by the guard's label.
          new ContractError(description ?? '', {
            code: 'BUSINESS_RULE_VIOLATION',
            category: 'business',
          }),
      ),
    ...callerHooks,
  });
}

guardFactory(businessRule);
