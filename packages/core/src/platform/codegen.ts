// Code that all contracts share is slow, because its call sites see every predicate. This makes a copy for one use.

export const GENERATES_CODE: boolean = true;

let serial = 0;
let forbidden = false;

/**
 * Runs `source` as a function body, or gives `undefined` where the runtime forbids that.
 * Only our own text and numbers go into `source`. Whatever comes from a user goes into `scope`, as a value.
 */
export function evaluate<T>(source: string, scope: Record<string, unknown>): T | undefined {
  if (forbidden) return undefined;
  // V8 shares what it learns between functions with the same source, so each gets a number.
  const text = `'use strict';${source}//${serial++}`;
  try {
    return new Function(...Object.keys(scope), text)(...Object.values(scope)) as T;
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    forbidden = true;
    return undefined;
  }
}
