import type { Schema } from 'proviso';
import { type JsonSchemaConverter, JsonSchemaPart } from './json-schema';
import { type Part, type Shape, union } from './shape';
import { type Valibot, valibotShape } from './valibot';
import { type Zod3, zod3Shape } from './zod3';
import { type Zod4, zod4Shape } from './zod4';

type Standard = Schema['~standard'] & { readonly jsonSchema?: JsonSchemaConverter; readonly base?: Schema };

/** Zod and Valibot are read directly, since JSON Schema would lose their dates, bigints, maps and sets. */
export function shapeOf(part: Part): Shape {
  if (part instanceof JsonSchemaPart) return part.shape();
  const { vendor = 'unknown', jsonSchema, base }: Partial<Standard> = (part as Partial<Schema>)['~standard'] ?? {};
  if (vendor === 'proviso' && base) return shapeOf(base);
  if ('_zod' in part) return zod4Shape(part as Zod4);
  if (vendor === 'zod' && '_def' in part) return zod3Shape(part as Zod3);
  if (vendor === 'valibot' && 'type' in part) return valibotShape(part as Valibot);
  if (!jsonSchema) return { kind: 'opaque', name: vendor };
  try {
    return union([JsonSchemaPart.of(jsonSchema, vendor)]);
  } catch (error) {
    return { kind: 'opaque', name: `${vendor}: ${String(error)}` };
  }
}
