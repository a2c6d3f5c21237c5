import fc from 'fast-check';
import type { Allowance, Field, Part, Rule, Shape } from '#introspection/schemas/shape';
import { shapeOf } from '#introspection/schemas/shape-of';
import { limitsOf, type Limits } from './limits';
import { lengthsOf } from './range';

export type Values = fc.Arbitrary<unknown>;

/** The values of a part, or `undefined` if it has none: it is `never`, or a recursion ends here. */
export type ValuesOf = (part: Part, step?: string, outer?: readonly Rule[]) => Values | undefined;

export const isComplete = (all: (Values | undefined)[]): all is Values[] => !all.includes(undefined);

const ABSENT: readonly Allowance[] = ['optional', 'absent', 'default', 'nullish'];
function lists(
  item: Values | undefined,
  limits: readonly Limits[],
  keyOf?: (item: unknown) => unknown,
): fc.Arbitrary<unknown[]> | undefined {
  const lengths = lengthsOf(limits);
  if (!item) return lengths.minLength === 0 ? fc.constant([]) : undefined;
  const sized = (size: fc.SizeForArbitrary): fc.Arbitrary<unknown[]> =>
    keyOf ? fc.uniqueArray(item, { ...lengths, size, selector: keyOf }) : fc.array(item, { ...lengths, size });
  return fc.oneof(
    { weight: 7, arbitrary: sized('xsmall') },
    { weight: 1, arbitrary: sized(lengths.maxLength <= 100 ? 'max' : 'small') },
  );
}

function mayBeAbsent(part: Part): boolean {
  const shape = shapeOf(part);
  if (shape.kind !== 'wrapper') return false;
  return shape.allows === undefined || shape.allows === 'null'
    ? mayBeAbsent(shape.inner)
    : ABSENT.includes(shape.allows);
}

function objects(fields: readonly Field[], valuesOf: ValuesOf): Values | undefined {
  const model: [string, Values][] = [];
  const requiredKeys: string[] = [];
  for (const { key, part, optional = mayBeAbsent(part) } of fields) {
    const values = valuesOf(part, `.${key}`);
    if (values) model.push([key, values]);
    else if (!optional) return undefined;
    if (!optional) requiredKeys.push(key);
  }
  return fc.record(Object.fromEntries(model), { requiredKeys, noNullPrototype: true });
}

/** The values of a shape that is made of other parts. */
export function containers(shape: Shape, rules: readonly Rule[], valuesOf: ValuesOf): Values | undefined {
  const limits = limitsOf(rules, 'size');
  switch (shape.kind) {
    case 'array':
      return lists(valuesOf(shape.item, '[]'), limits);
    case 'set':
      return lists(valuesOf(shape.item, '[]'), limits, (item) => item)?.map((items) => new Set(items));
    case 'tuple': {
      const items = shape.items.map((part, index) => valuesOf(part, `[${index}]`));
      const rest = lists(shape.rest && typeof shape.rest !== 'string' ? valuesOf(shape.rest, '[]') : undefined, []);
      if (!isComplete(items) || !rest) return undefined;
      return fc.tuple(fc.tuple(...items), rest).map((halves) => halves.flat());
    }
    case 'record':
    case 'map': {
      if (shape.fields) return objects(shape.fields, valuesOf);
      const pair = [valuesOf(shape.key, '[key]'), valuesOf(shape.value, '[]')];
      const entries = lists(
        isComplete(pair) ? fc.tuple(...pair) : undefined,
        limits,
        (entry) => (entry as unknown[])[0],
      );
      return (entries as fc.Arbitrary<[string, unknown][]> | undefined)?.map((pairs) =>
        shape.kind === 'map' ? new Map(pairs) : Object.fromEntries(pairs),
      );
    }
    case 'object':
      return objects(shape.fields, valuesOf);
    default:
      return undefined;
  }
}
