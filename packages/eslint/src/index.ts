import { noBareRefinedIs } from './rules/no-bare-refined-is';
import { noDiscardedClass } from './rules/no-discarded-class';
import { noLiveOld } from './rules/no-live-old';
import { noMutationInCondition } from './rules/no-mutation-in-condition';
import { noUncheckedNew } from './rules/no-unchecked-new';
import { requireOverrideContract } from './rules/require-override-contract';

// A method, because both the rules' own nodes and ESLint's then fit its parameter.
type Listener = { visit(node: object): void }['visit'];

interface RuleModule {
  create(context: object): Record<string, Listener>;
}

interface FlatConfig {
  name: string;
  plugins: Record<string, object>;
  rules: Record<string, 'error'>;
}

/** The name by which ESLint knows the plugin. */
export const meta: { name: string; namespace: string } = { name: 'proviso/eslint', namespace: 'proviso' };

/** Each rule, by its name without the prefix `proviso/`. */
export const rules: Record<string, RuleModule> = {
  'no-bare-refined-is': noBareRefinedIs,
  'no-discarded-class': noDiscardedClass,
  'no-live-old': noLiveOld,
  'no-mutation-in-condition': noMutationInCondition,
  'no-unchecked-new': noUncheckedNew,
  'require-override-contract': requireOverrideContract,
};

/** `recommended` is one flat config object, which turns every rule on as an error. */
export const configs: { recommended: FlatConfig } = {
  recommended: {
    name: 'proviso/recommended',
    plugins: {},
    rules: Object.fromEntries(Object.keys(rules).map((name) => [`proviso/${name}`, 'error'] as const)),
  },
};

/**
 * An ESLint plugin that finds the mistakes in contracts that pass silently at run time.
 *
 * @example
 * export default [proviso.configs.recommended];
 */
const plugin: { meta: typeof meta; rules: typeof rules; configs: typeof configs } = { meta, rules, configs };
configs.recommended.plugins.proviso = plugin;

export default plugin;
