import { withImplied, type Rule, type Shape } from '#introspection/schemas/shape';

/** What a schema's checks say about a value, or about its length. The bounds of a date are in milliseconds. */
export interface Limits {
  readonly min?: number | bigint | undefined;
  readonly max?: number | bigint | undefined;
  /** Bounds that the value itself may not take. */
  readonly above?: number | bigint | undefined;
  readonly below?: number | bigint | undefined;
  readonly integer?: boolean | undefined;
  readonly step?: number | bigint | undefined;
  readonly format?: string | undefined;
  readonly pattern?: RegExp | undefined;
  readonly prefix?: string | undefined;
  readonly infix?: string | undefined;
  readonly suffix?: string | undefined;
}

const numeric = (value: unknown): number | bigint => (typeof value === 'bigint' ? value : Number(value));

function limitOf(rule: Rule, measures: readonly string[]): Limits {
  switch (rule.kind) {
    case 'min':
    case 'max':
    case 'exact': {
      if (!measures.includes(rule.measure)) return {};
      const value = numeric(rule.value);
      if (rule.kind === 'exact') return { min: value, max: value };
      return { [rule.exclusive ? { min: 'above', max: 'below' }[rule.kind] : rule.kind]: value };
    }
    case 'integer':
      return { integer: true };
    case 'multiple':
      return { step: numeric(rule.step) };
    case 'format':
      return { format: rule.name };
    case 'pattern':
      return { pattern: new RegExp(rule.pattern.source, rule.pattern.flags) };
    case 'prefix':
    case 'infix':
    case 'suffix':
      return typeof rule.text === 'string' ? { [rule.kind]: rule.text } : {};
    default:
      return {};
  }
}

/**
 * What the rules say about a value, or about its size. They only guide generation: the schema has the last word on each
 * value, so a rule that is left out costs attempts but never lets a wrong value through.
 */
export function limitsOf(rules: readonly Rule[], about: 'value' | 'size'): Limits[] {
  const measures = about === 'value' ? ['value'] : ['length', 'size', 'entries'];
  return withImplied(rules).map((rule) => limitOf(rule, measures));
}

/** The rules that are about the input of a schema, with the `outer` ones of the schemas around it. */
export function rulesOnInput({ rules }: Shape, outer: readonly Rule[]): readonly Rule[] {
  const end = rules.findIndex((rule) => rule.kind === 'change' && !rule.tidies);
  return end === -1 ? [...rules, ...outer] : rules.slice(0, end);
}
