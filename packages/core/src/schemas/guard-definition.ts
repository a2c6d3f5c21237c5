import { isObject } from '#values/kinds';
import { GUARD, GUARD_FACTORY, PARSES } from '../base/keys';
import type { Call, Guard, GuardDefinition } from '../base/types/guard';

export function sealGuard<Needs = Call>(definition: GuardDefinition<Needs>): Guard<Needs> {
  return Object.freeze({ [GUARD]: { ...definition } }) as unknown as Guard<Needs>;
}

export function definitionOf(value: unknown): GuardDefinition | undefined {
  return isObject(value) ? (Reflect.get(value, GUARD) as GuardDefinition | undefined) : undefined;
}

/** What the guard replaces, if all that it does is parse. */
export function parsedBy(guard: GuardDefinition): 'args' | 'result' | 'nothing' | undefined {
  return Reflect.get(guard, PARSES) as ReturnType<typeof parsedBy>;
}

export function isGuardFactory(value: unknown): boolean {
  return typeof value === 'function' && GUARD_FACTORY in value;
}
