import { bound, constants, described, plain, shape, wrapper } from './build';
import type { Form, Part, Rule, Shape } from './shape';

export type JsonSchema = boolean | Keywords;

interface Keywords
  extends
    Partial<Record<'anyOf' | 'oneOf' | 'allOf' | 'prefixItems', readonly JsonSchema[]>>,
    Partial<Record<'items' | 'additionalProperties' | 'propertyNames', JsonSchema>> {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  /** Fills in what JSON Schema has no words for, where a vendor lets us. `at` gives the part for a place in the document. */
  readonly '~shape'?: (at: (node: JsonSchema) => Part) => Shape;
  readonly [keyword: string]: unknown;
}

/** The converter of [Standard JSON Schema](https://standardschema.dev/json-schema). */
export interface JsonSchemaConverter {
  readonly input: (options: { target: string }) => JsonSchema;
}

const STRUCTURAL =
  /^(\$.*|type|enum|const|required|(additionalP|p)roperties|(prefixI|i)tems|(any|one|all)Of|title|examples)$/;

const MEASURES: Readonly<Record<string, string>> = {
  imum: 'value',
  Length: 'length',
  Items: 'length',
  Properties: 'entries',
};

/** A schema may leave its type to be told from its keywords. */
function impliedType(node: Keywords): string | undefined {
  if ((node.properties ?? node.required ?? node.additionalProperties) !== undefined) return 'object';
  return (node.items ?? node.prefixItems) === undefined ? undefined : 'array';
}

function ruleOf([keyword, setting]: [string, unknown]): Rule | undefined {
  const [, side, counted = ''] = /^(min|max)(imum|Length|Items|Properties)$/.exec(keyword) ?? [];
  if (side) return bound(side as 'min' | 'max', MEASURES[counted]!, setting);
  switch (keyword) {
    case 'exclusiveMinimum':
      return bound('min', 'value', setting, true);
    case 'exclusiveMaximum':
      return bound('max', 'value', setting, true);
    case 'multipleOf':
      return { kind: 'multiple', step: setting };
    case 'pattern':
      return {
        kind: 'pattern',
        pattern: { source: String(setting), flags: /\\p\{/i.test(String(setting)) ? 'u' : '' },
      };
    case 'format':
      return { kind: 'format', name: String(setting) };
    case 'default':
      return { kind: 'default', value: { constant: setting } };
    case 'description':
      return described(setting);
    default:
      return STRUCTURAL.test(keyword) ? undefined : { kind: 'keyword', name: keyword, argument: setting };
  }
}

class Document {
  private readonly parts = new Map<JsonSchema, Part>();

  constructor(private readonly root: JsonSchema) {}

  /** One place is one part, so that recursion can be recognised. */
  readonly at = (node: JsonSchema): Part => {
    if (!this.parts.has(node)) this.parts.set(node, () => this.read(node));
    return this.parts.get(node)!;
  };

  private read(node: JsonSchema): Shape {
    if (typeof node === 'boolean') return shape(plain(node ? 'any' : 'never'));
    if (node['~shape']) return node['~shape'](this.at);
    const { $ref, anyOf, oneOf, allOf = [] } = node;
    const all = [
      $ref !== undefined && this.follow($ref),
      this.own(node),
      anyOf && shape({ kind: 'union', parts: anyOf.map(this.at) }),
      oneOf && shape({ kind: 'union', parts: oneOf.map(this.at), exclusive: true }),
      ...allOf.map((each) => shape(wrapper(this.at(each)))),
    ].filter((each) => !!each);
    const [first = shape(plain('any'))] = all;
    const told = first.kind === 'record' ? 'propertyNames' : undefined;
    const rules = Object.entries(node).map((entry) => entry[0] !== told && ruleOf(entry));
    if (all.length < 2) return shape(first, [...first.rules, ...rules]);
    return shape({ kind: 'intersection', parts: all.map((each) => () => each) }, rules);
  }

  private follow(reference: string): Shape {
    const [document, ...keys] = reference.split('/');
    const target = keys
      .map((key) => decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~'))
      .reduce<unknown>((parent, key) => Reflect.get(Object(parent), key), document === '#' ? this.root : undefined);
    if (target === undefined) return shape({ kind: 'unreadable', what: 'reference', name: reference });
    return shape(wrapper(this.at(target as JsonSchema)));
  }

  private own(node: Keywords): Shape | undefined {
    if ('const' in node) return shape(constants([node.const]));
    if (node.enum) return shape(constants(node.enum));
    const { type = impliedType(node) } = node;
    if (type === undefined) return undefined;
    if (typeof type === 'string') return this.typed(node, type);
    return shape({ kind: 'union', parts: type.map((each) => () => this.typed(node, each)) });
  }

  private typed(node: Keywords, type: string): Shape {
    const { prefixItems, items = true } = node;
    if (type === 'integer') return shape(plain('number'), [{ kind: 'integer' }]);
    if (type === 'object') return shape(this.object(node));
    if (type !== 'array') return shape(plain(type));
    if (!prefixItems) return shape({ kind: 'array', item: this.at(items) });
    const rest = items === true ? 'kept' : items === false ? undefined : this.at(items);
    return shape({ kind: 'tuple', items: prefixItems.map(this.at), rest });
  }

  private object(node: Keywords): Form {
    const { properties = {}, required = [], additionalProperties: others, propertyNames = { type: 'string' } } = node;
    const fields = [...new Set([...Object.keys(properties), ...required])].map((key) => ({
      key,
      part: this.at(Object.hasOwn(properties, key) ? properties[key]! : (others ?? true)),
      optional: !required.includes(key),
    }));
    if (fields.length === 0 && others) return { kind: 'record', key: this.at(propertyNames), value: this.at(others) };
    return {
      kind: 'object',
      fields,
      others: typeof others === 'object' ? this.at(others) : others === false ? 'refused' : undefined,
    };
  }
}

/** The input of a schema, as far as its JSON Schema tells. */
export function readJsonSchema(root: JsonSchema, vendor: string): Shape {
  return shape(wrapper(new Document(root).at(root)), [{ kind: 'partial', name: vendor }]);
}
