import type { Schema } from 'proviso';

/** A schema, or a piece of one that its vendor keeps in another form. A part that recurs is the same object. */
export type Part = Schema | (() => Shape);

/** One level of a schema, the same for every vendor. Its rules apply in order. */
export type Shape = Form & { readonly rules: readonly Rule[] };

export type Form =
  /** A type without parts, by the name that the vendors share, such as `'string'`, `'any'` or `'custom'`. */
  | { readonly kind: 'plain'; readonly name: string }
  | { readonly kind: 'constants'; readonly values: readonly unknown[] }
  | { readonly kind: 'instance'; readonly name: string }
  /** Another schema for the same value. `chosenBy` picks it by the input, so `inner` is only one of its choices. */
  | { readonly kind: 'wrapper'; readonly inner: Part; readonly allows?: Allowance; readonly chosenBy?: unknown }
  | { readonly kind: 'array' | 'set'; readonly item: Part }
  | { readonly kind: 'tuple'; readonly items: readonly Part[]; readonly rest: Part | 'dropped' | 'kept' | undefined }
  | { readonly kind: 'object'; readonly fields: readonly Field[]; readonly others: Others }
  /** `fields` is there if the keys can be listed. A `loose` record keeps the keys that do not fit. */
  | {
      readonly kind: 'record' | 'map';
      readonly key: Part;
      readonly value: Part;
      readonly fields?: readonly Field[];
      readonly loose?: boolean;
    }
  /** Of an `exclusive` union, only one part may fit. */
  | { readonly kind: 'union' | 'intersection' | 'pipe'; readonly parts: readonly Part[]; readonly exclusive?: boolean }
  /** A step of a pipe. `by` is the function, if the vendor shows it. */
  | ({ readonly kind: 'transform'; readonly by: unknown } & Conversion)
  /** What is known only by its name. `error` is what its vendor threw when asked for more. */
  | {
      readonly kind: 'unreadable';
      readonly what: 'vendor' | 'refinement' | 'reference';
      readonly name: string;
      readonly error?: unknown;
    };

/** What a wrapper lets through or takes back. `'optional'` is both `'absent'` and `'undefined'`, and so is `'default'`. */
export type Allowance =
  'optional' | 'absent' | 'undefined' | 'default' | 'null' | 'nullish' | 'not optional' | 'not null' | 'not nullish';

/** What becomes of the fields that an object does not name. */
export type Others = Part | 'dropped' | 'refused' | 'kept' | undefined;

export interface Field {
  readonly key: string;
  readonly part: Part;
  /** `undefined` where the field's own schema says it. */
  readonly optional?: boolean;
}

/** A value that the schema supplies: as it is, from a function of the user's, or behind a getter that may be either. */
export type Supplied = { readonly constant: unknown } | { readonly from: unknown } | { readonly read: () => unknown };

/** Stands for a constant or a function that a vendor knows only as a reference. */
export const COMPUTED: unique symbol = Symbol('computed');

/** `implies` says in simpler rules what the name of a rule stands for. */
export type Rule = { readonly implies?: readonly Rule[] } & (
  | {
      readonly kind: 'min' | 'max' | 'exact';
      /** `'value'`, or what is counted, such as `'length'`. */
      readonly measure: string;
      readonly value: unknown;
      readonly exclusive?: boolean;
    }
  | { readonly kind: 'integer' | 'coerced' }
  | { readonly kind: 'multiple'; readonly step: unknown }
  | { readonly kind: 'pattern'; readonly pattern: Pick<RegExp, 'source' | 'flags'>; readonly description?: string }
  | { readonly kind: 'format'; readonly name: string; readonly settings?: Readonly<Record<string, unknown>> }
  | { readonly kind: 'prefix' | 'infix' | 'suffix'; readonly text: unknown; readonly position?: number }
  | {
      readonly kind: 'custom';
      readonly predicate?: unknown;
      readonly message?: () => unknown;
      readonly of?: 'each item' | 'some item';
      readonly when?: unknown;
    }
  | Change
  | { readonly kind: 'default' | 'fallback'; readonly value: Supplied }
  /** A rule that its name explains, and one that only its vendor's own word names. */
  | { readonly kind: 'named' | 'keyword'; readonly name: string; readonly argument?: unknown }
  | { readonly kind: 'description'; readonly text: string }
  /** The name of a refined type; of a rule that is not understood; of a vendor whose JSON Schema may omit rules. */
  | { readonly kind: 'refined' | 'unknown' | 'partial'; readonly name: string }
);

/** A change by a function, or by the vendor's own action `name`. Later rules are about its result. */
interface Change extends Conversion {
  readonly kind: 'change';
  readonly by?: unknown;
  readonly name?: string;
  readonly argument?: unknown;
  /** Whether a value that passes the later rules would mostly come through unchanged, as with a trim. */
  readonly tidies: boolean;
}

/** What is known of a vendor's own conversion of text. */
export interface Conversion {
  readonly gives?: 'number' | 'bigint' | 'boolean' | 'date';
  /** Gives a word that it takes for `false`. A conversion to a boolean without one goes by truthiness. */
  readonly no?: () => unknown;
}

/** The rules, each followed by the simpler ones that it stands for. */
export function withImplied(rules: readonly Rule[]): Rule[] {
  return rules.flatMap((rule) => [rule, ...(rule.implies ?? [])]);
}
