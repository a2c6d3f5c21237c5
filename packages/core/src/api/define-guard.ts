import { flawInOptions } from '#values/options';
import { misuse } from '../base/errors/stack';
import type { Call, Guard, GuardDefinition } from '../base/types/guard';
import { installExplain } from '../explain/install';
import { sealGuard } from '../schemas/guard-definition';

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
  installExplain();
  return sealGuard(definition);
}
