import { types } from 'node:util';
import fc from 'fast-check';
import { isPlainObject } from '#values/kinds';
import { Reference } from './values';

export const isIdentifier = (name: string): boolean => /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);

function stringCode(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (piece) => ({ '\\"': '"', "'": "\\'" })[piece] ?? piece);
  // What a terminal shows as nothing, or as a space, would not survive being copied.
  return `'${escaped.replace(/(?! )[\p{C}\p{Z}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`)}'`;
}

/** A key as it is written in an object literal. */
export function propertyCode(key: PropertyKey): string {
  if (typeof key !== 'string' || key === '__proto__') return `[${toCode(key)}]`;
  return isIdentifier(key) ? key : stringCode(key);
}

export function accessCode(key: PropertyKey): string {
  return typeof key === 'string' && isIdentifier(key) ? `.${key}` : `[${toCode(key)}]`;
}

/** Stands for the name of a call's result until the whole sequence is known. No other code contains a NUL. */
export const resultMark = (callId: number): string => `\0${callId}\0`;

/** Source text that evaluates to an equal value. An instance of a class is rebuilt from its visible fields. */
export function toCode(value: unknown, parents: readonly unknown[] = []): string {
  if (typeof value === 'string') return stringCode(value);
  if (typeof value === 'function') return fc.hasToStringMethod(value) ? fc.stringify(value) : String(value);
  if (typeof value !== 'object' || value === null || fc.hasToStringMethod(value)) return fc.stringify(value);
  if (value instanceof Reference) return resultMark(value.callId) + value.path.map(accessCode).join('');
  if (parents.includes(value)) return 'undefined /* circular */';

  const inner = (part: unknown): string => toCode(part, [...parents, value]);
  if (Array.isArray(value)) return `[${Array.from(value, inner).join(', ')}]`;
  if (types.isMap(value)) return `new Map(${inner([...value])})`;
  if (types.isSet(value)) return `new Set(${inner([...value])})`;
  if (types.isDate(value)) return `new Date(${Number.isNaN(value.getTime()) ? 'NaN' : inner(value.toISOString())})`;
  if (types.isRegExp(value)) return String(value);
  if (types.isTypedArray(value)) return `${value.constructor.name}.from(${inner([...value])})`;
  if (value instanceof URL) return `new URL(${inner(value.href)})`;

  const fields = Object.entries(value).map(([key, field]) => `${propertyCode(key)}: ${inner(field)}`);
  const literal = fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
  return isPlainObject(value)
    ? literal
    : `Object.assign(Object.create(${(value as object).constructor.name}.prototype), ${literal})`;
}

// How tsc, esbuild and Vite rewrite the use of an imported name.
const IMPORTED = /\b(?:[a-z]\w*_\d+|import_\w+|__vi(?:te_ssr)?_import_\d+__)\.(?=[\w$])/g;
const UNBOUND = /\(0,\s*([\w$]+)\)/g;

/** Source text that does what calling `make` does. */
export function callCode(make: () => unknown): string {
  const source = String(make).replace(IMPORTED, '').replace(UNBOUND, '$1');
  const expression = /^\(\)\s*=>\s*(?![\s{])([^]*)$/.exec(source)?.[1];
  return expression ?? `(${source})()`;
}
