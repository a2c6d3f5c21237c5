import { ContractUsageError, type Schema } from 'proviso';
import { isSchema, violation } from 'proviso/extend';
import { kindOf } from '#values/text';
import type { Refined, Refinement } from './refined-types';
import { compileRule, issuesOf, type Predicates } from './rule';
import { sameData } from './same-data';
import { Invalid, Valid, type Verified } from './verified';

/** A brand named by any `string` would pass for every other. */
type Literal<Name extends string> = string extends Name ? never : Name;

/** `null` and `undefined` cannot carry a brand. */
type Brandable = NonNullable<unknown>;

/**
 * Makes a type that can only be had by passing its check, in every mode. The value itself is not wrapped.
 * A predicate trusts the type of its parameter, so use a schema for data from outside.
 *
 * @example
 * const Positive = refined('Positive', (n: number) => n > 0);
 * type Positive = Infer<typeof Positive>;
 * const price: Positive = Positive(5); // a plain 5 does not compile
 */
export function refined<Name extends string, Input, Base extends Brandable>(
  name: Literal<Name>,
  schema: Schema<Input, Base>,
): Refinement<Refined<Base, Name>, Input, unknown>;
export function refined<Name extends string, Input, Base extends Input & Brandable>(
  name: Literal<Name>,
  typeGuard: (input: Input) => input is Base,
): Refinement<Refined<Base, Name>, Input>;
export function refined<Name extends string, Base extends Brandable>(
  name: Literal<Name>,
  predicates: Predicates<Base>,
): Refinement<Refined<Base, Name>, Base>;
export function refined(name: string, rule: unknown): unknown {
  if (typeof name !== 'string' || name === '') {
    const kind = name === '' ? 'an empty string' : kindOf(name);
    throw new ContractUsageError(
      `refined needs the name of the type first, as in refined('Positive', rule), but got ${kind}.`,
    );
  }
  const check = compileRule(rule, `refined('${name}')`);
  // Issues reach clients, who must not see the predicate's source.
  const unexplained = `must be a valid ${name}`;

  function make(input: unknown): unknown {
    const answer = check(input);
    if (!answer.refused) return answer.value;
    const { label = answer.issues ? undefined : unexplained, source, error, issues } = answer;
    throw violation({ contractName: name, label, source, error, issues, value: input, top: make });
  }

  function is(value: unknown): boolean {
    const answer = check(value);
    return !answer.refused && sameData(answer.value, value);
  }

  function verify(input: unknown): Verified<unknown> {
    const answer = check(input);
    return answer.refused ? new Invalid(input, issuesOf(answer, unexplained), answer.error) : new Valid(answer.value);
  }

  const standard: Schema['~standard'] = {
    // Keeps what else the schema offers there, such as its JSON Schema. Not all have one, so checkContracts reads `base`.
    ...(isSchema(rule) ? { ...rule['~standard'], base: rule } : undefined),
    version: 1,
    vendor: 'proviso',
    validate(input) {
      const answer = check(input);
      if (!answer.refused) return { value: answer.value };
      // To a client, a bare label would read as a fact.
      return {
        issues: issuesOf({ ...answer, label: answer.label && `Requirement not met: ${answer.label}` }, unexplained),
      };
    },
  };
  Object.defineProperty(make, 'name', { value: name });
  return Object.assign(make, { is, verify, '~standard': standard });
}
