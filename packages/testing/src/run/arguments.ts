import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { parse } from 'proviso/extend';
import { callCode, toCode } from '../code';
import { isNegotiable, type Source } from '../plan/sources';
import { copyLeaf, leavesOf, mapLeaves, Reference } from '../values';
import { typeOf, type Choose, type Memory } from './memory';
import type { Step } from './step';

export interface Argument {
  /** What to keep for a replay: plain values and references. */
  readonly template: unknown;
  readonly value: unknown;
  readonly code: string;
}

const ECHOES = 6;
const ATTEMPTS = 3;

export function chooser(seed: number): Choose {
  let turn = 0;
  return (list) => list[(fc.hash(`${Math.imul(seed + ++turn, 0x9e3779b1)}`) >>> 4) % list.length];
}

/** Makes a fresh argument from a template, unless its schema refuses it or a reference in it leads nowhere. */
export async function realise(source: Source, template: unknown, memory: Memory): Promise<Argument | undefined> {
  if (source.origin === 'function') {
    const make = template as () => unknown;
    return { template, value: make(), code: callCode(make) };
  }
  const data = source.origin === 'arbitrary' ? (template as fc.Value<unknown>).value : template;
  let dangling = false;
  const copy = (): unknown =>
    mapLeaves(data, (leaf) => {
      if (!(leaf instanceof Reference)) return copyLeaf(leaf);
      const value = memory.resolve(leaf);
      dangling ||= value === undefined;
      return value;
    });
  const value = copy();
  if (dangling) return undefined;
  if (!source.schema) return { template, value, code: toCode(data) };
  try {
    const parsed = await parse(source.schema, copy(), { async: true });
    if (parsed.issues) return undefined;
    if (!source.parses || isDeepStrictEqual(parsed.value, value)) return { template, value, code: toCode(data) };
    return { template, value: parsed.value, code: toCode(parsed.value) };
  } catch {
    // A transform that throws has not accepted the value either.
    return undefined;
  }
}

/** Swaps some parts of a generated value for ones that the run has met, as far as the schema allows. */
async function echo(
  source: Source,
  generated: unknown,
  memory: Memory,
  object: unknown,
  pick: Choose,
): Promise<unknown> {
  const leaves = leavesOf(generated).map((leaf, index) => ({ ...leaf, index }));
  const candidates = leaves.filter(({ value }) => typeOf(value));
  let template = generated;
  for (let turn = Math.min(candidates.length, ECHOES); turn > 0; turn--) {
    const leaf = pick(candidates);
    if (!leaf || pick([false, false, false, true])) continue;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const recalled = memory.recall(leaf.value, leaf.name ?? source.parameter, object, pick);
      let index = 0;
      const changed = mapLeaves(template, (value) => (index++ === leaf.index ? recalled : value));
      // Members of a set that became equal would shift the later leaves.
      if (leavesOf(changed).length !== leaves.length || !(await realise(source, changed, memory))) continue;
      template = changed;
      break;
    }
  }
  return template;
}

export async function argumentsOf(step: Step, memory: Memory, object: unknown): Promise<Argument[] | undefined> {
  const pick = step.echo === undefined ? undefined : chooser(step.echo);
  const args: Argument[] = [];
  for (const [index, source] of step.operation.sources.entries()) {
    const generated = step.values[index];
    const template = pick && isNegotiable(source) ? await echo(source, generated, memory, object, pick) : generated;
    const argument = await realise(source, template, memory);
    if (!argument) return undefined;
    memory.noteArgument(isNegotiable(source) ? template : argument.value, source.parameter);
    args.push(argument);
  }
  return args;
}
