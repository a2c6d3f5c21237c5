import type { Schema } from 'proviso';
import { bound, constants, described, enumeration, format, object, plain, shape, transform, wrapper } from './build';
import type { Allowance, Conversion, Form, Others, Rule, Shape } from './shape';

type Child = 'innerType' | 'element' | 'keyType' | 'valueType' | 'left' | 'right' | 'in' | 'out';

/** Of a type or of a check. Each has only its own few of these. */
interface Definition extends Readonly<Record<Child, Zod4>> {
  readonly type: string;
  readonly check?: string;
  readonly format: string;
  readonly pattern?: RegExp;
  readonly position?: number;
  readonly checks?: readonly Zod4[];
  readonly options: readonly Zod4[];
  readonly items: readonly Zod4[];
  readonly rest?: Zod4 | null;
  readonly catchall?: Zod4;
  readonly shape: Readonly<Record<string, Zod4>>;
  readonly entries: Readonly<Record<string, unknown>>;
  readonly values: readonly unknown[];
  readonly catchValue: () => unknown;
  readonly reverseTransform?: (value: unknown, payload: object) => unknown;
  readonly error?: () => unknown;
  readonly [other: string]: unknown;
}

/** What Zod 4 and Zod Mini expose to library authors. */
export interface Zod4 extends Schema {
  readonly _zod: {
    readonly def: Definition;
    readonly values?: ReadonlySet<unknown>;
    readonly pattern: RegExp;
    readonly innerType: Zod4;
    readonly bag?: { readonly Class?: unknown };
    readonly parent?: Zod4;
  };
  readonly description?: string;
}

const FORMAT_SETTINGS = ['version', 'protocol', 'hostname', 'offset', 'local', 'precision', 'alg', 'length'];

const WRAPPERS = new Map<string, Allowance | undefined>([
  ['optional', 'optional'],
  ['nonoptional', 'not optional'],
  ['nullable', 'null'],
  ['default', 'default'],
  ['prefault', 'default'],
  ['catch', undefined],
  ['readonly', undefined],
]);

function stringRule(def: Definition): Rule {
  const { pattern, position } = def;
  if (def.format === 'regex') return { kind: 'pattern', pattern: pattern! };
  // A format of the user's own is a pattern or a predicate.
  if (def.fn) return format(def.format, def, [pattern ? 'pattern' : 'fn'], pattern);
  const text = def.prefix ?? def.suffix ?? def.includes;
  if (text === undefined) return format(def.format, def, FORMAT_SETTINGS, pattern);
  const kind = def.format === 'starts_with' ? 'prefix' : def.format === 'ends_with' ? 'suffix' : 'infix';
  return { kind, text, position, implies: pattern && [{ kind: 'pattern', pattern }] };
}

function numberRule(name: string): Rule {
  if (name === 'safeint') return { kind: 'integer' };
  const implies: Rule[] = name.includes('int') ? [{ kind: 'integer' }] : [];
  return { kind: 'format', name, implies: name.startsWith('uint') ? [...implies, bound('min', 'value', 0)] : implies };
}

function ruleOf(def: Definition): Rule | undefined {
  const measure = def.check?.includes('size') ? 'size' : 'length';
  switch (def.check) {
    case undefined:
    case 'describe':
    case 'meta':
      return undefined;
    case 'greater_than':
      return bound('min', 'value', def.value, !def.inclusive);
    case 'less_than':
      return bound('max', 'value', def.value, !def.inclusive);
    case 'min_length':
    case 'min_size':
      return bound('min', measure, def.minimum);
    case 'max_length':
    case 'max_size':
      return bound('max', measure, def.maximum);
    case 'length_equals':
    case 'size_equals':
      return bound('exact', measure, def[measure]);
    case 'multiple_of':
      return { kind: 'multiple', step: def.value };
    case 'number_format':
    case 'bigint_format':
      return numberRule(def.format);
    case 'string_format':
      return stringRule(def);
    case 'mime_type':
      return { kind: 'named', name: 'of the media type', argument: def.mime };
    case 'overwrite':
      return { kind: 'change', by: def.tx, tidies: true };
    case 'custom':
      return { kind: 'custom', predicate: def.fn, message: def.error, when: def.when };
    default:
      return { kind: 'unknown', name: def.check };
  }
}

function othersOf(catchall: Zod4 | undefined): Others {
  if (!catchall) return 'dropped';
  const { type, checks } = catchall._zod.def;
  if (type === 'never') return 'refused';
  return type === 'unknown' && !checks?.length ? 'kept' : catchall;
}

/** `z.stringbool()` keeps its words in a closure, and shows one only by encoding. */
function wordsOf({ out, reverseTransform: encode }: Definition): Conversion {
  if (!encode || out._zod.def.type !== 'boolean') return {};
  return { gives: 'boolean', no: () => encode(false, { value: false, issues: [] }) };
}

function formOf({ _zod: { def, innerType } }: Zod4): Form {
  if (WRAPPERS.has(def.type)) return wrapper(def.innerType, WRAPPERS.get(def.type));
  switch (def.type) {
    case 'object':
      return object(def.shape, othersOf(def.catchall));
    case 'array':
      return { kind: 'array', item: def.element };
    case 'set':
      return { kind: 'set', item: def.valueType };
    case 'tuple':
      return { kind: 'tuple', items: def.items, rest: def.rest ?? undefined };
    case 'record': {
      // A record over an enum wants every key, unless it is partial.
      const keys = def.keyType._zod.values;
      const fields =
        keys &&
        [...keys].map((key) => ({ key: String(key), part: def.valueType, optional: def.partial ? true : undefined }));
      return { kind: 'record', key: def.keyType, value: def.valueType, fields, loose: def.mode === 'loose' };
    }
    case 'map':
      return { kind: 'map', key: def.keyType, value: def.valueType };
    case 'union':
      return { kind: 'union', parts: def.options, exclusive: def.inclusive === false && !def.discriminator };
    case 'intersection':
      return { kind: 'intersection', parts: [def.left, def.right] };
    case 'enum':
      return enumeration(def.entries);
    case 'literal':
      return constants(def.values);
    case 'template_literal':
      return plain('string');
    case 'lazy':
      return wrapper(innerType);
    case 'transform':
      return { kind: 'transform', by: def.transform };
    case 'pipe':
      // A codec is a pipe with a transform of its own.
      return {
        kind: 'pipe',
        parts: def.transform ? [def.in, transform(def.transform, wordsOf(def)), def.out] : [def.in, def.out],
      };
    default:
      return plain(def.type);
  }
}

const classOf = ({ _zod: { bag, parent } }: Zod4): unknown => bag?.Class ?? (parent && classOf(parent));

export function readZod4(schema: Zod4): Shape {
  const { def } = schema._zod;
  const checks = (def.checks ?? []).map((check) => ruleOf(check._zod.def));
  const Class = def.type === 'custom' ? classOf(schema) : undefined;
  if (typeof Class === 'function') return shape({ kind: 'instance', name: Class.name }, checks);
  return shape(formOf(schema), [
    WRAPPERS.get(def.type) === 'default' && { kind: 'default', value: { read: () => def.defaultValue } },
    def.type === 'catch' && { kind: 'fallback', value: { read: def.catchValue } },
    def.type === 'template_literal' && { kind: 'pattern', pattern: schema._zod.pattern },
    def.coerce === true && { kind: 'coerced' },
    // A format such as `z.email()` is its own first check.
    ruleOf(def),
    ...checks,
    described(schema.description),
  ]);
}
