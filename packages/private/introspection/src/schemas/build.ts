// What the vendors' readers make their shapes with.
import type { Allowance, Conversion, Form, Others, Part, Rule, Shape } from './shape';

export type Rules = readonly (Rule | false | undefined)[];

export function shape(form: Form, rules: Rules = []): Shape {
  return { ...form, rules: rules.filter((rule) => !!rule) };
}

export const part =
  (form: Form, rules?: Rules): Part =>
  () =>
    shape(form, rules);
export const plain = (name: string): Form => ({ kind: 'plain', name: name === 'unknown' ? 'any' : name });
export const constants = (values: Iterable<unknown>): Form => ({ kind: 'constants', values: [...values] });
export const wrapper = (inner: Part, allows?: Allowance): Form => ({ kind: 'wrapper', inner, allows });
export const transform = (by: unknown, known?: Conversion): Part => part({ kind: 'transform', by, ...known });

export function object(parts: Readonly<Record<string, Part>>, others: Others): Form {
  return { kind: 'object', fields: Object.entries(parts).map(([key, part]) => ({ key, part })), others };
}

/** The values of a TypeScript enum, without the names that it maps its numbers back to. */
export function enumeration(entries: Readonly<Record<string, unknown>>): Form {
  const isReverse = (key: string, entry: unknown): boolean =>
    typeof entry === 'string' && typeof entries[entry] === 'number' && String(entries[entry]) === key;
  return constants(Object.entries(entries).flatMap(([key, entry]) => (isReverse(key, entry) ? [] : [entry])));
}

export function bound(kind: 'min' | 'max' | 'exact', measure: string, value: unknown, exclusive = false): Rule {
  return { kind, measure, value, exclusive };
}

/** A named format, with those of the `keys` that are set in `source`, and the pattern that it stands for. */
export function format(name: string, source: object, keys: readonly string[], pattern?: RegExp): Rule {
  const settings = Object.entries(source).filter(([key, it]) => keys.includes(key) && (it || it === 0));
  return {
    kind: 'format',
    name,
    settings: Object.fromEntries(settings),
    implies: pattern && [{ kind: 'pattern', pattern }],
  };
}

export function described(text: unknown): Rule | undefined {
  return typeof text === 'string' ? { kind: 'description', text } : undefined;
}
