import { constants, type Limits, namedShape, objectOf, type Shape, union } from './shape';

type Bound = 'minimum' | 'maximum' | 'exclusiveMinimum' | 'exclusiveMaximum' | 'multipleOf';
type Size = `${'min' | 'max'}${'Length' | 'Items' | 'Properties'}`;
type Subschema = Keywords | boolean;

interface Keywords
  extends
    Partial<Record<Bound | Size, number>>,
    Partial<Record<'anyOf' | 'oneOf' | 'allOf' | 'prefixItems', Subschema[]>>,
    Partial<Record<'items' | 'additionalProperties' | 'propertyNames', Subschema>> {
  $ref?: string;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  format?: string;
  pattern?: string;
  properties?: Record<string, Subschema>;
  required?: string[];
  /** What JSON Schema has no words for. */
  '~shape'?: Shape;
}

/** The converter of [Standard JSON Schema](https://standardschema.dev/json-schema). */
export interface JsonSchemaConverter {
  readonly input: (options: { target: string; libraryOptions?: object }) => object;
}

interface ArkTypeGap {
  readonly code: string;
  readonly base: Keywords;
  readonly domain?: string;
  readonly unit?: unknown;
  readonly after?: Date;
  readonly before?: Date;
}

function fillArkTypeGap({ code, base, domain = '', unit, after, before }: ArkTypeGap): Keywords {
  if (code === 'date') return { '~shape': namedShape('date', [{ min: after?.getTime(), max: before?.getTime() }]) };
  if (code === 'domain') return { '~shape': namedShape(domain, []) };
  if (code === 'unit') return { '~shape': constants([unit]) };
  if (code === 'proto') return { '~shape': { kind: 'opaque', name: 'instance' } };
  return base;
}

function limitsOf(schema: Subschema): Limits[] {
  if (typeof schema === 'boolean') return [];
  const own: Limits = {
    min: schema.minimum ?? schema.minLength ?? schema.minItems ?? schema.minProperties,
    max: schema.maximum ?? schema.maxLength ?? schema.maxItems ?? schema.maxProperties,
    above: schema.exclusiveMinimum,
    below: schema.exclusiveMaximum,
    step: schema.multipleOf,
    integer: schema.type === 'integer',
    format: schema.format,
    pattern:
      schema.pattern === undefined ? undefined : new RegExp(schema.pattern, /\\p\{/i.test(schema.pattern) ? 'u' : ''),
  };
  return [own, ...(schema.allOf ?? []).flatMap(limitsOf)];
}

/** A place in a JSON Schema document. One place is one object, so that recursion can be recognised. */
export class JsonSchemaPart {
  private constructor(
    private readonly schema: Subschema,
    private readonly root: Keywords,
    private readonly known: Map<Subschema, JsonSchemaPart>,
  ) {}

  static of(converter: JsonSchemaConverter, vendor: string): JsonSchemaPart {
    const options = vendor === 'arktype' ? { libraryOptions: { fallback: fillArkTypeGap } } : {};
    const root: Keywords = converter.input({ target: 'draft-2020-12', ...options });
    return new JsonSchemaPart(root, root, new Map());
  }

  shape(): Shape {
    const { schema, part } = this;
    if (typeof schema === 'boolean') return namedShape(schema ? 'any' : 'never', []);
    if (schema['~shape']) return schema['~shape'];
    if (schema.$ref !== undefined) return this.follow(schema.$ref);
    if ('const' in schema) return constants([schema.const]);
    if (schema.enum) return constants(schema.enum);
    const alternatives = schema.anyOf ?? schema.oneOf;
    if (alternatives) return union(alternatives.map(part));
    if (Array.isArray(schema.type)) return union(schema.type.map((type) => part({ ...schema, type })));
    if (schema.type === 'array') return this.arrayShape(schema);
    if (schema.type === 'object') return this.objectShape(schema);
    if (schema.type === undefined && schema.allOf) return { kind: 'intersection', parts: schema.allOf.map(part) };
    return namedShape(schema.type === 'integer' ? 'number' : (schema.type ?? 'any'), limitsOf(schema));
  }

  private readonly part = (schema: Subschema): JsonSchemaPart => {
    const part = this.known.get(schema) ?? new JsonSchemaPart(schema, this.root, this.known);
    this.known.set(schema, part);
    return part;
  };

  private follow(reference: string): Shape {
    const [document, ...keys] = reference.split('/');
    const target = keys
      .map((key) => decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~'))
      .reduce<unknown>((parent, key) => Reflect.get(Object(parent), key), document === '#' ? this.root : undefined);
    return target === undefined
      ? { kind: 'opaque', name: `$ref ${reference}` }
      : union([this.part(target as Subschema)]);
  }

  private arrayShape(schema: Keywords): Shape {
    const { prefixItems, items } = schema;
    if (!prefixItems) return { kind: 'array', item: this.part(items ?? true), limits: limitsOf(schema) };
    return { kind: 'tuple', items: prefixItems.map(this.part), rest: items ? this.part(items) : undefined };
  }

  private objectShape(schema: Keywords): Shape {
    const { properties = {}, required = [], additionalProperties, propertyNames = { type: 'string' } } = schema;
    const keys = [...Object.keys(properties), ...required];
    if (keys.length === 0 && additionalProperties) {
      const [key, value] = [this.part(propertyNames), this.part(additionalProperties)];
      return { kind: 'record', key, value, limits: limitsOf(schema) };
    }
    const parts = keys.map((key) => [key, this.part(properties[key] ?? additionalProperties ?? true)] as const);
    return objectOf(Object.fromEntries(parts), (_part, key) => !required.includes(key));
  }
}
