import { bound, constants, type Limits, namedShape, objectOf, type Shape, union } from './shape';

interface Action {
  readonly kind: string;
  readonly type: string;
  readonly requirement?: unknown;
}

/** Each type has only some of these. */
export interface Valibot extends Action, Readonly<Record<'wrapped' | 'item' | 'key' | 'value', Valibot>> {
  readonly pipe?: readonly (Action | Valibot)[];
  readonly literal: unknown;
  readonly options: readonly Valibot[];
  readonly items: readonly Valibot[];
  readonly rest?: Valibot;
  readonly entries: Readonly<Record<string, Valibot>>;
  readonly getter: (input: unknown) => Valibot;
}

// After any other transformation, the checks are about some other value than the input.
const KEEPS_THE_VALUE = /^(trim|to_(lower|upper)_case|normalize|brand|flavor|readonly)/;

const flatten = (action: Action | Valibot): Action[] =>
  'pipe' in action && action.pipe ? action.pipe.flatMap(flatten) : [action];

function checksOnInput(schema: Valibot): Action[] {
  const actions = flatten(schema);
  const end = actions.findIndex(({ kind, type }) => kind === 'transformation' && !KEEPS_THE_VALUE.test(type));
  return actions.slice(0, end < 0 ? undefined : end).filter(({ kind }) => kind === 'validation');
}

function limitsOf({ type, requirement }: Action): Limits {
  if (typeof requirement === 'string') {
    const affix = { starts_with: 'prefix', ends_with: 'suffix', includes: 'infix' }[type];
    return affix ? { [affix]: requirement } : {};
  }
  if (/^(min|max)_(value|length|size|entries)$/.test(type)) return { [type.slice(0, 3)]: bound(requirement) };
  switch (type) {
    case 'gt_value':
      return { above: bound(requirement) };
    case 'lt_value':
      return { below: bound(requirement) };
    case 'value':
    case 'length':
    case 'size':
      return { min: bound(requirement), max: bound(requirement) };
    case 'non_empty':
      return { min: 1 };
    case 'multiple_of':
      return { step: bound(requirement) };
    default:
      return {
        integer: type.endsWith('integer'),
        format: type,
        pattern: requirement instanceof RegExp ? requirement : undefined,
      };
  }
}

export function valibotShape(schema: Valibot): Shape {
  const limits = checksOnInput(schema).map(limitsOf);
  const name = schema.type.replace(/^(loose|strict)_|_with_rest$/, '');
  switch (name) {
    case 'literal':
      return constants([schema.literal]);
    case 'enum':
    case 'picklist':
      return constants(schema.options);
    case 'optional':
    case 'undefinedable':
      return union([schema.wrapped], undefined);
    case 'nullable':
      return union([schema.wrapped], null);
    case 'nullish':
      return union([schema.wrapped], undefined, null);
    case 'exact_optional':
    case 'non_optional':
    case 'non_nullable':
    case 'non_nullish':
      return union([schema.wrapped]);
    case 'lazy':
      return union([schema.getter(undefined)]);
    case 'union':
    case 'variant':
      return union(schema.options);
    case 'intersect':
      return { kind: 'intersection', parts: schema.options };
    case 'array':
      return { kind: 'array', item: schema.item, limits };
    case 'set':
      return { kind: 'set', item: schema.value, limits };
    case 'tuple':
      return { kind: 'tuple', items: schema.items, rest: schema.rest };
    case 'object':
      return objectOf(schema.entries, ({ type }) => ['optional', 'exact_optional', 'nullish'].includes(type));
    case 'record':
    case 'map':
      return { kind: name, key: schema.key, value: schema.value, limits };
    default:
      return namedShape(name, limits);
  }
}
