import { isObject } from '#values/kinds';
import { flawInOptions } from '#values/options';
import { misuse } from '../errors/stack';
import { linkValues } from '../report/values';
import type { Call, Guard, GuardDefinition } from '../types/guard';

const DEFINITION = Symbol.for('proviso.guard');
const FACTORY = Symbol.for('proviso.guard-factory');

/** On the definitions of `validates` and `returns`: all that they do is parse, and this says what they replace. */
export const PARSES = Symbol.for('proviso.parses');

export function parsedBy(guard: GuardDefinition): 'args' | 'result' | 'nothing' | undefined {
  return Reflect.get(guard, PARSES) as ReturnType<typeof parsedBy>;
}

const HOOKS = ['check', 'around', 'returned', 'ended'] as const;
const KEYS: readonly string[] = ['name', 'source', 'clause', 'details', 'schemas', 'repeatsOnSuper', ...HOOKS];

function flawOf(definition: GuardDefinition<never>): string | undefined {
  if (typeof definition?.name !== 'string') return 'a definition with a name is needed.';
  const flaw = flawInOptions(definition, KEYS);
  if (flaw !== undefined) return flaw;
  const hooks = HOOKS.filter((hook) => hook in definition);
  const broken = hooks.find((hook) => typeof definition[hook] !== 'function');
  if (broken !== undefined) return `${broken} must be a function.`;
  return hooks.length === 0 ? `one of ${HOOKS.join(', ')} is needed.` : undefined;
}

/**
 * Makes a guard with more to it than a predicate: one that replaces the arguments or the result, keeps state for
 * one call, or is told how the call ended.
 *
 * @example
 * const trimmed = defineGuard<{ input: string }>({
 *   name: 'trimmed',
 *   check: ({ input }, context) => (context.replaceArgs([input.trim()]), true),
 * });
 */
export function defineGuard<Needs = Call>(definition: GuardDefinition<Needs>): Guard<Needs> {
  const flaw = flawOf(definition);
  if (flaw !== undefined) throw misuse(`defineGuard: ${flaw}`, defineGuard);
  // For `context.maskedArgs`.
  linkValues();
  return sealGuard(definition);
}

export function sealGuard<Needs = Call>(definition: GuardDefinition<Needs>): Guard<Needs> {
  return Object.freeze({ [DEFINITION]: { ...definition } }) as unknown as Guard<Needs>;
}

/**
 * Marks a function that makes guards, so that naming it in a clause without calling it is a usage error.
 *
 * @example export const tenant = guardFactory((id: string) => guard(({ input }) => input === id));
 */
export function guardFactory<Factory extends (...args: never) => unknown>(factory: Factory): Factory {
  return Object.defineProperty(factory, FACTORY, { value: true });
}

export function definitionOf(value: unknown): GuardDefinition | undefined {
  return isObject(value) ? (Reflect.get(value, DEFINITION) as GuardDefinition | undefined) : undefined;
}

export function isGuardFactory(value: unknown): boolean {
  return typeof value === 'function' && FACTORY in value;
}
