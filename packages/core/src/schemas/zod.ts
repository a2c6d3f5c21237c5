// Zod's Standard Schema entry tries a synchronous parse first, so an async refinement would run twice.
// Its own methods are used instead, found by shape: Zod is never imported.
import type { Schema, VendorIssue, VendorResult } from '../base/types/schema';
import { TOO_DEEP } from './too-deep';
import { catchingPromises } from './zod-promises';

export type ZodResult =
  { success: true; data: unknown } | { success: false; error: { issues: readonly VendorIssue[] } };

interface ZodSchema extends Schema {
  safeParse(value: unknown): ZodResult;
  safeParseAsync(value: unknown): Promise<ZodResult>;
  readonly _zod?: { readonly def: Definition };
  readonly _def?: Definition;
}

type Definition = Readonly<Record<string, unknown>>;

// Any other type, or any other check, may run a function of the user's that returns a promise.
const SYNC_TYPE =
  /^(zod)?(string|number|bigint|boolean|date|symbol|undefined|null|void|never|nan|any|unknown|literal|(native)?enum|file|template_literal|array|object|(discriminated)?union|intersection|tuple|record|map|set|optional|nonoptional|nullable|branded|readonly|default|pipe(line)?)$/i;
const SYNC_CHECK =
  /^(less_than|greater_than|multiple_of|(number|bigint|string)_format|(min|max)_(size|length)|(size|length)_equals|mime_type|overwrite)$/;
const CHILDREN = 'catchall element type items rest options left right keyType valueType innerType in out'.split(' ');

function neverWaits(schema: ZodSchema, seen: Set<unknown>): boolean {
  if (seen.has(schema)) return true;
  const definition = schema._zod?.def ?? schema._def;
  // A getter in a shape may make a new schema each time it is read.
  if (definition === undefined || seen.add(schema).size > 10_000) return false;
  if (!SYNC_TYPE.test(String(definition.typeName ?? definition.type)) || definition.transform) return false;
  const checks = (definition.checks ?? []) as readonly ZodSchema[];
  if (schema._zod && !checks.every((check) => SYNC_CHECK.test(String(check._zod?.def.check)))) return false;
  const shape: unknown = typeof definition.shape === 'function' ? definition.shape() : definition.shape;
  return [...CHILDREN.flatMap((key) => definition[key]), ...Object.values(shape ?? {})].every(
    (child) => typeof child !== 'object' || child === null || neverWaits(child as ZodSchema, seen),
  );
}

export function isZod(schema: Schema): schema is ZodSchema {
  return schema['~standard'].vendor === 'zod' && typeof (schema as ZodSchema).safeParseAsync === 'function';
}

/** Whether it is a Zod schema with no refinement or transform, whose `safeParse` therefore serves every call. */
export function isPlainZod(schema: Schema): boolean {
  try {
    return isZod(schema) && neverWaits(schema, new Set());
  } catch {
    return false;
  }
}

export function toStandard(schema: Schema, answer: Answer): VendorResult<unknown> {
  if (!isZod(schema) || answer === TOO_DEEP) return answer as VendorResult<unknown>;
  const result = answer as ZodResult;
  return result.success ? { value: result.data } : { issues: result.error.issues };
}

/** Zod's own result is turned into a standard one only where it is used, which saves an async call a promise. */
export type Answer = VendorResult<unknown> | ZodResult;

/** `undefined` means that the schema needs to be awaited, and may not. */
export type Validator = (value: unknown, async: boolean) => Answer | Promise<Answer> | undefined;

export function hadToWait(error: unknown): boolean {
  return /during synchronous parse/.test(String((error as Error | undefined)?.message));
}

export function zodValidator(schema: Schema): Validator | undefined {
  if (!isZod(schema)) return undefined;
  const sync = isPlainZod(schema);
  return (value, async) => {
    if (async && !sync) return schema.safeParseAsync(value);
    try {
      return sync ? schema.safeParse(value) : catchingPromises(schema, () => schema.safeParse(value));
    } catch (error) {
      if (hadToWait(error)) return undefined;
      throw error;
    }
  };
}
