import { code, value } from '../markdown';

/** What a schema accepts: its type and rules in the order in which they apply, and the shapes within it. */
export interface Shape {
  readonly facts: readonly string[];
  readonly parts: readonly Part[];
}

export interface Part {
  readonly name: string;
  readonly shape: Shape;
}

/** How a vendor's reader goes further in. It guards against recursion, which readers then need not. */
export interface Descent<Node> {
  /** Reads a schema that is about the same value, such as the one within an optional. */
  inner(node: Node): Shape;
  part(name: string, node: Node): Part;
}

export type Reader<Node> = (node: Node, descent: Descent<Node>) => Shape;

export const shape = (type: string, parts: readonly Part[] = []): Shape => ({ facts: [type], parts });

export const withFacts = ({ facts, parts }: Shape, more: readonly (string | false | undefined)[]): Shape => ({
  facts: [...facts, ...more.filter((fact) => typeof fact === 'string')],
  parts,
});

/** Whatever is not understood is said to be so, since a reviewer would read silence as "no rule". */
export const notShown = (what: string): string => `**not shown:** ${what}`;

export const unknownRule = (name: unknown): string => notShown(`the rule ${code(String(name))}`);

function combination(heading: string, joint: 'or' | 'and', shapes: readonly Shape[]): Shape {
  if (shapes.length === 1) return shapes[0]!;
  if (shapes.length === 0) return shape(joint === 'or' ? 'never' : 'anything');
  if (joint === 'or' && shapes.every(({ facts, parts }) => facts.length === 1 && parts.length === 0)) {
    return shape(shapes.map(({ facts }) => facts[0]).join(' or '));
  }
  const first = joint === 'or' ? 'either' : 'this';
  return shape(
    heading,
    shapes.map((each, index) => ({ name: index === 0 ? first : joint, shape: each })),
  );
}

export const union = (shapes: readonly Shape[]): Shape => combination('one of these', 'or', shapes);
export const intersection = (shapes: readonly Shape[]): Shape => combination('all of these', 'and', shapes);
export const oneOf = (constants: readonly unknown[]): Shape => union(constants.map((it) => shape(value(it))));

export function pipeline(steps: readonly Shape[]): Shape {
  if (steps.length === 1) return steps[0]!;
  const heading = 'in steps';
  const flat = steps.flatMap((step) => (step.facts.join() === heading ? step.parts.map((part) => part.shape) : [step]));
  return shape(
    heading,
    flat.map((step, index) => ({ name: index === 0 ? 'first' : 'then', shape: step })),
  );
}

export function object(fields: readonly Part[], others: 'dropped' | 'refused' | 'kept' | Part): Shape {
  if (typeof others !== 'string') return shape('object', [...fields, others]);
  // A schema that only checks, as in an invariant, drops nothing.
  return {
    facts: ['object', `other fields are ${others === 'dropped' ? 'dropped if parsed' : others}`],
    parts: fields,
  };
}

export function fieldsOf<Node>(fields: Readonly<Record<string, Node>>, descent: Descent<Node>): Part[] {
  return Object.entries(fields).map(([key, field]) => descent.part(code(key), field));
}

export function tuple<Node>(items: readonly Node[], rest: Node | null | undefined, descent: Descent<Node>): Shape {
  const parts = items.map((each, index) => descent.part(`item ${index + 1}`, each));
  return shape('tuple', rest ? [...parts, descent.part('each further item', rest)] : parts);
}

export function keyed<Node>(type: string, keys: Node, values: Node, descent: Descent<Node>): Shape {
  return shape(type, [descent.part('each key', keys), descent.part('each value', values)]);
}

/** The values of a TypeScript enum, without the names that it maps its numbers back to. */
export function enumValues(entries: Readonly<Record<string, unknown>>): unknown[] {
  const isReverse = (key: string, entry: unknown): boolean =>
    typeof entry === 'string' && typeof entries[entry] === 'number' && String(entries[entry]) === key;
  return Object.entries(entries).flatMap(([key, entry]) => (isReverse(key, entry) ? [] : [entry]));
}
