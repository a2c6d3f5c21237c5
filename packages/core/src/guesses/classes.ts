import { classNameOf, sourceOf } from '#values/classes';
import { bodySourceOf } from './async';
import { codeOf } from './code';

/** False for a class that a compiler has turned into a function. */
export function hasClassSyntax(fn: unknown): boolean {
  return /^class\b/.test(sourceOf(fn));
}

export function isNative(fn: unknown): boolean {
  return sourceOf(fn).includes('[native code]');
}

export function callsMakeAutoObservable(target: unknown): boolean {
  return sourceOf(target).includes('makeAutoObservable');
}

/** A compiled async method only forwards to its body, whose source is out of sight. */
export function onlyForwards(fn: unknown): boolean {
  return /\.apply\(this,\s*arguments\);?\s*\}$/.test(sourceOf(fn));
}

export function isConstructorOnStack(stack: string, prototype: object): boolean {
  return stack.includes(` new ${classNameOf(prototype)} `);
}

/**
 * Whether `written` says `new Money(…)` and means the class `original` as written, not the class that we put in its place.
 * Some compilers do that: esbuild with standard decorators, SWC and Babel with legacy ones. The others leave the class
 * without a name, or use an alias within it.
 */
export function constructsItself(original: unknown, written: unknown): boolean {
  const name = /^(?:class|function)\s+(?!extends\b)([\w$]+)/.exec(codeOf(sourceOf(original)))?.[1];
  if (name === undefined) return false;
  return new RegExp(`\\bnew\\s+${name.replaceAll('$', '\\$')}(?![\\w$.])`).test(codeOf(bodySourceOf(written)));
}
