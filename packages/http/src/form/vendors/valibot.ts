import { choice, group, intersection, list, pipe, resultOf, union, UNKNOWN, type Shape } from '../shape';

/** A schema, or a step of a pipe. Each `type` has only its own few of these. */
export interface Valibot extends Record<'wrapped' | 'item' | 'value', Valibot> {
  readonly type: string;
  readonly entries: Record<string, Valibot>;
  readonly items: Valibot[];
  readonly options: Valibot[];
  readonly getter: (input: unknown) => Valibot;
  readonly literal: unknown;
  readonly rest?: Valibot;
  readonly pipe?: Valibot[];
  readonly operation?: unknown;
}

export function describeValibot(schema: Valibot): Shape {
  if (!schema.pipe) return describeStep(schema);
  return schema.pipe.map(describeValibot).reduce((input, output) => pipe(input, output));
}

function describeStep(schema: Valibot): Shape {
  switch (schema.type) {
    case 'string':
      return { kind: 'text' };
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'date':
      return { kind: schema.type };
    case 'to_number':
      return { kind: 'number' };
    case 'to_bigint':
      return { kind: 'bigint' };
    case 'transform':
      return resultOf(schema.operation);
    case 'enum':
    case 'picklist':
      return choice(schema.options);
    case 'literal':
    case 'undefined':
      return choice([schema.literal]);
    case 'null':
      return choice([null]);
    case 'array':
      return list(describeValibot, schema.item);
    case 'set':
      return { ...list(describeValibot, schema.value), set: true };
    case 'tuple':
    case 'loose_tuple':
    case 'strict_tuple':
    case 'tuple_with_rest':
      return list(describeValibot, schema.rest, schema.items);
    case 'object':
    case 'loose_object':
    case 'strict_object':
    case 'object_with_rest':
      return group(describeValibot, schema.entries, schema.rest);
    case 'record':
      return group(describeValibot, {}, schema.value);
    case 'union':
    case 'variant':
      return union(schema.options.map(describeValibot));
    case 'intersect':
      return schema.options.map(describeValibot).reduce(intersection, UNKNOWN);
    case 'optional':
    case 'exact_optional':
      return { ...describeValibot(schema.wrapped), optional: true };
    case 'nullable':
      return { ...describeValibot(schema.wrapped), nullable: true };
    case 'nullish':
      return { ...describeValibot(schema.wrapped), optional: true, nullable: true };
    case 'undefinedable':
      return describeValibot(schema.wrapped);
    case 'non_optional':
      return { ...describeValibot(schema.wrapped), optional: false };
    case 'non_nullable':
      return { ...describeValibot(schema.wrapped), nullable: false };
    case 'non_nullish':
      return { ...describeValibot(schema.wrapped), optional: false, nullable: false };
    case 'lazy':
      return describeValibot(schema.getter(undefined));
    default:
      return UNKNOWN;
  }
}
