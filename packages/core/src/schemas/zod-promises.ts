// When a refinement returns a promise in a synchronous parse, Zod throws and drops that promise. If the promise then
// rejects, Node ends the process. So for the length of such a parse, each function of the user's is wrapped.
import { isRecord } from '#values/kinds';
import { abandon, isNativePromise } from '#values/promises';
import type { Callable } from '../base/types/callable';

type Part = Record<string, unknown>;
type Hook = readonly [holder: Part, key: string, own: Callable, wrapped: Callable];

const MOST_PARTS = 10_000;
const hooks = new WeakMap<object, Hook[]>();

function hooksOf(schema: object): Hook[] {
  const found: Hook[] = [];
  const note = (holder: unknown, key: string): void => {
    const own = isRecord(holder) && holder[key];
    if (typeof own !== 'function') return;
    const wrapped: Callable = function (...args) {
      const result: unknown = Reflect.apply(own, this, args);
      if (!isNativePromise(result)) return result;
      abandon(result);
      // In Zod's own words. After a transform it would not notice, and trip over the promise later.
      throw new Error('Encountered Promise during synchronous parse.');
    };
    found.push([holder as Part, key, own as Callable, wrapped]);
  };
  const parts = new Set<unknown>([schema]);
  for (const part of parts) {
    if (!isRecord(part) || parts.size > MOST_PARTS) continue;
    const internals = part._zod as Part | undefined;
    const definition = (internals?.def ?? part._def) as Part | undefined;
    if (!isRecord(definition)) continue;
    if (definition.check === 'custom') note(internals, 'check');
    note(definition, 'transform');
    note(definition.effect, 'refinement');
    note(definition.effect, 'transform');
    const { shape, getter } = definition;
    const lazy: unknown = internals?.innerType ?? (typeof getter === 'function' ? (getter as Callable)() : undefined);
    const fields: unknown[] = Object.values((typeof shape === 'function' ? (shape as Callable)() : shape) ?? {});
    const others = Object.keys(definition).flatMap((key) => (key === 'defaultValue' ? [] : definition[key]));
    for (const inner of [lazy, ...fields, ...others]) parts.add(inner);
  }
  return found;
}

/** Runs a synchronous parse, so that the promise of an async refinement cannot end the process. */
export function catchingPromises<Result>(schema: object, parse: () => Result): Result {
  let own = hooks.get(schema);
  try {
    if (own === undefined) hooks.set(schema, (own = hooksOf(schema)));
  } catch {
    // A part that is not defined yet is for the parse to report.
    return parse();
  }
  for (const [holder, key, , wrapped] of own) Reflect.set(holder, key, wrapped);
  try {
    return parse();
  } finally {
    for (const [holder, key, original] of own) Reflect.set(holder, key, original);
  }
}
