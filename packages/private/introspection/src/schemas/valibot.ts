import type { Schema } from 'proviso';
import { bound, constants, described, format, object, plain, shape, wrapper, type Rules } from './build';
import type { Allowance, Conversion, Form, Rule, Shape, Supplied } from './shape';

/** A schema, or an action in its pipe. Each `type` has only its own few of these. */
export interface Valibot extends Schema, Readonly<Record<'wrapped' | 'item' | 'key' | 'value', Valibot>> {
  readonly kind: 'schema' | 'validation' | 'transformation' | 'metadata';
  readonly type: string;
  readonly pipe?: readonly Valibot[];
  readonly entries: Readonly<Record<string, Valibot>>;
  readonly options: readonly Valibot[];
  readonly items: readonly Valibot[];
  readonly rest?: Valibot;
  readonly class: { readonly name: string };
  readonly getter: (input: unknown) => Valibot;
  readonly [other: string]: unknown;
}

const WRAPPERS = new Map<string, Allowance>([
  ['optional', 'optional'],
  ['exact_optional', 'absent'],
  ['undefinedable', 'undefined'],
  ['nullable', 'null'],
  ['nullish', 'nullish'],
  ['non_optional', 'not optional'],
  ['non_nullable', 'not null'],
  ['non_nullish', 'not nullish'],
]);
const OTHERS = {
  object: 'dropped',
  strict_object: 'refused',
  loose_object: 'kept',
  tuple: 'dropped',
  loose_tuple: 'kept',
} as const;
const AFFIXES = { starts_with: 'prefix', includes: 'infix', ends_with: 'suffix' } as const;
const GIVES = new Map<string, Conversion['gives']>([
  ['to_number', 'number'],
  ['to_bigint', 'bigint'],
  ['to_boolean', 'boolean'],
  ['to_date', 'date'],
]);
const TIDIES = /^(trim|to_(lower|upper)_case|normalize)/;

const supplied = (given: unknown): Supplied => (typeof given === 'function' ? { from: given } : { constant: given });

function custom(predicate: unknown, { message }: Valibot, of?: 'each item' | 'some item'): Rule {
  return { kind: 'custom', predicate, message: () => message, of };
}

function validation(action: Valibot): Rule {
  const { type, requirement } = action;
  const [, relation, measure = ''] = /^(min|max|gt|lt)_(.*)$/.exec(type) ?? [];
  if (relation) return bound(/min|gt/.test(relation) ? 'min' : 'max', measure, requirement, /gt|lt/.test(relation));
  switch (type) {
    case 'value':
    case 'length':
    case 'size':
      return bound('exact', type, requirement);
    case 'starts_with':
    case 'includes':
    case 'ends_with':
      return { kind: AFFIXES[type], text: requirement };
    case 'check':
    case 'partial_check':
    case 'raw_check':
      return custom(requirement, action);
    case 'check_items':
    case 'every_item':
      return custom(requirement, action, 'each item');
    case 'some_item':
      return custom(requirement, action, 'some item');
    case 'regex':
      return { kind: 'pattern', pattern: requirement as RegExp };
    case 'multiple_of':
      return { kind: 'multiple', step: requirement };
    case 'integer':
    case 'safe_integer':
      return { kind: 'named', name: type, implies: [{ kind: 'integer' }] };
    case 'non_empty':
      return { kind: 'named', name: type, implies: [bound('min', 'length', 1)] };
  }
  if (/^(finite|empty|(non_)?trimmed)$/.test(type)) return { kind: 'named', name: type };
  if (requirement instanceof RegExp) return format(type, {}, [], requirement);
  if (typeof requirement === 'function') return format(type, {}, []);
  return requirement === undefined
    ? { kind: 'unknown', name: type }
    : { kind: 'named', name: type, argument: requirement };
}

function ruleOf(action: Valibot): Rule | undefined {
  const { kind, type, operation, requirement } = action;
  if (kind === 'metadata') return described(action.description);
  if (kind === 'validation') return validation(action);
  if (/^(brand|flavor|readonly)$/.test(type)) return undefined;
  if (type === 'guard') return custom(requirement, action);
  if (type === 'transform' || type === 'raw_transform') return { kind: 'change', by: operation, tidies: false };
  if (type === 'parse_boolean') {
    const { falsy = ['false'] } = (action.config ?? {}) as { falsy?: readonly unknown[] };
    const no = (): unknown => falsy.find((word) => typeof word === 'string');
    return { kind: 'change', name: type, tidies: false, gives: 'boolean', no };
  }
  const gives = GIVES.get(type);
  return { kind: 'change', name: type, argument: operation ?? requirement, tidies: TIDIES.test(type), gives };
}

function formOf(schema: Valibot): Form {
  const { type } = schema;
  if (WRAPPERS.has(type)) return wrapper(schema.wrapped, WRAPPERS.get(type));
  switch (type) {
    case 'object':
    case 'strict_object':
    case 'loose_object':
      return object(schema.entries, OTHERS[type]);
    case 'object_with_rest':
      return object(schema.entries, schema.rest);
    case 'array':
      return { kind: 'array', item: schema.item };
    case 'set':
      return { kind: 'set', item: schema.value };
    case 'tuple':
    case 'loose_tuple':
      return { kind: 'tuple', items: schema.items, rest: OTHERS[type] };
    case 'strict_tuple':
    case 'tuple_with_rest':
      return { kind: 'tuple', items: schema.items, rest: schema.rest };
    case 'record':
    case 'map':
      return { kind: type, key: schema.key, value: schema.value };
    case 'union':
    case 'variant':
      return { kind: 'union', parts: schema.options };
    case 'intersect':
      return { kind: 'intersection', parts: schema.options };
    case 'enum':
    case 'picklist':
      return constants(schema.options);
    case 'literal':
      return constants([schema.literal]);
    case 'instance':
      return { kind: 'instance', name: schema.class.name };
    case 'lazy':
      if (schema.getter.length === 0 && !schema.async) return wrapper(schema.getter(undefined));
      // Only a reader that wants an example makes the function choose without an input.
      return { kind: 'wrapper', inner: () => shape(wrapper(schema.getter(undefined))), chosenBy: schema.getter };
    default:
      return plain(type);
  }
}

/** Each schema in a pipe is a step, with the actions that follow it. */
function stepsOf(pipe: readonly Valibot[]): Shape[] {
  const steps: [Valibot, ...Rules][] = [];
  for (const each of pipe) steps.push(each.kind === 'schema' ? [each] : [...steps.pop()!, ruleOf(each)]);
  return steps.map(([schema, ...rules]) => shape(wrapper(schema), rules));
}

export function readValibot(schema: Valibot): Shape {
  const { pipe, type } = schema;
  // A pipe copies the fields of its first schema, which has a fallback of its own then.
  const fallsBack = 'fallback' in schema && schema.fallback !== pipe?.[0]?.fallback;
  const fallback: Rules = [fallsBack && { kind: 'fallback', value: supplied(schema.fallback) }];
  if (pipe) {
    const steps = stepsOf(pipe);
    if (steps.length === 1) return shape(steps[0]!, [...steps[0]!.rules, ...fallback]);
    return shape({ kind: 'pipe', parts: steps.map((step) => () => step) }, fallback);
  }
  return shape(formOf(schema), [
    WRAPPERS.has(type) && schema.default !== undefined && { kind: 'default', value: supplied(schema.default) },
    type === 'custom' && custom(schema.check, schema),
    ...fallback,
  ]);
}
