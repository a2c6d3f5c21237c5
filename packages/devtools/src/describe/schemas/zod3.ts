import { code, value } from '../markdown';
import * as rule from './rules';
import * as is from './shape';

interface Check {
  readonly kind: string;
  readonly value?: unknown;
  readonly inclusive?: boolean;
  readonly regex?: RegExp;
  readonly position?: number;
}

type Nested = 'innerType' | 'type' | 'schema' | 'keyType' | 'valueType' | 'catchall' | 'left' | 'right' | 'in' | 'out';
type Bounds = 'minLength' | 'maxLength' | 'exactLength' | 'minSize' | 'maxSize';

interface Definition extends Record<Nested, Zod3>, Partial<Record<Bounds, { readonly value: number } | null>> {
  readonly typeName: string;
  readonly description?: string;
  readonly coerce?: boolean;
  readonly checks?: readonly Check[];
  readonly options: readonly Zod3[];
  readonly items: readonly Zod3[];
  readonly rest: Zod3 | null;
  readonly unknownKeys: 'strip' | 'strict' | 'passthrough';
  readonly value: unknown;
  readonly values: Readonly<Record<string, unknown>>;
  readonly effect: { readonly type: string; readonly transform?: unknown };
  readonly shape: () => Record<string, Zod3>;
  readonly getter: () => Zod3;
  readonly defaultValue: () => unknown;
  readonly catchValue: () => unknown;
}

export interface Zod3 {
  readonly _def: Definition;
}

const plainTypes = /^(string|number|boolean|bigint|symbol|null|undefined|void|never|date|nan|function|promise)$/;
const unknownKeys = { strip: 'dropped', strict: 'refused', passthrough: 'kept' } as const;

function check(each: Check, type: string): string {
  const measure = type === 'string' ? 'length ' : '';
  const bound = type === 'date' ? new Date(each.value as number) : each.value;
  switch (each.kind) {
    case 'min':
      return measure + rule.atLeast(bound, each.inclusive);
    case 'max':
      return measure + rule.atMost(bound, each.inclusive);
    case 'int':
      return 'integer';
    case 'multipleOf':
      return rule.multipleOf(bound);
    case 'regex':
      return rule.matches(each.regex);
    case 'finite':
      return 'finite';
    case 'trim':
    case 'toLowerCase':
    case 'toUpperCase':
      return `changed by ${code(each.kind)}`;
    default:
      return bound === undefined
        ? rule.format(each.kind, each, ['version', 'offset', 'local', 'precision', 'alg'])
        : `${rule.words(each.kind)} ${value(bound)}${each.position ? ` from index ${value(each.position)}` : ''}`;
  }
}

function base(def: Definition, type: string, descent: is.Descent<Zod3>): is.Shape {
  const within = (fact?: string): is.Shape => is.withFacts(descent.inner(def.innerType), [fact]);
  switch (type) {
    case 'any':
    case 'unknown':
      return is.shape('anything');
    case 'object':
      return is.object(
        is.fieldsOf(def.shape(), descent),
        def.catchall._def.typeName === 'ZodNever'
          ? unknownKeys[def.unknownKeys]
          : descent.part('each other field', def.catchall),
      );
    case 'array':
    case 'set':
      return is.shape(type, [descent.part('each item', type === 'set' ? def.valueType : def.type)]);
    case 'tuple':
      return is.tuple(def.items, def.rest, descent);
    case 'record':
    case 'map':
      return is.keyed(type, def.keyType, def.valueType, descent);
    case 'union':
    case 'discriminatedunion':
      return is.union(def.options.map(descent.inner));
    case 'intersection':
      return is.intersection([def.left, def.right].map(descent.inner));
    case 'enum':
    case 'nativeenum':
      return is.oneOf(is.enumValues(def.values));
    case 'literal':
      return is.oneOf([def.value]);
    case 'optional':
      return within('optional');
    case 'nullable':
      return within(`may be ${code('null')}`);
    case 'default':
      return within(rule.defaultsTo(rule.constantFrom(def.defaultValue)));
    case 'catch':
      return within(rule.fallsBackTo(rule.constantFrom(def.catchValue)));
    case 'readonly':
      return within();
    case 'branded':
      return descent.inner(def.type);
    case 'lazy':
      return descent.inner(def.getter());
    case 'pipeline':
      return is.pipeline([def.in, def.out].map(descent.inner));
    case 'effects': {
      const inner = descent.inner(def.schema);
      // Zod 3 keeps a refinement's predicate in a closure.
      if (def.effect.type === 'refinement') return is.withFacts(inner, [rule.customCheck(undefined)]);
      const change = is.shape(rule.transformed(def.effect.transform));
      return is.pipeline(def.effect.type === 'preprocess' ? [change, inner] : [inner, change]);
    }
    default:
      return is.shape(plainTypes.test(type) ? type : is.unknownRule(def.typeName));
  }
}

export const readZod3: is.Reader<Zod3> = ({ _def: def }, descent) => {
  const type = def.typeName.replace(/^Zod/, '').toLowerCase();
  const read = base(def, type, descent);
  const description = rule.described(def.description);
  return is.withFacts(read, [
    def.coerce === true && 'converted from any other type',
    ...(def.checks ?? []).map((each) => check(each, type)),
    !!def.exactLength && `length ${value(def.exactLength.value)}`,
    !!def.minLength && `length ${rule.atLeast(def.minLength.value)}`,
    !!def.maxLength && `length ${rule.atMost(def.maxLength.value)}`,
    !!def.minSize && `size ${rule.atLeast(def.minSize.value)}`,
    !!def.maxSize && `size ${rule.atMost(def.maxSize.value)}`,
    // A wrapper copies the description of what it wraps.
    description !== undefined && !read.facts.includes(description) && description,
  ]);
};
