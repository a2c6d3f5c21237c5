import { constants, enumValues, type Limits, namedShape, objectOf, type Shape, union } from './shape';

interface Check {
  readonly kind: string;
  readonly value?: number | bigint | string;
  readonly inclusive?: boolean;
  readonly regex?: RegExp;
}

type Child = 'innerType' | 'type' | 'schema' | 'keyType' | 'valueType' | 'left' | 'right' | 'in' | 'out';
type Size = 'minLength' | 'maxLength' | 'exactLength' | 'minSize' | 'maxSize';

/** Each type has only some of these. */
interface Definition extends Readonly<Record<Child, Zod3>>, Readonly<Record<Size, { value: number } | null>> {
  readonly typeName: string;
  readonly checks?: readonly Check[];
  readonly value: unknown;
  readonly values: Readonly<Record<string, string | number>>;
  readonly options: readonly Zod3[];
  readonly items: readonly Zod3[];
  readonly rest: Zod3 | null;
  readonly shape: () => Record<string, Zod3>;
  readonly getter: () => Zod3;
}

export interface Zod3 {
  readonly _def: Definition;
}

function limitsOf({ kind, value, inclusive = true, regex }: Check): Limits {
  if (typeof value === 'string') return { [{ startsWith: 'prefix', endsWith: 'suffix' }[kind] ?? 'infix']: value };
  switch (kind) {
    case 'min':
      return { [inclusive ? 'min' : 'above']: value };
    case 'max':
      return { [inclusive ? 'max' : 'below']: value };
    case 'length':
      return { min: value, max: value };
    case 'multipleOf':
      return { step: value };
    default:
      return { integer: kind === 'int', format: kind, pattern: regex };
  }
}

function sizeOf(def: Definition): Limits[] {
  const exact = def.exactLength?.value;
  return [
    { min: (def.minLength ?? def.minSize)?.value, max: (def.maxLength ?? def.maxSize)?.value },
    { min: exact, max: exact },
  ];
}

export function zod3Shape({ _def: def }: Zod3): Shape {
  const name = def.typeName.replace(/^Zod/, '').toLowerCase();
  switch (name) {
    case 'literal':
      return constants([def.value]);
    case 'enum':
      return constants(Object.values(def.values));
    case 'nativeenum':
      return constants(enumValues(def.values));
    case 'optional':
    case 'default':
      return union([def.innerType], undefined);
    case 'nullable':
      return union([def.innerType], null);
    case 'readonly':
    case 'catch':
      return union([def.innerType]);
    case 'branded':
      return union([def.type]);
    case 'effects':
      return union([def.schema]);
    case 'lazy':
      return union([def.getter()]);
    case 'pipeline':
      return union(def.in._def.typeName === def.out._def.typeName ? [def.in, def.out] : [def.in]);
    case 'union':
    case 'discriminatedunion':
      return union(def.options);
    case 'intersection':
      return { kind: 'intersection', parts: [def.left, def.right] };
    case 'array':
      return { kind: 'array', item: def.type, limits: sizeOf(def) };
    case 'set':
      return { kind: 'set', item: def.valueType, limits: sizeOf(def) };
    case 'tuple':
      return { kind: 'tuple', items: def.items, rest: def.rest ?? undefined };
    case 'object':
      return objectOf(def.shape(), (field) => ['ZodOptional', 'ZodDefault'].includes(field._def.typeName));
    case 'record':
    case 'map':
      return { kind: name, key: def.keyType, value: def.valueType, limits: [] };
    default:
      return namedShape(name, (def.checks ?? []).map(limitsOf));
  }
}
