import fc from 'fast-check';
import { ContractUsageError, type Schema } from 'proviso';
import { isSchema, parse } from 'proviso/extend';
import type { Part, Shape } from '../shapes/shape';
import { shapeOf } from '../shapes/shape-of';
import { containers, type ValuesOf } from './containers';
import { bigints, dates, numbers } from './numbers';
import { isWithin } from './range';
import { sieve } from './sieve';
import { fitsText, strings } from './strings';

/** Throws the error for a parameter whose values cannot be made. */
export type Refuse = (reason: string) => never;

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

function withinLimits(shape: Shape): Accepts {
  switch (shape.kind) {
    case 'string':
      return (value) => fitsText(shape.limits, value as string);
    case 'number':
    case 'bigint':
    case 'date':
      return (value) => isWithin(shape.limits, (value as number | bigint | Date).valueOf());
    default:
      return () => true;
  }
}

function valuesOfShape(shape: Shape, accepts: Accepts, valuesOf: ValuesOf): fc.Arbitrary<unknown> | undefined {
  switch (shape.kind) {
    case 'number':
      return numbers(shape.limits);
    case 'bigint':
      return bigints(shape.limits);
    case 'date':
      return dates(shape.limits);
    case 'string':
      return strings(shape.limits, accepts);
    case 'anything':
      return fc.oneof(numbers([]), strings([], accepts), fc.jsonValue({ maxDepth: 1 }));
    default:
      return containers(shape, valuesOf);
  }
}

/** Inputs that `schema` accepts. Each part is sieved on its own, so one rare field does not spoil a whole object. */
export function fromSchema(schema: Schema, refuse: Refuse): fc.Arbitrary<unknown> {
  function visit(part: Part, path: string, ancestors: readonly Part[]): fc.Arbitrary<unknown> | undefined {
    if (ancestors.length > DEPTH || ancestors.filter((ancestor) => ancestor === part).length >= NESTING)
      return undefined;
    const place = path ? `its schema at ${path.replace(/^\./, '')}` : 'its schema';
    const shape = shapeOf(part);
    if (shape.kind === 'opaque') refuse(`${place} (${shape.name}) does not describe its values`);

    const [inLimits, inSchema] = [withinLimits(shape), acceptedBy(part)];
    const accepts: Accepts = (value) => inLimits(value) && inSchema(value);
    const values = valuesOfShape(shape, accepts, (child, step = '') => visit(child, path + step, [...ancestors, part]));
    return (
      values && sieve(values, accepts, (attempts) => refuse(`${place} refused ${attempts} generated values in a row`))
    );
  }
  return visit(schema, '', []) ?? refuse('no finite value fits its schema');
}
