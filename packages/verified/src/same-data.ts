import { isPlainObject, isRecord, tagOf } from '#values/kinds';

/**
 * Whether a schema's output is its input, or a faithful copy of it. An instance of any other class than those that
 * schemas copy must be the same object, since its private state cannot be compared.
 */
export function sameData(output: unknown, input: unknown, compared = new Map<object, Set<object>>()): boolean {
  if (Object.is(output, input)) return true;
  if (!isRecord(output) || !isRecord(input)) return false;
  if (tagOf(output) !== tagOf(input)) return false;

  const partners = compared.get(output) ?? new Set();
  if (partners.has(input)) return true;
  compared.set(output, partners.add(input));

  if (isPlainObject(output)) {
    const keys = Object.keys(output);
    return (
      keys.length === Object.keys(input).length &&
      keys.every((key) => Object.hasOwn(input, key) && sameData(output[key], Reflect.get(input, key), compared))
    );
  }
  const ours = itemsOf(output);
  const theirs = itemsOf(input);
  if (!ours || ours.length !== theirs?.length) return false;
  return ours.every((item, index) => sameData(item, theirs[index], compared));
}

function itemsOf(value: object): unknown[] | undefined {
  const tag = tagOf(value);
  if (tag === 'Date') return [Number(value)];
  return ['Array', 'Map', 'Set'].includes(tag) ? [...(value as Iterable<unknown>)] : undefined;
}
