// ArkType's `json` has every rule, but names a recursive type without saying what it is.
import { bound, constants, part, plain, shape, transform, wrapper } from './build';
import { COMPUTED, type Field, type Form, type Part, type Rule, type Shape } from './shape';

/** A type's `json`: a name, the branches of a union, or an intersection of constraints. */
export type ArkNode = string | readonly ArkNode[] | Constraints;

interface ArkField {
  readonly key: string;
  readonly value: ArkNode;
  readonly default?: unknown;
}

interface Constraints extends Partial<Record<'branches' | 'morphs' | 'prefix', readonly ArkNode[]>> {
  readonly required?: readonly ArkField[];
  readonly optional?: readonly ArkField[];
  readonly index?: readonly { readonly signature: ArkNode; readonly value: ArkNode }[];
  readonly sequence?: ArkNode;
  readonly variadic?: ArkNode;
  readonly undeclared?: keyof typeof UNDECLARED;
  readonly [constraint: string]: unknown;
}

interface Setting {
  readonly rule: unknown;
  readonly exclusive?: boolean;
  readonly flags?: string;
  readonly meta?: string | { readonly description?: string };
}

const STRUCTURAL =
  /^(domain|proto|unit|required|optional|index|sequence|undeclared|morphs|branches|ordered|meta|declared(In|Out))$/;
const UNDECLARED = { reject: 'refused', delete: 'dropped', ignore: 'kept' } as const;

const isList = (node: unknown): node is readonly ArkNode[] => Array.isArray(node);
const isReference = (node: unknown): boolean => typeof node === 'string' && node.startsWith('$ark.');
const partOf =
  (node: ArkNode): Part =>
  () =>
    readArkType(node);

/** `json` writes the values that JSON lacks as strings, and functions and objects as references to a registry. */
function constantOf(written: unknown): unknown {
  if (isReference(written)) return COMPUTED;
  if (written === 'undefined') return undefined;
  return typeof written === 'string' && /^-?\d+n$/.test(written) ? BigInt(written.slice(0, -1)) : written;
}

function ruleOf(name: string, written: unknown): Rule {
  const { rule, exclusive, flags = '', meta } = (typeof written === 'object' ? written : { rule: written }) as Setting;
  const measure = name.endsWith('Length') ? 'length' : 'value';
  if (/^(min|minLength|after)$/.test(name)) return bound('min', measure, rule, exclusive);
  if (/^(max|maxLength|before)$/.test(name)) return bound('max', measure, rule, exclusive);
  if (name === 'exactLength') return bound('exact', measure, rule);
  if (name === 'divisor') return rule === 1 ? { kind: 'integer' } : { kind: 'multiple', step: rule };
  const description = typeof meta === 'string' ? meta : meta?.description;
  if (name === 'predicate') return { kind: 'custom', message: () => description };
  if (name === 'pattern') return { kind: 'pattern', pattern: { source: String(rule), flags }, description };
  return { kind: 'unknown', name };
}

function sequenceOf(node: ArkNode): Shape {
  const layout = typeof node === 'string' || isList(node) ? {} : node;
  if (!Object.keys(layout).some((key) => /^(prefix|variadic|optionals|defaultables|postfix)$/.test(key))) {
    return shape({ kind: 'array', item: partOf(node) });
  }
  const { prefix = [], variadic, ...more } = layout as Constraints;
  const rules = Object.keys(more).map((name): Rule => ({ kind: 'unknown', name }));
  return shape(
    { kind: 'tuple', items: prefix.map(partOf), rest: variadic === undefined ? undefined : partOf(variadic) },
    rules,
  );
}

function fieldOf(field: ArkField, optional: boolean): Field {
  const { key, value } = field;
  if (!('default' in field)) return { key, part: partOf(value), optional };
  const rule: Rule = { kind: 'default', value: { constant: constantOf(field.default) } };
  return { key, part: part(wrapper(partOf(value), 'default'), [rule]) };
}

function formOf(node: Constraints): Form {
  const { required = [], optional = [], index = [], undeclared } = node;
  if ('unit' in node) return constants([constantOf(node.unit)]);
  if (node.branches) return wrapper(partOf(node.branches));
  if (node.morphs) {
    return {
      kind: 'pipe',
      parts: node.morphs.map((step) => (isReference(step) ? transform(undefined) : partOf(step))),
    };
  }
  if (node.sequence !== undefined) return wrapper(() => sequenceOf(node.sequence!));
  const fields = [...required.map((each) => fieldOf(each, false)), ...optional.map((each) => fieldOf(each, true))];
  const records = index.map((each): Form => ({
    kind: 'record',
    key: partOf(each.signature),
    value: partOf(each.value),
  }));
  const others = records.length > 0 ? undefined : UNDECLARED[undeclared ?? 'ignore'];
  const named = fields.length > 0 || (undeclared !== undefined && records.length === 0);
  const forms: Form[] = named ? [{ kind: 'object', fields, others }, ...records] : records;
  if (forms.length > 1) return { kind: 'intersection', parts: forms.map((form) => part(form)) };
  const basis = (node.domain ?? node.proto) as ArkNode | undefined;
  return forms[0] ?? (basis === undefined ? plain('any') : wrapper(partOf(basis)));
}

export function readArkType(node: ArkNode): Shape {
  if (isList(node)) return shape({ kind: 'union', parts: node.map(partOf) });
  if (typeof node === 'string') {
    if (node.startsWith('$'))
      return shape({ kind: 'unreadable', what: 'reference', name: node.replace(/^\$(ark\.)?/, '') });
    return shape(/^[a-z]+$/.test(node) ? plain(node) : { kind: 'instance', name: node });
  }
  const rules = Object.entries(node)
    .filter(([name]) => !STRUCTURAL.test(name))
    .flatMap(([name, settings]) => [settings].flat().map((setting) => ruleOf(name, setting)));
  return shape(formOf(node), rules);
}
