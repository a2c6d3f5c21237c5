import { types } from 'node:util';
import { isPlainObject } from '#values/kinds';
import { DAY } from '../generate/numbers';
import { Reference } from '../values';

const WORDS = ['a', 'b', 'c'];
const PLAIN = [0, 1, 2, 3, 10, 100, 1000];
const RESERVED = /example\.(com|org)/;

/** Half way to zero, then ever closer to `size`. */
function* approaching(size: bigint): Generator<bigint> {
  for (let gap = size / 2n, tries = 0; gap > 0n && tries < 64; gap /= 2n, tries++) yield size - gap;
}

function simplerWholes(value: bigint): bigint[] {
  const sign = value < 0n ? -1n : 1n;
  const size = value * sign;
  const smaller = [...PLAIN.map(BigInt), ...approaching(size)].filter((other) => other < size);
  return [...smaller.map((other) => other * sign), ...(value < 0n ? [size] : [])];
}

function simplerNumbers(value: number): number[] {
  if (!Number.isFinite(value)) return [0, 1];
  const whole = Math.trunc(value) || 0;
  const wholes = simplerWholes(BigInt(whole)).map(Number);
  if (value === whole) return wholes.filter((other) => Math.abs(other) < Math.abs(value) || other === -value);
  const shorter = [Number(value.toFixed(1)), ...wholes.map((other) => Number((other + (value % 1)).toFixed(3)))];
  return [...wholes, whole, Math.ceil(value) || 0, ...shorter];
}

function simplerStrings(value: string): string[] {
  if (WORDS.includes(value)) return WORDS.slice(0, WORDS.indexOf(value));
  // An address stays in its reserved domain.
  if (RESERVED.test(value))
    return [
      value.replace(/^[^@]+@/, 'a@'),
      value.replace(RESERVED, 'example.com'),
      value.replace(/(?<=\.(com|org))[/?].*/, ''),
    ];
  const characters = [...value];
  const halved = characters.slice(0, characters.length >> 1);
  const shorter = [halved, characters.slice(1), characters.slice(0, -1)].map((part) => part.join(''));

  return [...WORDS, ...shorter.filter((text) => text !== '')];
}

/** What to try in the place of a leaf, the simplest first. */
export function simplerLeaves(leaf: unknown): unknown[] {
  if (typeof leaf === 'number') return simplerNumbers(leaf);
  if (typeof leaf === 'bigint') return simplerWholes(leaf);
  if (typeof leaf === 'string') return simplerStrings(leaf);
  if (types.isDate(leaf) && leaf.getTime() % DAY) return [new Date(Math.floor(leaf.getTime() / DAY) * DAY)];
  // A number reads better than a reference, and frees the call that it refers to.
  if (leaf instanceof Reference && typeof leaf.firstValue === 'number') return [leaf.firstValue];
  return [];
}

/** The list without one stretch of it, for ever shorter stretches. */
export function* shorterLists<T>(list: readonly T[]): Generator<T[]> {
  for (let length = list.length; length >= 1; length = length === 1 ? 0 : Math.ceil(length / 2)) {
    for (let start = 0; start < list.length; start += length)
      yield [...list.slice(0, start), ...list.slice(start + length)];
  }
}

function* smallerEntries<Key>(entries: [Key, unknown][]): Generator<[Key, unknown][]> {
  yield* shorterLists(entries);
  for (const [index, [key, item]] of entries.entries()) {
    for (const smaller of smallerStructures(item))
      yield entries.map((entry, at) => (at === index ? [key, smaller] : entry));
  }
}

/** The value with fewer items or fields somewhere in it. */
export function* smallerStructures(value: unknown): Generator<unknown> {
  if (isPlainObject(value)) {
    for (const entries of smallerEntries(Object.entries(value))) yield Object.fromEntries(entries);
  } else if (types.isMap(value)) {
    for (const entries of smallerEntries([...value])) yield new Map(entries);
  } else if (Array.isArray(value) || types.isSet(value)) {
    for (const entries of smallerEntries([...[...value].entries()])) {
      const items = entries.map(([, item]) => item);
      yield Array.isArray(value) ? items : new Set(items);
    }
  }
}
