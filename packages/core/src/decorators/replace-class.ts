// A constructor cannot be hooked, so a decorated class is replaced. The replacement shares the prototype of the class
// as written: a subclass would add a level to every instance, which MobX, for one, refuses.
import type { Member } from '../declarations/records';
import { Construction } from '../engine/construction';
import { Site } from '../engine/site';
import { sourceOf } from '../report/source';
import type { Class } from '../types/callable';
import { copyMetadata } from './wrap';

const hidden = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });

/** Keeps one value for a static field, whichever of the two classes code refers to. */
function forwardStatic(replacement: Class, original: Class, key: string): void {
  Object.defineProperty(replacement, key, {
    get(): unknown {
      return Reflect.get(original, key, this);
    },
    set(value: unknown) {
      Reflect.set(original, key, value, this === replacement ? original : this);
    },
    enumerable: true,
    configurable: true,
  });
}

function relate(replacement: Class, original: Class, shell: object): void {
  const { prototype } = original;
  const inherited = original[Symbol.hasInstance];
  // A bound function asks its target.
  Object.defineProperty(shell, Symbol.hasInstance, {
    value: (value: unknown) => Object.prototype.isPrototypeOf.call(prototype, value as object),
  });
  // Libraries such as class-validator note the class as written, and later look for it among a class's ancestors
  // with `replacement.prototype instanceof original`.
  Object.defineProperty(
    original,
    Symbol.hasInstance,
    hidden(function (this: unknown, value: unknown): boolean {
      return (this === original && value === prototype) || inherited.call(this, value);
    }),
  );
  if (original.toString !== Function.prototype.toString) return;
  Object.defineProperty(
    original,
    'toString',
    hidden(function (this: Class): string {
      return sourceOf(sourceOf(this).includes('[native code]') ? Object.getPrototypeOf(this) : this);
    }),
  );
}

export function replaceClass(original: Class, member: Member): Class {
  const construction = new Construction(original);
  const site = new Site(
    member,
    function (...args) {
      return construction.construct(this, args);
    },
    construction,
  );
  member.wrapping = site;
  const shell = Object.defineProperty(site.wrapper, 'name', { value: original.name });
  // Unlike a class, a bound function can be given any prototype.
  const replacement = Object.setPrototypeOf(shell.bind(undefined), original) as Class;
  Object.assign(construction, { shell, replacement });
  for (const key of ['name', 'length', 'prototype']) {
    Object.defineProperty(replacement, key, Object.getOwnPropertyDescriptor(original, key)!);
  }
  for (const key of Object.keys(original))
    if (key !== 'name' && key !== 'length') forwardStatic(replacement, original, key);
  relate(replacement, original, shell);
  copyMetadata(original, replacement);
  Object.defineProperty(original.prototype, 'constructor', hidden(replacement));
  return replacement;
}
