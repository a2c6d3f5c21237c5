import { types } from 'node:util';
import { isRecord } from '#values/kinds';
import { sumsOf } from '../generate/sums';
import { copyLeaf, leavesOf, Reference, type Path } from '../values';

interface Seen {
  readonly value: unknown;
  readonly name?: string | undefined;
  readonly reference?: Reference;
}

/** Picks one of a list, the same way whenever the step runs. */
export type Choose = <T>(list: readonly T[]) => T | undefined;

/** Feeding results back in must not grow numbers until they lose their units. A timestamp is still below this. */
const LARGEST = 2 ** 43;
const WIDTH = 8;

export function typeOf(value: unknown): string | undefined {
  if (types.isDate(value)) return 'date';
  return ['number', 'bigint', 'string'].includes(typeof value) ? typeof value : undefined;
}

const isUsable = (value: unknown): boolean =>
  typeof value === 'number' ? Math.abs(value) <= LARGEST : typeof value === 'string' || typeof value === 'bigint';

function fieldsOf(value: unknown): [string, unknown][] {
  try {
    return isRecord(value) ? Object.entries(value) : [];
  } catch {
    // A getter threw, and no contract asked us to call it.
    return [];
  }
}

function sizeOf(value: unknown): unknown {
  return Array.isArray(value) ? value.length : types.isMap(value) || types.isSet(value) ? value.size : value;
}

function neighbour(value: unknown, offset: number): unknown {
  if (typeof value === 'bigint') return value + BigInt(offset);
  // A fraction plus one would pick up a rounding error that no caller passes.
  return Number.isInteger(value) ? (value as number) + offset : value;
}

/**
 * The values that one run has met. Random arguments would never name an id that an earlier call returned, or withdraw
 * exactly the balance, so some are taken from here.
 */
export class Memory {
  private readonly passed: Seen[] = [];
  private readonly results = new Map<string, unknown>();

  constructor(private readonly literals: readonly unknown[]) {}

  noteArgument(argument: unknown, parameter: string | undefined): void {
    for (const { value, name = parameter } of leavesOf(argument))
      if (typeOf(value)) this.passed.push({ value: copyLeaf(value), name });
  }

  noteResult(callId: number, result: unknown): void {
    const visit = (value: unknown, path: Path): void => {
      if (isUsable(value)) {
        this.results.set(JSON.stringify([callId, path]), value);
        if (this.passed.some((seen) => seen.value === value)) return;
        this.passed.push({ value, name: path.at(-1)?.toString(), reference: new Reference(callId, path, value) });
      } else if (path.length < 3) {
        for (const [key, field] of fieldsOf(value).slice(0, WIDTH))
          visit(field, [...path, Array.isArray(value) ? Number(key) : key]);
      }
    };
    visit(result, []);
  }

  /** `undefined` if that call is no longer in the sequence, or returned something else this time. */
  resolve({ callId, path }: Reference): unknown {
    return this.results.get(JSON.stringify([callId, path]));
  }

  /** A value of the same type as `leaf` to use in its place, or a reference to one. */
  recall(leaf: unknown, name: string | undefined, object: unknown, pick: Choose): unknown {
    const state = fieldsOf(object).map(([, field]) => sizeOf(field));
    const shelves: Seen[][] = [
      this.passed,
      this.passed.slice(-WIDTH),
      this.passed.filter((seen) => seen.name === name),
      state.filter((value) => typeof value !== 'string' && isUsable(value)).map((value) => ({ value })),
      sumsOf(state)
        .filter(isUsable)
        .map((value) => ({ value })),
      this.literals.map((value) => ({ value })),
    ];
    const candidates = shelves.map((shelf) => shelf.filter(({ value }) => typeOf(value) === typeOf(leaf)));
    const seen = pick(pick(candidates.filter((shelf) => shelf.length > 0)) ?? []);
    if (!seen) return leaf;
    return seen.reference ?? neighbour(seen.value, pick([0, 0, 0, 1, -1]) ?? 0);
  }
}
