import type { Issue } from 'proviso';
import { clip } from '#values/text';
import { isExtra, withoutExtras } from './browser-extras';
import { chooseOption } from './choose-option';
import { emptyField, isBlank, isBlankValue, tooManyFields, UnreadableForm } from './fields';
import type { Field, FormLimits } from './fields';
import { readValue, wordForNo } from './read-value';
import { plain, READERS, Unclear } from './scalars';
import { UNKNOWN, type Group, type Absence, type List, type Scalar, type Shape } from './shape';

type Path = Issue['path'];

/** The state of one call of `readForm`. */
export interface Reading {
  readonly limits: Required<FormLimits>;
  readonly issues: Issue[];
  /** The fields so far, with the skipped positions of lists. */
  count: number;
}

const MISSHAPEN = 'This field was not sent in the form that is expected';
const SEVERAL = 'This field takes one value, but got several';
const MOST_ISSUES = 100;
const MOST_KEYS = 32;
const KEY_LENGTH = 200;
const INDEX = /^(?:0|[1-9]\d*)$/;

/** The value that `shape` expects for `field`, or `undefined` to leave it out. */
export function readField(sent: Field, shape: Shape, path: Path, reading: Reading): unknown {
  const field = withoutExtras(sent, shape);
  switch (shape.kind) {
    case 'union': {
      // An option that is a group could lead back to this union, and no field would be there to end the descent.
      const untouched = field.values.length === 0 && field.children.size === 0 && path.length > 0;
      const options = untouched ? shape.options.filter(({ kind }) => kind !== 'group') : shape.options;
      const { optional, nullable, defaulted } = shape;
      return readField(field, { ...chooseOption(options, field), optional, nullable, defaulted }, path, reading);
    }
    case 'group':
      return readGroup(field, shape, path, reading);
    case 'list':
      return readList(field, shape, path, reading);
    case 'unknown':
      if (field.children.size > 0 || field.values.length > 1 || field.list || path.length === 0) {
        return readField(field, shapeAsSent(field, path), path, reading);
      }
  }
  if (isBlank(field)) return readBlank(field, shape);
  if (field.children.size > 0) return complain(MISSHAPEN, path, reading);
  const values = field.values.filter((value) => !isBlankValue(value)).map((value) => readValue(value, shape));
  const unclear = values.find((value) => value instanceof Unclear);
  if (unclear) return complain(unclear.message, path, reading);
  // A hidden "false" beside a checkbox is a common way to have the unticked state sent.
  if (shape.kind === 'boolean' && !shape.no) return values.includes(true) ? ticked(field, shape) : unticked(shape);
  if (shape.kind === 'boolean') {
    const no = wordForNo(shape);
    const words = new Set(values.filter((word) => word !== no && READERS.boolean(plain(String(word))) !== false));
    return words.size > 1 ? complain(SEVERAL, path, reading) : [...words, ...values][0];
  }
  const conflicting = new Set(field.values.filter((value) => !isBlankValue(value))).size > 1;
  return conflicting ? complain(SEVERAL, path, reading) : values[0];
}

function ticked({ values }: Field, { asText }: Scalar): unknown {
  return asText ? values.find((value) => READERS.boolean(plain(String(value))) === true) : true;
}

function unticked(shape: Scalar & Absence): unknown {
  if (shape.asText) return shape.no ? wordForNo(shape) : '';
  // Left out, a box with a default would come back ticked.
  if (shape.only !== true || shape.defaulted) return false;
  if (shape.optional) return undefined;
  return shape.nullable ? null : false;
}

function readBlank(field: Field, shape: Shape): unknown {
  const [value] = field.values;
  if (shape.kind === 'boolean' && value === undefined) return unticked(shape);
  if (shape.nullable && (value !== undefined || !shape.optional)) return null;
  if (shape.optional || typeof value !== 'string') return undefined;
  if (shape.kind === 'boolean' && shape.asText && !shape.no) return '';
  // Required text stays, so that the schema's own "must not be empty" speaks.
  return shape.kind === 'text' || (shape.kind === 'choice' && shape.values.includes(value)) ? value : undefined;
}

function readGroup(field: Field, shape: Shape & Group, path: Path, reading: Reading): unknown {
  if (!field.values.every(isBlankValue)) return complain(MISSHAPEN, path, reading);
  if ((shape.optional || shape.nullable) && path.length > 0 && isBlank(field) && !isCheckboxes(shape)) {
    return shape.nullable && (field.children.size > 0 || !shape.optional) ? null : undefined;
  }
  const others = [...field.children.keys()].filter((name) => !shape.fields.has(name) && !isExtra(name, field, shape));
  const entries = [...shape.fields.keys(), ...others].map((name) => {
    const describe = shape.fields.get(name) ?? shape.others;
    return [name, readField(field.children.get(name) ?? emptyField(), describe(), [...path, name], reading)] as const;
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A browser sends nothing for a group of unticked boxes, and yet that is an answer. */
function isCheckboxes({ fields }: Group): boolean {
  return fields.size > 0 && [...fields.values()].every((describe) => describe().kind === 'boolean');
}

function readList(field: Field, shape: Shape & List, path: Path, reading: Reading): unknown {
  if ((shape.positions || shape.filled) && (shape.optional || shape.nullable) && isBlank(field))
    return readBlank(field, shape);
  const items = field.children.size > 0 ? numberedItems(field, reading) : repeatedItems(field, shape);
  if (!items) return complain(MISSHAPEN, path, reading);
  const values = Array.from({ length: Math.max(items.length, shape.positions ?? 0) }, (_, index) =>
    readField(items[index] ?? emptyField(), shape.item(index), [...path, index], reading),
  );
  return shape.set ? new Set(values) : values;
}

function repeatedItems(field: Field, shape: List): Field[] {
  if (field.values.length === 0) return [];
  // Lists that stand side by side, as the columns of a table, stay in step where an item can stand for a blank.
  const keepsRows = shape.positions || shape.item(0).nullable || shape.item(0).optional;
  const values = keepsRows ? field.values : field.values.filter((value) => !isBlankValue(value));
  return values.map((value) => ({ ...emptyField(), values: [value] }));
}

/** Items keep their numbers, so that a schema's complaint about one leads back to its field. */
function numberedItems({ values, children }: Field, reading: Reading): Field[] | undefined {
  if (!values.every(isBlankValue)) return undefined;
  const { limits } = reading;
  const items: Field[] = [];
  for (const [key, child] of children) {
    if (!INDEX.test(key)) return undefined;
    if (Number(key) > limits.index) throw new UnreadableForm(`A list in the form has an index above ${limits.index}.`);
    items[Number(key)] = child;
  }
  reading.count += items.length - children.size;
  if (reading.count > limits.fields) throw tooManyFields(limits.fields);
  return items;
}

/** Where the schema says nothing, the names decide. */
function shapeAsSent({ children }: Field, path: Path): Shape {
  const counted = [...children.keys()].every((key) => INDEX.test(key) && Number(key) < children.size);
  return counted && path.length > 0
    ? { kind: 'list', item: () => UNKNOWN }
    : { kind: 'group', fields: new Map(), others: () => UNKNOWN };
}

function complain(message: string, path: Path, reading: Reading): undefined {
  if (reading.issues.length === MOST_ISSUES) return undefined;
  const keys = path.slice(0, MOST_KEYS).map((key) => (typeof key === 'string' ? clip(key, KEY_LENGTH) : key));
  reading.issues.push({ path: keys, message });
  return undefined;
}
