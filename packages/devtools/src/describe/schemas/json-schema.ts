import { code, value } from '../markdown';
import * as rule from './rules';
import * as is from './shape';

export type JsonSchema = boolean | Keywords;

interface Keywords extends Partial<Record<'anyOf' | 'oneOf' | 'allOf' | 'prefixItems', readonly JsonSchema[]>> {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly additionalProperties?: JsonSchema;
  readonly items?: JsonSchema;
  readonly [keyword: string]: unknown;
}

const structural =
  /^(\$.*|type|enum|const|required|(additionalP|p)roperties|(prefixI|i)tems|(any|one|all)Of|title|examples)$/;

const rules = new Map<string, (setting: unknown) => string | false | undefined>([
  ['minimum', rule.atLeast],
  ['maximum', rule.atMost],
  ['exclusiveMinimum', (bound) => rule.atLeast(bound, false)],
  ['exclusiveMaximum', (bound) => rule.atMost(bound, false)],
  ['multipleOf', rule.multipleOf],
  ['minLength', (bound) => `length ${rule.atLeast(bound)}`],
  ['minItems', (bound) => `length ${rule.atLeast(bound)}`],
  ['maxLength', (bound) => `length ${rule.atMost(bound)}`],
  ['maxItems', (bound) => `length ${rule.atMost(bound)}`],
  ['pattern', (pattern) => rule.matches(`/${String(pattern)}/`)],
  ['format', (name) => rule.format(String(name), {}, [])],
  ['default', (constant) => rule.defaultsTo(value(constant))],
  ['description', rule.described],
]);

function resolve(root: JsonSchema, reference: string): JsonSchema | undefined {
  const [origin, ...path] = reference.split('/').map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  if (origin !== '#') return undefined;
  return path.reduce<unknown>((node, key) => (node as Keywords | undefined)?.[key], root) as JsonSchema | undefined;
}

function own(node: Keywords, descent: is.Descent<JsonSchema>): is.Shape | undefined {
  if ('const' in node) return is.oneOf([node.const]);
  if (node.enum) return is.oneOf(node.enum);
  const fields = Object.entries(node.properties ?? {}).map(([key, field]) => {
    const { name, shape } = descent.part(code(key), field);
    return { name, shape: is.withFacts(shape, [!node.required?.includes(key) && 'optional']) };
  });
  const { additionalProperties: others, prefixItems, items } = node;
  if (prefixItems) return is.tuple(prefixItems, items ?? true, descent);
  const parts = [
    ...fields,
    ...(typeof others === 'object' ? [descent.part('each other field', others)] : []),
    ...(items === undefined ? [] : [descent.part('each item', items)]),
  ];
  if (node.type === undefined && parts.length === 0) return undefined;
  const type = [node.type ?? 'anything'].flat().map(rule.words).join(' or ');
  return is.withFacts(is.shape(type, parts), [others === false && 'other fields are refused']);
}

export function jsonSchemaReader(root: JsonSchema): is.Reader<JsonSchema> {
  return (node, descent) => {
    if (typeof node === 'boolean') return is.shape(node ? 'anything' : 'never');
    const target = node.$ref === undefined ? undefined : resolve(root, node.$ref);
    const shapes = [
      node.$ref !== undefined && (target === undefined ? is.shape(is.unknownRule(node.$ref)) : descent.inner(target)),
      own(node, descent),
      ...[node.anyOf, node.oneOf].map((options) => options && is.union(options.map(descent.inner))),
      ...(node.allOf ?? []).map(descent.inner),
    ];
    const facts = Object.entries(node)
      .filter(([keyword]) => !structural.test(keyword))
      .map(([keyword, setting]) => (rules.get(keyword) ?? (() => `${code(keyword)} ${value(setting)}`))(setting));
    return is.withFacts(is.intersection(shapes.filter((each) => !!each)), facts);
  };
}
