import type { Schema } from 'proviso';
import { readArkType, type ArkNode } from './arktype';
import { readArkTypeInput, type ArkType } from './arktype-input';
import { shape, wrapper } from './build';
import { readJsonSchema, type JsonSchemaConverter } from './json-schema';
import type { Part, Shape } from './shape';
import { readValibot, type Valibot } from './valibot';
import { readZod3, type Zod3 } from './zod3';
import { readZod4, type Zod4 } from './zod4';

type Standard = Partial<Schema['~standard']> & { readonly jsonSchema?: JsonSchemaConverter; readonly base?: Schema };

/**
 * Reads one level of a schema. JSON Schema is the last resort: it drops refinements without a word, and has no dates,
 * bigints, maps or sets. `view` chooses where a vendor shows either all its rules or all of its input.
 */
export function shapeOf(part: Part, view: 'input' | 'rules' = 'input'): Shape {
  if (typeof part === 'function' && !('~standard' in part)) return part();
  const { vendor = 'unknown', jsonSchema, base }: Standard = (part as Partial<Schema>)['~standard'] ?? {};
  if (vendor === 'proviso') {
    const { name } = part as () => unknown;
    return base
      ? shape(wrapper(base), [{ kind: 'refined', name }])
      : shape({ kind: 'unreadable', what: 'refinement', name });
  }
  if (vendor === 'zod' && '_zod' in part) return readZod4(part as Zod4);
  if (vendor === 'zod' && '_def' in part) return readZod3(part as Zod3);
  if (vendor === 'valibot' && 'type' in part) return readValibot(part as unknown as Valibot);
  if (vendor === 'arktype' && 'json' in part && view === 'rules') return readArkType(part.json as ArkNode);
  const unreadable = { kind: 'unreadable', what: 'vendor', name: vendor } as const;
  try {
    if (vendor === 'arktype' && 'toJsonSchema' in part) return readArkTypeInput(part as unknown as ArkType);
    return jsonSchema ? readJsonSchema(jsonSchema.input({ target: 'draft-2020-12' }), vendor) : shape(unreadable);
  } catch (error) {
    // The standard has a vendor throw when a schema has no JSON form.
    return shape({ ...unreadable, error });
  }
}
