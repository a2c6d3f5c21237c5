// ArkType's JSON Schema follows recursive types, but leaves out predicates.
import { bound, constants, plain, shape, transform, type Rules } from './build';
import { readJsonSchema, type JsonSchema } from './json-schema';
import { COMPUTED, type Conversion, type Form, type Shape } from './shape';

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

interface Morph {
  /** Functions, and the types between them. */
  readonly morphs: readonly object[];
  readonly declaredOut?: { readonly expression: string };
}

interface Selector {
  readonly kind: 'morph';
  readonly where: (morph: Morph) => boolean;
}

export interface ArkType {
  select(selector: Selector): readonly unknown[];
  configure(meta: object, selector: Selector): ArkType;
  toJsonSchema(options: { fallback(gap: Gap): JsonSchema }): JsonSchema;
}

const RESULTS = ['boolean', 'number', 'bigint', 'date'] as const;
const markOf = (result: string): string => `~gives ${result}`;

function resultOf({ morphs, declaredOut }: Morph): Conversion['gives'] {
  const first = morphs.find((step) => !('kind' in step));
  if (first === Boolean) return 'boolean';
  if (first === Number || first === parseFloat) return 'number';
  if (first === BigInt) return 'bigint';
  return declaredOut?.expression === 'Date' ? 'date' : undefined;
}

/** A gap does not say which morph it stands for, so a copy of the type carries what is known in its descriptions. */
function withResults(type: ArkType): ArkType {
  return RESULTS.reduce((sofar, gives) => {
    const selector: Selector = { kind: 'morph', where: (morph) => resultOf(morph) === gives };
    return sofar.select(selector).length > 0 ? sofar.configure({ description: markOf(gives) }, selector) : sofar;
  }, type);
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
    case 'morph': {
      // ArkType adds the morph's description to this object afterwards.
      const node: Exclude<JsonSchema, boolean> = {
        '~shape': (at) => {
          const step = transform(COMPUTED, { gives: RESULTS.find((each) => node.description === markOf(each)) });
          return shape({ kind: 'pipe', parts: [at(base), step, ...(out ? [at(out)] : [])] });
        },
      };
      return node;
    }
    default:
      return base;
  }
}

/** Its Standard JSON Schema would hide what a text is turned into, and a blank that becomes a number is 0. */
export function readArkTypeInput(type: ArkType): Shape {
  return readJsonSchema(withResults(type).toJsonSchema({ fallback: fill }), 'arktype');
}
