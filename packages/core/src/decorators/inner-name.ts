// Some compilers (esbuild with standard decorators, SWC and Babel with legacy ones) let the name of a class, inside
// that class, mean the class as written. `new Money(…)` in a method of Money then passes by our constructor.
import { classNameOf, sourceOf } from '#values/classes';
import { readers } from '../declarations/function-records';
import { bodySourceOf } from '../declarations/lowered';
import type { Member } from '../declarations/member';
import { memberOf } from '../declarations/member-records';
import { ContractUsageError } from '../errors/usage-error';
import { codeOf } from '../report/source';
import type { Callable, Class } from '../types/callable';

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

/** Invariants can be checked a little late, but a constructor's contract cannot. */
export function refuseBypass({ original, declarations }: Member): void {
  if (!declarations.some(({ requires, ensures, invariants }) => [...requires, ...ensures, ...invariants].length))
    return;
  const name = classNameOf(original);
  throw new ContractUsageError(
    `@contract on ${name}: as compiled here, "new ${name}" inside the class would skip the constructor's contract. ` +
      'Write "new this" in a static method, or construct it in a function outside the class.',
  );
}

export function refuseBypassedContract(constructor: Member): void {
  const original = constructor.original as Class;
  // The source of a class that is compiled to a function does not include its methods.
  const methods = sourceOf(original).startsWith('class') ? [] : functionsOf(constructor.holder!.constructor as Class);
  const parts = [original, ...methods.map(({ written }) => written)];
  if (parts.some((part) => constructs(original, part))) refuseBypass(constructor);
}
