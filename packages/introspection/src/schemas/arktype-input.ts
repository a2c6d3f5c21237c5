// ArkType's JSON Schema follows recursive types, but leaves out predicates.
import { bound, constants, plain, shape, transform, type Rules } from './build';
import { readJsonSchema, type JsonSchema } from './json-schema';
import { COMPUTED, type Form, type Shape } from './shape';

/** Something that JSON Schema lacks. Each `code` has only its own few of these. */
interface Gap {
  readonly code: string;
  readonly base: JsonSchema;
  readonly out: JsonSchema | null;
  readonly domain: string;
  readonly unit: unknown;
  readonly proto: { readonly name: string };
  readonly after?: Date;
  readonly before?: Date;
}

export interface ArkType {
  toJsonSchema(options: { fallback(gap: Gap): JsonSchema }): JsonSchema;
}

function fill({ code, base, out, domain, unit, proto, after, before }: Gap): JsonSchema {
  const filled = (form: Form, rules?: Rules): JsonSchema => ({ '~shape': () => shape(form, rules) });
  switch (code) {
    case 'date':
      return filled(plain('date'), [after && bound('min', 'value', after), before && bound('max', 'value', before)]);
    case 'domain':
      return filled(plain(domain));
    case 'unit':
      return filled(constants([unit]));
    case 'proto':
      return filled({ kind: 'instance', name: proto.name });
    case 'morph':
      return {
        '~shape': (at) => shape({ kind: 'pipe', parts: [at(base), transform(COMPUTED), ...(out ? [at(out)] : [])] }),
      };
    default:
      return base;
  }
}

/** Its Standard JSON Schema would hide what a text is turned into, and a blank that becomes a number is 0. */
export function readArkTypeInput(type: ArkType): Shape {
  return readJsonSchema(type.toJsonSchema({ fallback: fill }), 'arktype');
}
