import { code, text } from '../markdown';
import * as rule from './rules';
import * as is from './shape';

/** A type's `json`: a name, the branches of a union, or an intersection of constraints. */
export type ArkNode = string | readonly ArkNode[] | Constraints;

interface Field {
  readonly key: string;
  readonly value: ArkNode;
  readonly default?: unknown;
}

interface Constraints extends Partial<Record<'branches' | 'morphs' | 'prefix' | 'postfix', readonly ArkNode[]>> {
  readonly required?: readonly Field[];
  readonly optional?: readonly Field[];
  readonly index?: readonly { readonly signature: ArkNode; readonly value: ArkNode }[];
  readonly sequence?: ArkNode;
  readonly variadic?: ArkNode;
  readonly undeclared?: 'reject' | 'delete' | 'ignore';
  readonly [constraint: string]: unknown;
}

interface Setting {
  readonly rule: unknown;
  readonly exclusive?: boolean;
  readonly flags?: string;
  readonly meta?: string | { readonly description?: string };
}

const structural =
  /^(domain|proto|unit|required|optional|index|sequence|undeclared|morphs|branches|ordered|meta|declared(In|Out))$/;
const undeclared = { reject: 'refused', delete: 'dropped', ignore: 'kept' } as const;
const isList = (node: unknown): node is readonly ArkNode[] => Array.isArray(node);

/** `json` writes the values that JSON lacks as strings, and functions and objects as references to a registry. */
function constant(serialised: unknown): string {
  if (typeof serialised !== 'string') return code(JSON.stringify(serialised));
  if (serialised.startsWith('$ark.')) return 'a computed value';
  return code(/^(undefined|-?\d+n)$/.test(serialised) ? serialised : JSON.stringify(serialised));
}

function constraint(kind: string, written: unknown): string {
  const setting = (typeof written === 'object' ? written : { rule: written }) as Setting;
  const { rule: bound, exclusive, meta } = setting;
  const measure = kind.endsWith('Length') ? 'length ' : '';
  if (/^(min|minLength|after)$/.test(kind)) return measure + rule.atLeast(bound, !exclusive);
  if (/^(max|maxLength|before)$/.test(kind)) return measure + rule.atMost(bound, !exclusive);
  if (kind === 'exactLength') return measure + constant(bound);
  if (kind === 'divisor') return bound === 1 ? 'integer' : rule.multipleOf(bound);
  const description = typeof meta === 'string' ? meta : meta?.description;
  if (kind === 'predicate') return rule.customCheck(undefined, description);
  if (kind !== 'pattern') return is.unknownRule(kind);
  const pattern = rule.matches(`/${String(bound)}/${setting.flags ?? ''}`);
  return description === undefined ? pattern : `${text(description)} (${pattern})`;
}

function sequence(node: ArkNode, descent: is.Descent<ArkNode>): is.Shape {
  const layout = typeof node === 'string' || isList(node) ? {} : node;
  const { prefix = [], variadic, ...more } = layout as Constraints;
  if (!Object.keys(layout).some((key) => /^(prefix|variadic|optionals|defaultables|postfix)$/.test(key))) {
    return is.shape('array', [descent.part('each item', node)]);
  }
  return is.withFacts(is.tuple(prefix, variadic, descent), Object.keys(more).map(is.unknownRule));
}

function base(node: Constraints, descent: is.Descent<ArkNode>): is.Shape {
  if ('unit' in node) return is.shape(constant(node.unit));
  if (node.branches) return descent.inner(node.branches);
  if (node.morphs) {
    const isFunction = (step: ArkNode): boolean => typeof step === 'string' && step.startsWith('$ark.');
    return is.pipeline(
      node.morphs.map((step) => (isFunction(step) ? is.shape(rule.transformed(undefined)) : descent.inner(step))),
    );
  }
  if (node.sequence !== undefined) return sequence(node.sequence, descent);
  const field = (each: Field, fact?: string): is.Part => {
    const { name, shape } = descent.part(code(each.key), each.value);
    return { name, shape: is.withFacts(shape, ['default' in each ? rule.defaultsTo(constant(each.default)) : fact]) };
  };
  const parts = [
    ...(node.required ?? []).map((each) => field(each)),
    ...(node.optional ?? []).map((each) => field(each, 'optional')),
    ...(node.index ?? []).flatMap((each) => is.keyed('record', each.signature, each.value, descent).parts),
  ];
  if (parts.length > 0 || node.undeclared) {
    return node.index ? is.shape('record', parts) : is.object(parts, undeclared[node.undeclared ?? 'ignore']);
  }
  const basis = (node.domain ?? node.proto) as ArkNode | undefined;
  return basis === undefined ? is.shape('anything') : descent.inner(basis);
}

export const readArkType: is.Reader<ArkNode> = (node, descent) => {
  if (typeof node === 'string') {
    if (node.startsWith('$')) return is.shape(is.notShown(`the type ${code(node.replace(/^\$(ark\.)?/, ''))}`));
    return is.shape(/^[a-z]+$/.test(node) ? node : `instance of ${code(node)}`);
  }
  if (isList(node)) return is.union(node.map(descent.inner));
  const facts = Object.entries(node)
    .filter(([kind]) => !structural.test(kind))
    .flatMap(([kind, settings]) => [settings].flat().map((setting) => constraint(kind, setting)));
  return is.withFacts(base(node, descent), facts);
};
