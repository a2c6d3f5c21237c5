import { isObject } from '#values/kinds';

export const TOO_DEEP = { issues: [{ message: 'The value is nested too deeply' }] };

/** Whether a schema has run out of stack because of `value`, and not by a fault of its own. */
export function isTooDeep(error: unknown, value: unknown): boolean {
  if (!/call stack|much recursion/i.test((error as Error | undefined)?.message ?? '')) return false;
  let level = [value].filter(isObject);
  for (let depth = 0; depth < 100; depth++) {
    level = [...new Set(level.flatMap((each): unknown[] => Object.values(each)))].filter(isObject);
  }
  return level.length > 0;
}
