import type { Schema } from 'proviso';
import { code, item } from '../markdown';
import { readArkType, type ArkNode } from './arktype';
import { jsonSchemaReader, type JsonSchema } from './json-schema';
import { notShown, shape, withFacts, type Descent, type Part, type Reader, type Shape } from './shape';
import { readValibot, type Valibot } from './valibot';
import { readZod3, type Zod3 } from './zod3';
import { readZod4, type Zod4 } from './zod4';

// Only a schema that makes a new copy of itself at each level comes near these.
const DEEPEST = 60;
const MOST_NODES = 5000;

interface JsonSchemaSource {
  readonly jsonSchema?: { input(options: { target: string }): JsonSchema };
}

function walk<Node>(reader: Reader<Node>, root: Node, rootName: string): Shape {
  const enclosing = new Map<Node, string>();
  let nodes = 0;

  function read(name: string, node: Node): Shape {
    if (enclosing.has(node)) return shape(`the same as the enclosing ${enclosing.get(node)}`);
    if (enclosing.size >= DEEPEST || ++nodes > MOST_NODES) return shape(notShown('the rest of a very large schema'));
    const descent: Descent<Node> = {
      inner: (inner) => read(name, inner),
      part: (partName, part) => ({ name: partName, shape: read(partName, part) }),
    };
    enclosing.set(node, name);
    try {
      return reader(node, descent);
    } catch {
      return shape(notShown('a schema that could not be read'));
    } finally {
      enclosing.delete(node);
    }
  }
  return read(rootName, root);
}

function fromJsonSchema(schema: Schema, name: string): Shape {
  const standard = schema['~standard'] as Schema['~standard'] & JsonSchemaSource;
  const title =
    standard.vendor === 'proviso' && typeof schema === 'function'
      ? `the refined type ${code((schema as () => unknown).name)}`
      : `a schema of ${code(standard.vendor)}`;
  try {
    const root = standard.jsonSchema?.input({ target: 'draft-2020-12' });
    if (root !== undefined) {
      const caveat = notShown(`any rule of ${title} that JSON Schema cannot express`);
      return withFacts(walk(jsonSchemaReader(root), root, name), [caveat]);
    }
  } catch {
    // The standard has a vendor throw when a schema has no JSON form.
  }
  return shape(notShown(`the rules of ${title}`));
}

/** JSON Schema is the last resort: it drops refinements without a word, and has no dates or bigints. */
function shapeOf(schema: Schema, name: string): Shape {
  const { vendor } = schema['~standard'];
  if (vendor === 'zod' && '_zod' in schema) return walk(readZod4, schema as Zod4, name);
  if (vendor === 'zod' && '_def' in schema) return walk(readZod3, schema as Zod3, name);
  if (vendor === 'valibot') return walk(readValibot, schema as unknown as Valibot, name);
  if (vendor === 'arktype' && 'json' in schema) return walk(readArkType, schema.json as ArkNode, name);
  return fromJsonSchema(schema, name);
}

const itemOf = ({ name, shape }: Part): string => item(`${name}: ${shape.facts.join('; ')}`, shape.parts.map(itemOf));

/** A list item that says what `schema` accepts as the value called `name`. */
export const schemaItem = (name: string, schema: Schema): string => itemOf({ name, shape: shapeOf(schema, name) });
