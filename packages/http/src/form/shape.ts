import type { Conversion, Rule } from '#introspection/schemas/shape';

/** As much of a schema as it takes to read a form. Children are functions, because a schema may contain itself. */
export type Shape = Absence & (Scalar | Choice | List | Group | Union);

export interface Absence {
  readonly optional?: boolean;
  readonly nullable?: boolean;
  /** The schema puts a value in the place of one that is left out. */
  readonly defaulted?: boolean;
}

export interface Scalar {
  readonly kind: 'text' | 'number' | 'bigint' | 'boolean' | 'date' | 'unknown';
  /** The schema takes the value as text, and converts it itself. */
  readonly asText?: boolean;
  /** The schema knows its own words for yes and no, and this gives one for no. */
  readonly no?: () => unknown;
  /** The schema would convert whatever it is given. */
  readonly coerced?: boolean;
  /** The rules for the value that the schema is given, which is the text if it converts it. */
  readonly rules?: readonly Rule[];
  /** A function of the user's converts the text, and may know a local format. */
  readonly custom?: boolean;
  /** The one value that a boolean may have, which tells the options of a union apart. */
  readonly only?: boolean;
}

interface Choice {
  readonly kind: 'choice';
  readonly values: readonly unknown[];
}

export interface List {
  readonly kind: 'list';
  readonly item: (index: number) => Shape;
  /** The number of fixed positions in a tuple. */
  readonly positions?: number;
  readonly set?: boolean;
  /** It may not be empty and has no default, so sending nothing can only mean leaving it out. */
  readonly filled?: boolean;
}

export interface Group {
  readonly kind: 'group';
  readonly fields: ReadonlyMap<string, () => Shape>;
  readonly others: () => Shape;
  /** It refuses the fields that it does not name. */
  readonly closed?: boolean;
}

interface Union {
  readonly kind: 'union';
  readonly options: readonly Shape[];
}

export const UNKNOWN: Shape = { kind: 'unknown' };

export function choice(all: readonly unknown[]): Shape {
  const values = all.filter((value) => value !== undefined && value !== null);
  const absence = { optional: all.includes(undefined), nullable: all.includes(null) };
  const checkbox = values.length > 0 && values.every((value) => typeof value === 'boolean');
  if (!checkbox) return { kind: 'choice', values, ...absence };
  return { kind: 'boolean', only: values.length === 1 ? values[0] : undefined, ...absence };
}

export function union(members: readonly Shape[]): Shape {
  const some = (key: keyof Absence): boolean => members.some((one) => one[key]);
  const absence = { optional: some('optional'), nullable: some('nullable'), defaulted: some('defaulted') };
  const options = members
    .flatMap((one) => (one.kind === 'union' ? one.options : [one]))
    .filter((one) => one.kind !== 'choice' || one.values.length > 0);
  const [first = UNKNOWN] = options;
  if (options.length <= 1) return { ...first, ...absence };
  if (options.every((one) => one.kind === 'boolean' && !one.asText)) return { kind: 'boolean', ...absence };
  if (options.every((one) => one.kind === 'choice')) {
    return { kind: 'choice', values: options.flatMap((one) => one.values), ...absence };
  }
  return { kind: 'union', options, ...absence };
}

export function intersection(left: Shape, right: Shape): Shape {
  if (left.kind === 'unknown' || right.kind === 'unknown') return right.kind === 'unknown' ? left : right;
  if (left.kind === 'union') return union(left.options.map((option) => intersection(option, right)));
  if (right.kind === 'union') return union(right.options.map((option) => intersection(left, option)));
  if (left.kind !== 'group' || right.kind !== 'group') return left;
  return {
    kind: 'group',
    fields: new Map([...left.fields, ...right.fields]),
    others: () => intersection(left.others(), right.others()),
    closed: left.closed || right.closed,
  };
}

/** The shape of a schema that takes `input` and makes `output` of it. */
export function pipe(input: Shape, output: Shape): Shape {
  if (input.kind !== 'text' && input.kind !== 'unknown') return input;
  switch (output.kind) {
    case 'unknown':
      return output.custom ? { ...input, custom: true } : input;
    case 'text':
      // A preprocessor is written for what the browser sends.
      return input.kind === 'unknown' ? { ...output, rules: input.custom ? [] : output.rules } : input;
    // `Number('')` is 0, `Boolean('false')` is true, and `Date` takes 30 February, so such text needs the same care.
    case 'boolean':
      return output.coerced && !input.custom ? { ...input, kind: 'boolean', asText: true, no: output.no } : input;
    case 'number':
    case 'bigint':
    case 'date':
      return input.custom ? { ...input, kind: 'unknown' } : { ...input, kind: output.kind, asText: true };
    default:
      return input;
  }
}

/** What a transform gives, where it is one that we know. A `name` means that it is the vendor's own. */
export function resultOf({ by, name, gives, no }: Conversion & { by?: unknown; name?: string }): Shape {
  if (gives) return { kind: gives, coerced: true, no };
  if (by === Boolean) return { kind: 'boolean', coerced: true };
  if (by === BigInt) return { kind: 'bigint' };
  if (by === Number || by === parseFloat || by === parseInt) return { kind: 'number' };
  return { kind: 'unknown', custom: name === undefined };
}
