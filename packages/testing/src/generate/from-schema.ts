import fc from 'fast-check';
import { ContractUsageError, type Schema } from 'proviso';
import { isSchema, parse } from 'proviso/extend';
import type { Part, Rule, Shape } from '#introspection/schemas/shape';
import { shapeOf } from '#introspection/schemas/shape-of';
import { combinations, either } from './combinations';
import type { Values, ValuesOf } from './containers';
import { limitsOf, rulesOnInput, type Limits } from './limits';
import { bigints, dates, numbers } from './numbers';
import { isWithin } from './range';
import { sieve } from './sieve';
import { fitsText, strings } from './strings';

/** Throws the error for a parameter whose values cannot be made. */
type Refuse = (reason: string) => never;

type Accepts = (value: unknown) => boolean;

/** How often a recursive schema may contain itself, and how deep one may go that makes new parts as it is read. */
const NESTING = 3;
const DEPTH = 40;

function acceptedBy(part: Part): Accepts {
  let synchronous = true;
  return (value) => {
    if (!synchronous || !isSchema(part)) return true;
    try {
      const parsed = parse(part, value, { async: false });
      return !('issues' in parsed && parsed.issues);
    } catch (error) {
      // An async schema gets its say just before the call.
      if (error instanceof ContractUsageError) synchronous = false;
      return !synchronous;
    }
  };
}

const CONSTANTS = new Map<string, unknown[]>([
  ['boolean', [false, true]],
  ['null', [null]],
  ['undefined', [undefined]],
  ['void', [undefined]],
  ['nan', [NaN]],
  ['never', []],
]);

const ORDERED = new Map<string, (limits: readonly Limits[]) => Values>([
  ['number', numbers],
  ['bigint', bigints],
  ['date', dates],
]);

/** The name of a shape whose values cannot be made. */
function opaqueName(shape: Shape): string | undefined {
  if (shape.kind === 'instance') return `instance of ${shape.name}`;
  if (shape.kind === 'transform') return shape.kind;
  if (shape.kind === 'unreadable') {
    const name = { vendor: shape.name, refinement: 'proviso', reference: `$ref ${shape.name}` }[shape.what];
    return shape.error === undefined ? name : `${name}: ${String(shape.error)}`;
  }
  if (shape.kind !== 'plain') return undefined;
  const { name } = shape;
  return name === 'string' || name === 'any' || ORDERED.has(name) || CONSTANTS.has(name) ? undefined : name;
}

function withinLimits(name: string, limits: readonly Limits[]): Accepts {
  if (name === 'string') return (value) => fitsText(limits, value as string);
  return (value) => !ORDERED.has(name) || isWithin(limits, (value as number | bigint | Date).valueOf());
}

function plainValues(name: string, limits: readonly Limits[], accepts: Accepts): Values | undefined {
  if (name === 'string') return strings(limits, accepts);
  if (name === 'any') return fc.oneof(numbers([]), strings([], accepts), fc.jsonValue({ maxDepth: 1 }));
  return ORDERED.get(name)?.(limits) ?? either([], CONSTANTS.get(name));
}

/** Inputs that `schema` accepts. Each part is sieved on its own, so one rare field does not spoil a whole object. */
export function fromSchema(schema: Schema, refuse: Refuse): fc.Arbitrary<unknown> {
  function visit(part: Part, path: string, ancestors: readonly Part[], outer: readonly Rule[]): Values | undefined {
    if (ancestors.length > DEPTH || ancestors.filter((ancestor) => ancestor === part).length >= NESTING)
      return undefined;
    const place = path ? `its schema at ${path.replace(/^\./, '')}` : 'its schema';
    const shape = shapeOf(part);
    const opaque = opaqueName(shape);
    if (opaque !== undefined) refuse(`${place} (${opaque}) does not describe its values`);

    const rules = rulesOnInput(shape, outer);
    const name = shape.kind === 'plain' ? shape.name : '';
    const limits = limitsOf(rules, name === 'string' ? 'size' : 'value');
    const [inLimits, inSchema] = [withinLimits(name, limits), acceptedBy(part)];
    const accepts: Accepts = (value) => inLimits(value) && inSchema(value);
    const valuesOf: ValuesOf = (child, step = '', given = []) => visit(child, path + step, [...ancestors, part], given);
    const values = name ? plainValues(name, limits, accepts) : combinations(shape, rules, valuesOf);
    return (
      values && sieve(values, accepts, (attempts) => refuse(`${place} refused ${attempts} generated values in a row`))
    );
  }
  return visit(schema, '', [], []) ?? refuse('no finite value fits its schema');
}
