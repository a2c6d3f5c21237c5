import type { Schema } from 'proviso';
import { bound, constants, described, enumeration, format, object, plain, shape, transform, wrapper } from './build';
import type { Form, Rule, Shape } from './shape';

interface Check {
  readonly kind: string;
  readonly value?: unknown;
  readonly inclusive?: boolean;
  readonly regex: RegExp;
  readonly position?: number;
}

type Child = 'innerType' | 'type' | 'schema' | 'keyType' | 'valueType' | 'catchall' | 'left' | 'right' | 'in' | 'out';

const SIZES = [
  ['exactLength', 'exact', 'length'],
  ['minLength', 'min', 'length'],
  ['maxLength', 'max', 'length'],
  ['minSize', 'min', 'size'],
  ['maxSize', 'max', 'size'],
] as const;

/** Each type has only its own few of these. */
interface Definition
  extends Record<Child, Zod3>, Partial<Record<(typeof SIZES)[number][0], { readonly value: number } | null>> {
  readonly typeName: string;
  readonly description?: string;
  readonly coerce?: boolean;
  readonly checks?: readonly Check[];
  readonly options: readonly Zod3[];
  readonly items: readonly Zod3[];
  readonly rest: Zod3 | null;
  readonly unknownKeys: keyof typeof UNKNOWN_KEYS;
  readonly value: unknown;
  readonly values: Readonly<Record<string, unknown>>;
  readonly effect?: { readonly type: string; readonly transform?: unknown };
  readonly shape: () => Record<string, Zod3>;
  readonly getter: () => Zod3;
  readonly defaultValue: () => unknown;
  readonly catchValue: () => unknown;
}

export interface Zod3 extends Schema {
  readonly _def: Definition;
}

const UNKNOWN_KEYS = { strip: 'dropped', strict: 'refused', passthrough: 'kept' } as const;
const AFFIXES = { startsWith: 'prefix', includes: 'infix', endsWith: 'suffix' } as const;

function ruleOf(check: Check, type: string): Rule {
  const { kind, position } = check;
  const value = type === 'date' ? new Date(check.value as number) : check.value;
  switch (kind) {
    case 'min':
    case 'max':
      return bound(kind, type === 'string' ? 'length' : 'value', value, check.inclusive === false);
    case 'length':
      return bound('exact', 'length', value);
    case 'int':
      return { kind: 'integer' };
    case 'multipleOf':
      return { kind: 'multiple', step: value };
    case 'regex':
      return { kind: 'pattern', pattern: check.regex };
    case 'startsWith':
    case 'includes':
    case 'endsWith':
      return { kind: AFFIXES[kind], text: value, position };
    case 'finite':
      return { kind: 'named', name: kind };
    case 'trim':
    case 'toLowerCase':
    case 'toUpperCase':
      return { kind: 'change', name: kind, tidies: true };
    default:
      return format(kind, check, ['version', 'offset', 'local', 'precision', 'alg']);
  }
}

function formOf(def: Definition, type: string): Form {
  switch (type) {
    case 'object':
      return object(
        def.shape(),
        def.catchall._def.typeName === 'ZodNever' ? UNKNOWN_KEYS[def.unknownKeys] : def.catchall,
      );
    case 'array':
      return { kind: 'array', item: def.type };
    case 'set':
      return { kind: 'set', item: def.valueType };
    case 'tuple':
      return { kind: 'tuple', items: def.items, rest: def.rest ?? undefined };
    case 'record':
    case 'map':
      return { kind: type, key: def.keyType, value: def.valueType };
    case 'union':
    case 'discriminatedunion':
      return { kind: 'union', parts: def.options };
    case 'intersection':
      return { kind: 'intersection', parts: [def.left, def.right] };
    case 'enum':
    case 'nativeenum':
      return enumeration(def.values);
    case 'literal':
      return constants([def.value]);
    case 'optional':
    case 'default':
      return wrapper(def.innerType, type);
    case 'nullable':
      return wrapper(def.innerType, 'null');
    case 'catch':
    case 'readonly':
      return wrapper(def.innerType);
    case 'branded':
      return wrapper(def.type);
    case 'lazy':
      return wrapper(def.getter());
    case 'pipeline':
      return { kind: 'pipe', parts: [def.in, def.out] };
    case 'effects': {
      const { type: effect, transform: by } = def.effect!;
      if (effect === 'refinement') return wrapper(def.schema);
      return {
        kind: 'pipe',
        parts: effect === 'preprocess' ? [transform(by), def.schema] : [def.schema, transform(by)],
      };
    }
    default:
      return plain(type);
  }
}

export function readZod3({ _def: def }: Zod3): Shape {
  const type = def.typeName.replace(/^Zod/, '').toLowerCase();
  return shape(formOf(def, type), [
    type === 'default' && { kind: 'default', value: { read: def.defaultValue } },
    type === 'catch' && { kind: 'fallback', value: { read: def.catchValue } },
    // Zod 3 keeps a refinement's predicate in a closure.
    def.effect?.type === 'refinement' && { kind: 'custom' },
    def.coerce === true && { kind: 'coerced' },
    ...(def.checks ?? []).map((check) => ruleOf(check, type)),
    ...SIZES.map(([key, kind, measure]) => !!def[key] && bound(kind, measure, def[key].value)),
    described(def.description),
  ]);
}
