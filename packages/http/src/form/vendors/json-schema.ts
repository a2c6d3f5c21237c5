import { choice, group, intersection, list, union, UNKNOWN, type Shape } from '../shape';

/** The `jsonSchema` member of a Standard JSON Schema. */
export interface JsonSchemaConverter {
  readonly input: (options: { target: string; libraryOptions?: object }) => JsonSchema;
}

interface JsonSchema {
  readonly $ref?: string;
  readonly type?: string | string[];
  readonly const?: unknown;
  readonly enum?: unknown[];
  readonly anyOf?: JsonSchema[];
  readonly oneOf?: JsonSchema[];
  readonly allOf?: JsonSchema[];
  readonly properties?: Record<string, JsonSchema>;
  readonly required?: string[];
  readonly additionalProperties?: JsonSchema;
  readonly items?: JsonSchema;
  readonly prefixItems?: JsonSchema[];
}

// ArkType throws for whatever JSON lacks, unless it is told what to write instead.
const ARKTYPE_OPTIONS = {
  fallback: {
    date: (): JsonSchema => ({ type: 'date' }),
    domain: ({ domain }: { domain: string }): JsonSchema => ({ type: domain }),
    default: ({ base }: { base: JsonSchema }): JsonSchema => base,
  },
};

export function describeJsonSchema(converter: JsonSchemaConverter, vendor: string): Shape {
  const root = converter.input({
    target: 'draft-2020-12',
    libraryOptions: vendor === 'arktype' ? ARKTYPE_OPTIONS : undefined,
  });

  function describe(node: JsonSchema): Shape {
    if (typeof node !== 'object') return UNKNOWN;
    if (node.$ref !== undefined) return describe(resolve(root, node.$ref));
    if ('const' in node) return choice([node.const]);
    if (node.enum) return choice(node.enum);
    const types = [node.type ?? []].flat().map((type) => describeType(node, type));
    const alternatives = (node.anyOf ?? node.oneOf ?? []).map(describe);
    return [union(types), union(alternatives), ...(node.allOf ?? []).map(describe)].reduce(intersection);
  }

  function describeType(node: JsonSchema, type: string): Shape {
    switch (type) {
      case 'string':
        return { kind: 'text' };
      case 'integer':
        return { kind: 'number' };
      case 'number':
      case 'bigint':
      case 'boolean':
      case 'date':
        return { kind: type };
      case 'null':
        return choice([null]);
      case 'array':
        return list(describe, node.items, node.prefixItems);
      case 'object': {
        const shape = group(describe, node.properties ?? {}, node.additionalProperties);
        const fields = [...shape.fields].map(
          ([name, field]) => [name, (): Shape => ({ ...field(), optional: !node.required?.includes(name) })] as const,
        );
        return { ...shape, fields: new Map(fields) };
      }
      default:
        return UNKNOWN;
    }
  }

  return describe(root);
}

function resolve(root: JsonSchema, reference: string): JsonSchema {
  if (!reference.startsWith('#')) return {};
  let node: unknown = root;
  for (const step of reference.split('/').slice(1)) {
    const key = decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~');
    node = (node as Record<string, unknown> | undefined)?.[key];
  }
  return node ?? {};
}
