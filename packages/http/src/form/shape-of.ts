import { ContractUsageError, type Schema } from 'proviso';
import { isSchema } from 'proviso/extend';
import type { Shape } from './shape';
import { describeJsonSchema, type JsonSchemaConverter } from './vendors/json-schema';
import { describeValibot, type Valibot } from './vendors/valibot';
import { describeZod3, type Zod3 } from './vendors/zod3';
import { describeZod4, type Zod4 } from './vendors/zod4';

const shapes = new WeakMap<Schema, Shape>();

export function shapeOf(schema: Schema): Shape {
  if (!isSchema(schema)) throw new ContractUsageError('readForm needs a schema as its second argument.');
  const shape = shapes.get(schema) ?? describe(schema);
  const options = shape.kind === 'union' ? shape.options : [shape];
  if (!options.every(({ kind }) => kind === 'group' || kind === 'unknown')) {
    throw new ContractUsageError('readForm needs the schema of an object, with a key for each field of the form.');
  }
  shapes.set(schema, shape);
  return shape;
}

// Zod and Valibot are read directly: their JSON Schema, where they have one, leaves out dates, sets and transforms.
function describe(schema: Schema): Shape {
  const { vendor, jsonSchema } = schema['~standard'] as { vendor: string; jsonSchema?: JsonSchemaConverter };
  const node: object = schema;
  if (vendor === 'zod') return '_zod' in node ? describeZod4(node as Zod4) : describeZod3(node as Zod3);
  if (vendor === 'valibot') return describeValibot(node as Valibot);
  if (jsonSchema) return describeJsonSchema(jsonSchema, vendor);
  throw new ContractUsageError(
    `readForm cannot see the fields of a schema from "${vendor}". ` +
      'Use Zod, Valibot, ArkType or another library that implements Standard JSON Schema.',
  );
}
