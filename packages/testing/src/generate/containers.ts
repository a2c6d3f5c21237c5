import fc from 'fast-check';
import { isPlainObject } from '#values/kinds';
import type { Field, Limits, Part, Shape } from '../shapes/shape';
import { lengthsOf } from './range';

type Values = fc.Arbitrary<unknown>;

/** The values of a part, or `undefined` if it has none: it is `never`, or a recursion ends here. */
export type ValuesOf = (part: Part, step?: string) => Values | undefined;

const isComplete = (all: (Values | undefined)[]): all is Values[] => !all.includes(undefined);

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

function objects(fields: readonly Field[], valuesOf: ValuesOf): Values | undefined {
  const model: [string, Values][] = [];
  for (const { key, part, optional } of fields) {
    const values = valuesOf(part, `.${key}`);
    if (values) model.push([key, values]);
    else if (!optional) return undefined;
  }
  const requiredKeys = fields.filter(({ optional }) => !optional).map(({ key }) => key);
  return fc.record(Object.fromEntries(model), { requiredKeys, noNullPrototype: true });
}

function overlap(sides: unknown[]): unknown {
  return sides.every(isPlainObject) ? Object.assign({}, ...sides) : sides[0];
}

/** The values of a shape that is made of other parts. */
export function containers(shape: Shape, valuesOf: ValuesOf): Values | undefined {
  switch (shape.kind) {
    case 'union': {
      const parts = shape.parts.flatMap((part) => valuesOf(part) ?? []);
      const choices = parts.map((arbitrary) => ({ arbitrary, weight: 3 }));
      if (shape.values.length > 0) choices.unshift({ arbitrary: fc.constantFrom(...shape.values), weight: 1 });
      return choices.length > 0 ? fc.oneof(...choices) : undefined;
    }
    case 'intersection': {
      const sides = shape.parts.map((part) => valuesOf(part));
      if (!isComplete(sides)) return undefined;
      return fc.oneof(fc.tuple(...sides).map(overlap), fc.tuple(...[...sides].reverse()).map(overlap));
    }
    case 'array':
      return lists(valuesOf(shape.item, '[]'), shape.limits);
    case 'set':
      return lists(valuesOf(shape.item, '[]'), shape.limits, (item) => item)?.map((items) => new Set(items));
    case 'tuple': {
      const items = shape.items.map((part, index) => valuesOf(part, `[${index}]`));
      const rest = lists(shape.rest && valuesOf(shape.rest, '[]'), []);
      if (!isComplete(items) || !rest) return undefined;
      return fc.tuple(fc.tuple(...items), rest).map((halves) => halves.flat());
    }
    case 'record':
    case 'map': {
      const pair = [valuesOf(shape.key, '[key]'), valuesOf(shape.value, '[]')];
      const entries = lists(
        isComplete(pair) ? fc.tuple(...pair) : undefined,
        shape.limits,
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
