import { ContractUsageError, type Schema } from 'proviso';
import { isSchema } from 'proviso/extend';
import {
  withImplied,
  type Allowance,
  type Field,
  type Others,
  type Part,
  type Rule,
  type Shape as SchemaShape,
} from '#introspection/schemas/shape';
import { shapeOf } from '#introspection/schemas/shape-of';
import { choice, intersection, pipe, resultOf, union, UNKNOWN, type Absence, type Shape } from './shape';

const ABSENCE: Record<Allowance, Absence> = {
  optional: { optional: true },
  absent: { optional: true },
  default: { optional: true },
  undefined: {},
  null: { nullable: true },
  nullish: { optional: true, nullable: true },
  'not optional': { optional: false },
  'not null': { nullable: false },
  'not nullish': { optional: false, nullable: false },
};

const PLAIN = new Map<string, Shape>([
  ['string', { kind: 'text' }],
  ['number', { kind: 'number' }],
  ['bigint', { kind: 'bigint' }],
  ['boolean', { kind: 'boolean' }],
  ['date', { kind: 'date' }],
  ['null', choice([null])],
  ['undefined', choice([undefined])],
]);

function describeIfAny(part: Others): Shape {
  return part === undefined || typeof part === 'string' ? UNKNOWN : describe(part);
}

function group(fields: readonly Field[], others: Others): Shape {
  const entries = fields.map(({ key, part, optional }) => {
    return [key, (): Shape => (optional === undefined ? describe(part) : { ...describe(part), optional })] as const;
  });
  return { kind: 'group', fields: new Map(entries), others: () => describeIfAny(others), closed: others === 'refused' };
}

function inputOf(shape: SchemaShape): Shape {
  switch (shape.kind) {
    case 'plain':
      return PLAIN.get(shape.name) ?? UNKNOWN;
    case 'constants':
      return choice(shape.values);
    case 'wrapper':
      return { ...describe(shape.inner), ...(shape.allows && ABSENCE[shape.allows]) };
    case 'array':
    case 'set':
      return { kind: 'list', item: () => describe(shape.item), set: shape.kind === 'set' };
    case 'tuple':
      return {
        kind: 'list',
        item: (index) => describeIfAny(shape.items[index] ?? shape.rest),
        positions: shape.items.length,
      };
    case 'object':
      return group(shape.fields, shape.others);
    case 'record':
      return group(shape.fields?.filter(({ optional }) => !optional) ?? [], shape.value);
    case 'union':
      return union(shape.parts.map(describe));
    case 'intersection':
      return shape.parts.map(describe).reduce(intersection, UNKNOWN);
    case 'pipe':
      return shape.parts.slice(1).reduce((input, part) => through(input, shapeOf(part)), describe(shape.parts[0]!));
    case 'transform':
      return pipe(UNKNOWN, resultOf(shape));
    default:
      return UNKNOWN;
  }
}

function withRules(input: Shape, { rules }: SchemaShape): Shape {
  if (input.kind === 'list') {
    const all = withImplied(rules);
    const filled = all.some((rule) => (rule.kind === 'min' || rule.kind === 'exact') && Number(rule.value) > 0);
    // With no box ticked, a default would come back unasked.
    return { ...input, filled: (filled || input.filled) && !all.some(({ kind }) => kind === 'default') };
  }
  return rules.reduce(withRule, input);
}

function withRule(input: Shape, rule: Rule): Shape {
  if (rule.kind === 'default') return { ...input, defaulted: true };
  if (rule.kind === 'change' && !rule.tidies) return pipe(input, resultOf(rule));
  if (input.kind === 'list' || input.kind === 'group' || input.kind === 'union' || input.kind === 'choice')
    return input;
  if (rule.kind === 'coerced') return { ...input, coerced: true };
  // After a conversion, a rule is no longer about what was sent.
  return input.asText || input.custom ? input : { ...input, rules: [...(input.rules ?? []), rule] };
}

function through(input: Shape, step: SchemaShape): Shape {
  if (step.kind === 'transform') return withRules(pipe(input, resultOf(step)), step);
  const coerced = step.rules.filter(({ kind }) => kind === 'coerced');
  return withRules(pipe(input, coerced.reduce(withRule, inputOf(step))), step);
}

// Each form asks again for the shape of each field.
const described = new WeakMap<Part, Shape>();

function describe(part: Part): Shape {
  if (!described.has(part)) {
    const shape = shapeOf(part);
    described.set(part, withRules(inputOf(shape), shape));
  }
  return described.get(part)!;
}

function describeForm(schema: Part): Shape {
  const root = shapeOf(schema);
  if (root.kind === 'wrapper' && root.rules[0]?.kind === 'refined') return describeForm(root.inner);
  if (root.kind === 'unreadable') {
    throw new ContractUsageError(
      `readForm cannot see the fields of a schema from "${root.what === 'vendor' ? root.name : 'proviso'}". ` +
        'Use Zod, Valibot, ArkType or another library that implements Standard JSON Schema.',
      { cause: root.error },
    );
  }
  const shape = withRules(inputOf(root), root);
  const options = shape.kind === 'union' ? shape.options : [shape];
  if (options.every(({ kind }) => kind === 'group' || kind === 'unknown')) return shape;
  throw new ContractUsageError('readForm needs the schema of an object, with a key for each field of the form.');
}

const shapes = new WeakMap<Schema, Shape>();

/** The form that `schema` expects. */
export function formShapeOf(schema: Schema): Shape {
  if (!isSchema(schema)) throw new ContractUsageError('readForm needs a schema as its second argument.');
  if (!shapes.has(schema)) shapes.set(schema, describeForm(schema));
  return shapes.get(schema)!;
}
