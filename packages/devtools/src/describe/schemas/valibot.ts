import { code, value } from '../markdown';
import * as rule from './rules';
import * as is from './shape';

/** A schema, or an action in its pipe. */
export interface Valibot extends Readonly<Record<'wrapped' | 'item' | 'key' | 'value', Valibot>> {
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

const plainTypes =
  /^(string|number|boolean|bigint|symbol|null|undefined|void|never|date|nan|file|blob|function|promise)$/;
const otherFields = { object: 'dropped', strict_object: 'refused', loose_object: 'kept' } as const;
const nullable = `may be ${code('null')}`;
const wrappers = new Map([
  ['optional', 'optional'],
  ['exact_optional', 'optional'],
  ['undefinedable', `may be ${code('undefined')}`],
  ['nullable', nullable],
  ['nullish', `optional, ${nullable}`],
  ['non_optional', 'but required here'],
  ['non_nullable', `but not ${code('null')} here`],
  ['non_nullish', `but required and not ${code('null')} here`],
]);

const given = (it: unknown): string => (typeof it === 'function' ? `the result of ${code(String(it))}` : value(it));

function validation({ type, requirement, message }: Valibot): string {
  const [, relation, measure = ''] = /^(min|max|gt|lt)_(.*)$/.exec(type) ?? [];
  if (relation) {
    const bound = (/min|gt/.test(relation) ? rule.atLeast : rule.atMost)(requirement, /min|max/.test(relation));
    return measure === 'value' ? bound : `${rule.words(measure)} ${bound}`;
  }
  if (/^(partial_|raw_)?check$/.test(type)) return rule.customCheck(requirement, message);
  if (type === 'check_items' || type === 'every_item') return `each item ${rule.customCheck(requirement, message)}`;
  if (type === 'some_item') return `some item ${rule.customCheck(requirement, message)}`;
  if (type === 'regex') return rule.matches(requirement);
  if (type === 'multiple_of') return rule.multipleOf(requirement);
  if (/^(integer|safe_integer|finite|(non_)?(empty|trimmed))$/.test(type)) return rule.words(type);
  if (requirement instanceof RegExp || typeof requirement === 'function') return rule.format(type, {}, []);
  if (requirement !== undefined) return `${rule.words(type)} ${value(requirement)}`;
  return is.unknownRule(type);
}

function action(each: Valibot): string | undefined {
  const { kind, type, operation, requirement } = each;
  if (kind === 'metadata') return rule.described(each.description);
  if (kind === 'validation') return validation(each);
  if (/^(brand|flavor|readonly)$/.test(type)) return undefined;
  if (type === 'guard') return rule.customCheck(requirement, each.message);
  if (type === 'transform' || type === 'raw_transform') return rule.transformed(operation);
  const argument = operation ?? requirement;
  return `changed by ${code(type)}${argument === undefined ? '' : ` with ${value(argument)}`}`;
}

function base(schema: Valibot, descent: is.Descent<Valibot>): is.Shape {
  const { type } = schema;
  if (wrappers.has(type)) {
    const fallback = schema.default !== undefined && rule.defaultsTo(given(schema.default));
    return is.withFacts(descent.inner(schema.wrapped), [wrappers.get(type), fallback]);
  }
  switch (type) {
    case 'any':
    case 'unknown':
      return is.shape('anything');
    case 'object':
    case 'strict_object':
    case 'loose_object':
      return is.object(is.fieldsOf(schema.entries, descent), otherFields[type]);
    case 'object_with_rest':
      return is.object(is.fieldsOf(schema.entries, descent), descent.part('each other field', schema.rest!));
    case 'array':
    case 'set':
      return is.shape(type, [descent.part('each item', type === 'set' ? schema.value : schema.item)]);
    case 'tuple':
    case 'loose_tuple':
      return is.withFacts(is.tuple(schema.items, undefined, descent), [
        `further items are ${type === 'tuple' ? 'dropped' : 'kept'}`,
      ]);
    case 'strict_tuple':
    case 'tuple_with_rest':
      return is.tuple(schema.items, schema.rest, descent);
    case 'record':
    case 'map':
      return is.keyed(type, schema.key, schema.value, descent);
    case 'union':
    case 'variant':
      return is.union(schema.options.map(descent.inner));
    case 'intersect':
      return is.intersection(schema.options.map(descent.inner));
    case 'enum':
    case 'picklist':
      return is.oneOf(schema.options);
    case 'literal':
      return is.oneOf([schema.literal]);
    case 'instance':
      return is.shape(`instance of ${code(schema.class.name)}`);
    case 'custom':
      return is.withFacts(is.shape('anything'), [rule.customCheck(schema.check, schema.message)]);
    case 'lazy':
      return schema.getter.length > 0 || schema.async
        ? is.shape(is.notShown(`the schema that ${code(String(schema.getter))} chooses`))
        : descent.inner(schema.getter(undefined));
    default:
      return is.shape(plainTypes.test(type) ? type : is.unknownRule(type));
  }
}

export const readValibot: is.Reader<Valibot> = (schema, descent) => {
  const steps = schema.pipe ? [] : [base(schema, descent)];
  for (const each of schema.pipe ?? []) {
    steps.push(each.kind === 'schema' ? descent.inner(each) : is.withFacts(steps.pop()!, [action(each)]));
  }
  // A pipe copies the fields of its first schema, whose fallback has then been told already.
  const fallsBack = 'fallback' in schema && schema.fallback !== schema.pipe?.[0]?.fallback;
  return is.withFacts(is.pipeline(steps), [fallsBack && rule.fallsBackTo(given(schema.fallback))]);
};
