import fc from 'fast-check';
import type { Allowance, Part, Rule, Shape } from '#introspection/schemas/shape';
import { shapeOf } from '#introspection/schemas/shape-of';
import { isPlainObject } from '#values/kinds';
import { containers, isComplete, type Values, type ValuesOf } from './containers';

const ALLOWED: Partial<Record<Allowance, unknown[]>> = {
  optional: [undefined],
  undefined: [undefined],
  default: [undefined],
  null: [null],
  nullish: [undefined, null],
};

/** Any of the `parts` that have values, and less often one of the `constants`. */
export function either(parts: readonly (Values | undefined)[], constants: readonly unknown[] = []): Values | undefined {
  const choices = parts.flatMap((arbitrary) => (arbitrary ? { arbitrary, weight: 3 } : []));
  if (constants.length > 0) choices.unshift({ arbitrary: fc.constantFrom(...constants), weight: 1 });
  return choices.length > 1 ? fc.oneof(...choices) : choices[0]?.arbitrary;
}

const isOpen = (shape: Shape): boolean =>
  shape.kind === 'transform' || (shape.kind === 'plain' && shape.name === 'any');

const typeName = (shape: Shape): string => (shape.kind === 'plain' ? shape.name : shape.kind);

/** The schema that a wrapper without an allowance only adds rules to, and all those rules. */
function unwrapped(part: Part): Shape {
  const shape = shapeOf(part);
  if (shape.kind !== 'wrapper' || shape.allows !== undefined) return shape;
  const inner = unwrapped(shape.inner);
  return { ...inner, rules: [...inner.rules, ...shape.rules] };
}

/** The ends of a pipe whose values may be its input: the last too, if the first takes anything or the same type. */
function entrancesOf(steps: readonly Part[]): Part[] {
  const [first, last] = [steps[0]!, steps.at(-1)!];
  const [input, output] = [unwrapped(first), unwrapped(last)];
  if (isOpen(input)) return [output.kind === 'transform' ? first : last];
  return typeName(input) === typeName(output) ? [first, last] : [first];
}

function overlap(sides: unknown[]): unknown {
  return sides.every(isPlainObject) ? Object.assign({}, ...sides) : sides[0];
}

function intersections(parts: readonly Part[], rules: readonly Rule[], valuesOf: ValuesOf): Values | undefined {
  // A side that takes anything only adds its rules to the others.
  const open = parts.filter((part) => isOpen(unwrapped(part)));
  const all = [...rules, ...open.flatMap((part) => unwrapped(part).rules)];
  const typed = open.length < parts.length ? parts.filter((part) => !open.includes(part)) : parts;
  const sides = typed.map((part) => valuesOf(part, '', all));
  if (!isComplete(sides)) return undefined;
  return fc.oneof(fc.tuple(...sides).map(overlap), fc.tuple(...[...sides].reverse()).map(overlap));
}

/** The values of a shape whose parts are all about the same value. */
export function combinations(shape: Shape, rules: readonly Rule[], valuesOf: ValuesOf): Values | undefined {
  const same = (part: Part): Values | undefined => valuesOf(part, '', rules);
  switch (shape.kind) {
    case 'constants':
      return either([], shape.values);
    case 'wrapper':
      return either([same(shape.inner)], shape.allows && ALLOWED[shape.allows]);
    case 'union':
      return either(shape.parts.map(same));
    case 'pipe':
      return either(entrancesOf(shape.parts).map((part) => valuesOf(part)));
    case 'intersection':
      return intersections(shape.parts, rules, valuesOf);
    default:
      return containers(shape, rules, valuesOf);
  }
}
