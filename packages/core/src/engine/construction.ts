import { classRecordOf, memberOf } from '../declarations/records';
import { classPlanOf, type ClassPlan } from '../plan/class-plan';
import { sourceOf } from '../report/source';
import { chainOf } from '../runtime/values';
import type { Callable, Class } from '../types/callable';

export const CONSTRUCTOR = { key: 'constructor', kind: 'constructor', static: false } as const;

/** Whether a constructor in the chain could tell which class `new` was applied to. */
function readsNewTarget(original: Class): boolean {
  return chainOf(original).some((link) => {
    if (typeof link !== 'function' || link === Function.prototype) return false;
    const { prototype } = link as Class;
    const written = classRecordOf(prototype)?.replaced ? memberOf(prototype, CONSTRUCTOR)!.original : link;
    // A custom element is looked up by it, and a class compiled to a function may pass it on in any way.
    const source = sourceOf(written);
    return source.includes('[native code]')
      ? link.name.endsWith('Element')
      : /new\s*\.\s*target|Reflect\.construct/.test(source);
  });
}

/** How the class as written is constructed on behalf of the class that replaces it. */
export class Construction {
  /** The function behind the replacement. `new` applied to the replacement arrives with this as `new.target`. */
  shell: unknown;
  replacement!: Class;
  private observant: boolean | undefined;

  constructor(readonly original: Class) {}

  /** V8 is many times faster when `new.target` is the class as written, so it is, wherever no code can tell. */
  targetFor(newTarget: unknown): Class {
    if (newTarget !== this.shell) return newTarget as Class;
    return (this.observant ??= readsNewTarget(this.original)) ? this.replacement : this.original;
  }

  planFor(newTarget: unknown): ClassPlan {
    return classPlanOf(this.targetFor(newTarget).prototype);
  }

  construct(newTarget: unknown, args: unknown[]): object {
    const plan = this.planFor(newTarget);
    plan.building++;
    try {
      return Reflect.construct(this.original, args, this.targetFor(newTarget));
    } finally {
      plan.building--;
    }
  }

  /** A derived class, because a base class or a function would make an object of its own on every `new`. */
  plainShell(run: Callable): Callable {
    return class extends null {
      constructor(...args: unknown[]) {
        return Reflect.apply(run, new.target, args) as never;
      }
    } as unknown as Callable;
  }
}
