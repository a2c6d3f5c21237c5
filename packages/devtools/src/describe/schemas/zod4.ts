import { code, value } from '../markdown';
import * as rule from './rules';
import * as is from './shape';

interface Definition extends Readonly<Record<'innerType' | 'element' | 'keyType' | 'valueType', Zod4>> {
  readonly type: string;
  readonly check?: string;
  readonly format: string;
  readonly inclusive?: boolean;
  readonly checks?: readonly Zod4[];
  readonly options: readonly Zod4[];
  readonly items: readonly Zod4[];
  readonly shape: Readonly<Record<string, Zod4>>;
  readonly entries: Readonly<Record<string, unknown>>;
  readonly values: readonly unknown[];
  readonly getter: () => Zod4;
  readonly catchValue: () => unknown;
  readonly error?: () => unknown;
  readonly [other: string]: unknown;
}

export interface Zod4 {
  readonly _zod: {
    readonly def: Definition;
    readonly pattern?: RegExp;
    readonly bag?: { readonly Class?: unknown };
    readonly parent?: Zod4;
  };
  readonly description?: string;
}

const plainTypes = /^(string|number|boolean|bigint|symbol|null|undefined|void|never|date|nan|file|function|promise)$/;
const formatSettings = ['version', 'protocol', 'hostname', 'offset', 'local', 'precision', 'alg', 'length'];

function messageOf({ error }: Definition): unknown {
  try {
    return error?.();
  } catch {
    return undefined; // It builds its message from the issue.
  }
}

function stringFormat(def: Definition): string {
  if (def.format === 'regex') return rule.matches(def.pattern);
  // A format of the user's own is a pattern or a predicate.
  if (def.fn) return rule.format(def.format, def, [def.pattern ? 'pattern' : 'fn']);
  const part = def.prefix ?? def.suffix ?? def.includes;
  if (part === undefined) return rule.format(def.format, def, formatSettings);
  return `${rule.words(def.format)} ${value(part)}${def.position ? ` from index ${value(def.position)}` : ''}`;
}

function check(def: Definition): string | undefined {
  const measure = def.check?.includes('size') ? 'size' : 'length';
  switch (def.check) {
    case undefined:
    case 'describe':
    case 'meta':
      return undefined;
    case 'greater_than':
      return rule.atLeast(def.value, def.inclusive);
    case 'less_than':
      return rule.atMost(def.value, def.inclusive);
    case 'min_length':
    case 'min_size':
      return `${measure} ${rule.atLeast(def.minimum)}`;
    case 'max_length':
    case 'max_size':
      return `${measure} ${rule.atMost(def.maximum)}`;
    case 'length_equals':
    case 'size_equals':
      return `${measure} ${value(def[measure])}`;
    case 'multiple_of':
      return rule.multipleOf(def.value);
    case 'number_format':
    case 'bigint_format':
      return def.format === 'safeint' ? 'integer' : rule.format(def.format, def, []);
    case 'string_format':
      return stringFormat(def);
    case 'mime_type':
      return `of the media type ${value(def.mime)}`;
    case 'overwrite':
      return rule.transformed(def.tx);
    case 'custom':
      return rule.customCheck(def.fn, messageOf(def)) + (def.when ? ` only when ${value(def.when)}` : '');
    default:
      return is.unknownRule(def.check);
  }
}

function otherFields(catchall: Zod4 | undefined, descent: is.Descent<Zod4>): Parameters<typeof is.object>[1] {
  if (!catchall) return 'dropped';
  const { type, checks } = catchall._zod.def;
  if (type === 'never') return 'refused';
  return type === 'unknown' && !checks?.length ? 'kept' : descent.part('each other field', catchall);
}

function base({ _zod: { def, pattern } }: Zod4, descent: is.Descent<Zod4>): is.Shape {
  const within = (fact?: string): is.Shape => is.withFacts(descent.inner(def.innerType), [fact]);
  const read = (...keys: string[]): is.Shape[] => keys.map((key) => descent.inner(def[key] as Zod4));
  switch (def.type) {
    case 'any':
    case 'unknown':
    case 'custom':
      return is.shape('anything');
    case 'object':
      return is.object(is.fieldsOf(def.shape, descent), otherFields(def.catchall as Zod4 | undefined, descent));
    case 'array':
      return is.shape('array', [descent.part('each item', def.element)]);
    case 'set':
      return is.shape('set', [descent.part('each item', def.valueType)]);
    case 'tuple':
      return is.tuple(def.items, def.rest as Zod4 | null, descent);
    case 'record':
    case 'map':
      return is.withFacts(is.keyed(def.type, def.keyType, def.valueType, descent), [
        def.mode === 'loose' && 'other fields are kept',
      ]);
    case 'union':
      return is.withFacts(is.union(def.options.map(descent.inner)), [
        def.inclusive === false && !def.discriminator && 'only one may fit',
      ]);
    case 'intersection':
      return is.intersection(read('left', 'right'));
    case 'enum':
      return is.oneOf(is.enumValues(def.entries));
    case 'literal':
      return is.oneOf(def.values);
    case 'template_literal':
      return is.withFacts(is.shape('string'), [rule.matches(pattern)]);
    case 'optional':
      return within('optional');
    case 'nonoptional':
      return within('but required here');
    case 'nullable':
      return within(`may be ${code('null')}`);
    case 'default':
    case 'prefault':
      return within(rule.defaultsTo(rule.constantFrom(() => def.defaultValue)));
    case 'catch':
      return within(rule.fallsBackTo(rule.constantFrom(def.catchValue)));
    case 'readonly':
      return within();
    case 'lazy':
      return descent.inner(def.getter());
    case 'transform':
      return is.shape(rule.transformed(def.transform));
    case 'pipe': {
      const steps = read('in', 'out');
      return is.pipeline(def.transform ? [steps[0]!, is.shape(rule.transformed(def.transform)), steps[1]!] : steps);
    }
    default:
      return is.shape(plainTypes.test(def.type) ? def.type : is.unknownRule(def.type));
  }
}

const classOf = ({ _zod: { bag, parent } }: Zod4): unknown => bag?.Class ?? (parent && classOf(parent));

export const readZod4: is.Reader<Zod4> = (schema, descent) => {
  const { def } = schema._zod;
  const checks = (def.checks ?? []).map((each) => check(each._zod.def));
  const Class = def.type === 'custom' ? classOf(schema) : undefined;
  if (typeof Class === 'function') return is.withFacts(is.shape(`instance of ${code(Class.name)}`), checks);
  return is.withFacts(base(schema, descent), [
    def.coerce === true && 'converted from any other type',
    check(def),
    ...checks,
    rule.described(schema.description),
  ]);
};
