// Some compilers (esbuild with standard decorators, SWC and Babel with legacy ones) let the name of a class, inside
// that class, mean the class as written. `new Money(…)` in a method of Money then passes by our constructor.
import { sourceOf } from '#values/classes';
import { codeOf } from '../report/source';
import type { Callable, Class } from '../types/callable';
import { readers } from './function-records';
import { bodySourceOf } from './lowered';
import { memberOf } from './member-records';

interface Slot {
  readonly holder: object;
  readonly key: string | symbol;
  readonly slot: 'get' | 'value';
  readonly visible: Callable;
  readonly written: unknown;
}

export function functionsOf(target: Class): Slot[] {
  return [target, target.prototype].flatMap((holder) =>
    Reflect.ownKeys(holder).flatMap((key) =>
      (['getter', 'method'] as const).flatMap((kind) => {
        const slot = kind === 'getter' ? 'get' : 'value';
        const visible = Object.getOwnPropertyDescriptor(holder, key)![slot] as Callable;
        if (key === 'constructor' || typeof visible !== 'function') return [];
        const written =
          memberOf(holder, { key, kind, static: holder === target })?.original ?? readers.get(visible) ?? visible;
        return { holder, key, slot, visible, written };
      }),
    ),
  );
}

/** A compiler that does it right leaves the class without a name, or uses an alias within it. */
export function constructs(original: unknown, written: unknown): boolean {
  const name = /^(?:class|function)\s+(?!extends\b)([\w$]+)/.exec(codeOf(sourceOf(original)))?.[1];
  if (name === undefined) return false;
  return new RegExp(`\\bnew\\s+${name.replaceAll('$', '\\$')}(?![\\w$.])`).test(codeOf(bodySourceOf(written)));
}
