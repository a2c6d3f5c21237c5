/** As much of a schema as it takes to read a form. Children are functions, because a schema may contain itself. */
export type Shape = Absence & (Scalar | Choice | List | Group | Union);

export interface Absence {
  readonly optional?: boolean;
  readonly nullable?: boolean;
}

interface Scalar {
  readonly kind: 'text' | 'number' | 'bigint' | 'boolean' | 'date' | 'unknown';
  /** The schema takes the number as text, and converts it itself. */
  readonly asText?: boolean;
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
  const absence = { optional: members.some((one) => one.optional), nullable: members.some((one) => one.nullable) };
  const options = members
    .flatMap((one) => (one.kind === 'union' ? one.options : [one]))
    .filter((one) => one.kind !== 'choice' || one.values.length > 0);
  const [first = UNKNOWN] = options;
  if (options.length <= 1) return { ...first, ...absence };
  if (options.every((one) => one.kind === 'boolean')) return { kind: 'boolean', ...absence };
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
  };
}

/** The shape of a schema that takes `input` and makes `output` of it. */
export function pipe(input: Shape, output: Shape): Shape {
  // `Number('')` is 0, so text on its way to a number needs the care that a number gets.
  if (input.kind === 'text' && (output.kind === 'number' || output.kind === 'bigint')) {
    return input.custom ? { ...input, kind: 'unknown' } : { ...input, kind: output.kind, asText: true };
  }
  if (input.kind === 'text' && output.kind === 'unknown' && output.custom) return { ...input, custom: true };
  // A preprocessor is written for what the browser sends.
  if (input.kind === 'unknown') return output.kind === 'text' ? output : input;
  return input;
}

/** What a transform gives, where the function is one that we know. */
export function resultOf(transform: unknown): Shape {
  if (transform === BigInt) return { kind: 'bigint' };
  if (transform === Number || transform === parseFloat || transform === parseInt) return { kind: 'number' };
  return { kind: 'unknown', custom: transform !== undefined };
}
