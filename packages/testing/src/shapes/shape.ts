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

/** A part of a schema, in its vendor's own representation. */
export type Part = object;

export interface Field {
  readonly key: string;
  readonly part: Part;
  readonly optional: boolean;
}

/**
 * One level of a schema's input, the same for every vendor. It only guides generation: the schema itself has the
 * last word on each value, so a check that a shape leaves out costs attempts but never lets a wrong value through.
 */
export type Shape =
  | { readonly kind: 'number' | 'bigint' | 'date' | 'string'; readonly limits: readonly Limits[] }
  | { readonly kind: 'union'; readonly values: readonly unknown[]; readonly parts: readonly Part[] }
  | { readonly kind: 'intersection'; readonly parts: readonly Part[] }
  | { readonly kind: 'array' | 'set'; readonly item: Part; readonly limits: readonly Limits[] }
  | { readonly kind: 'tuple'; readonly items: readonly Part[]; readonly rest: Part | undefined }
  | { readonly kind: 'object'; readonly fields: readonly Field[] }
  | { readonly kind: 'record' | 'map'; readonly key: Part; readonly value: Part; readonly limits: readonly Limits[] }
  | { readonly kind: 'anything' }
  | { readonly kind: 'opaque'; readonly name: string };

export const union = (parts: readonly Part[], ...values: unknown[]): Shape => ({ kind: 'union', parts, values });

export const constants = (values: Iterable<unknown>): Shape => union([], ...values);

export function objectOf<P extends Part>(
  parts: Readonly<Record<string, P>>,
  isOptional: (part: P, key: string) => boolean,
): Shape {
  const fields = Object.entries(parts).map(([key, part]) => ({ key, part, optional: isOptional(part, key) }));
  return { kind: 'object', fields };
}

/** The shape of a type that takes no parameters, by the name that the vendors share. */
export function namedShape(name: string, limits: readonly Limits[]): Shape {
  switch (name) {
    case 'number':
    case 'bigint':
    case 'date':
    case 'string':
      return { kind: name, limits };
    case 'boolean':
      return constants([false, true]);
    case 'null':
      return constants([null]);
    case 'undefined':
    case 'void':
      return constants([undefined]);
    case 'nan':
      return constants([NaN]);
    case 'never':
      return constants([]);
    case 'any':
    case 'unknown':
      return { kind: 'anything' };
    default:
      return { kind: 'opaque', name };
  }
}

export const bound = (value: unknown): number | bigint => (typeof value === 'bigint' ? value : Number(value));

/** The members of a TypeScript enum, without the reverse entries of a numeric one. */
export function enumValues(entries: Readonly<Record<string, string | number>>): unknown[] {
  return Object.values(entries).filter((value) => typeof entries[value] !== 'number');
}
