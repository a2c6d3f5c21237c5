import { bound, constants, type Limits, namedShape, objectOf, type Shape, union } from './shape';

interface Check {
  readonly check?: string;
  readonly value?: unknown;
  readonly inclusive?: boolean;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly length?: number;
  readonly size?: number;
  readonly format?: string;
  readonly pattern?: RegExp;
  readonly prefix?: string;
  readonly includes?: string;
  readonly suffix?: string;
}

type Child = 'innerType' | 'element' | 'keyType' | 'valueType' | 'left' | 'right' | 'in' | 'out';

/** Each type has only some of these. */
interface Definition extends Check, Readonly<Record<Child, Zod4>> {
  readonly type: string;
  readonly checks?: readonly { readonly _zod: { readonly def: Check } }[];
  readonly shape: Readonly<Record<string, Zod4>>;
  readonly options: readonly Zod4[];
  readonly items: readonly Zod4[];
  readonly rest?: Zod4 | null;
  readonly partial?: boolean;
  readonly getter: () => Zod4;
}

/** What Zod 4 and Zod Mini expose to library authors. */
export interface Zod4 {
  readonly _zod: {
    readonly def: Definition;
    readonly values?: ReadonlySet<unknown>;
    readonly pattern?: RegExp;
    readonly optin?: string;
  };
}

function limitsOf(check: Check): Limits {
  const { format = '', pattern, prefix, suffix } = check;
  switch (check.check) {
    case 'greater_than':
      return { [check.inclusive ? 'min' : 'above']: bound(check.value) };
    case 'less_than':
      return { [check.inclusive ? 'max' : 'below']: bound(check.value) };
    case 'multiple_of':
      return { step: bound(check.value) };
    case 'number_format':
    case 'bigint_format':
      return { integer: format.includes('int'), min: format.startsWith('uint') ? 0 : undefined };
    case 'string_format':
      return { format, pattern, prefix, infix: check.includes, suffix };
    default:
      return { min: check.minimum ?? check.length ?? check.size, max: check.maximum ?? check.length ?? check.size };
  }
}

function pipeShape({ in: first, out: second }: Definition): Shape {
  const { type } = first._zod.def;
  if (['transform', 'any', 'unknown'].includes(type))
    return union([second._zod.def.type === 'transform' ? first : second]);
  return union(type === second._zod.def.type ? [first, second] : [first]);
}

function recordShape({ keyType, valueType, partial = false }: Definition, limits: Limits[]): Shape {
  const keys = keyType._zod.values;
  if (!keys) return { kind: 'record', key: keyType, value: valueType, limits };
  return objectOf(Object.fromEntries([...keys].map((key) => [key, valueType])), () => partial);
}

export function zod4Shape({ _zod: { def, values, pattern } }: Zod4): Shape {
  // A format such as `z.email()` is its own first check.
  const limits = [def, ...(def.checks ?? []).map((check) => check._zod.def)].map(limitsOf);
  switch (def.type) {
    case 'literal':
    case 'enum':
      return constants(values ?? []);
    case 'template_literal':
      return { kind: 'string', limits: [{ pattern }] };
    case 'optional':
    case 'default':
    case 'prefault':
      return union([def.innerType], undefined);
    case 'nullable':
      return union([def.innerType], null);
    case 'nonoptional':
    case 'readonly':
    case 'catch':
      return union([def.innerType]);
    case 'lazy':
      return union([def.getter()]);
    case 'pipe':
      return pipeShape(def);
    case 'union':
      return union(def.options);
    case 'intersection':
      return { kind: 'intersection', parts: [def.left, def.right] };
    case 'array':
      return { kind: 'array', item: def.element, limits };
    case 'set':
      return { kind: 'set', item: def.valueType, limits };
    case 'tuple':
      return { kind: 'tuple', items: def.items, rest: def.rest ?? undefined };
    case 'object':
      return objectOf(def.shape, (field) => field._zod.optin !== undefined);
    case 'record':
      return recordShape(def, limits);
    case 'map':
      return { kind: 'map', key: def.keyType, value: def.valueType, limits };
    default:
      return namedShape(def.type, limits);
  }
}
