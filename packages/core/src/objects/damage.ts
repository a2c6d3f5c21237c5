// Decides who broke an object.
import { suspendedNames } from './activity';
import type { Damage, ObjectState } from './state';

const FROM_OUTSIDE: Damage = { how: 'from outside', blame: 'caller' };
export const BY_CONSTRUCTOR: Damage = { how: 'by the constructor', blame: 'implementation' };

export const TAKE_TURNS = 'To make async calls take turns, give @invariant the option { serial: true }.';

/** Whether the words for some damage name a call that is suspended. */
export function isRace(how: string): boolean {
  return how.startsWith('while ');
}

function race(names: readonly string[]): Damage {
  return { how: `while ${names.join(' or ')} is suspended`, blame: 'implementation', racing: true };
}

/** For an object that was broken before the current call or write began. */
export function earlierDamage(state: ObjectState): Damage {
  if (state.damage !== undefined && !state.damage.racing && !state.damage.presumed) return state.damage;
  const names = suspendedNames(state);
  return names.length > 0 ? race(names) : (state.damage ?? FROM_OUTSIDE);
}

/**
 * Says who broke an object that the method `name` leaves broken, and notes the answer for later calls.
 * `interleaved` says that other calls may have run since the method began.
 */
export function damageOnExit(state: ObjectState, name: string, interleaved: boolean): Damage {
  // Any check that passes clears the damage, so what is still noted was there before this method ended.
  if (state.damage !== undefined && !state.damage.presumed) {
    const { how, blame } = earlierDamage(state);
    return { how: `${how}, found after ${name}`, blame };
  }
  const others = interleaved ? suspendedNames(state) : [];
  const suspects = [...new Set([...others, name])];
  state.damage = { how: `by ${suspects.join(' or ')}`, blame: 'implementation', racing: others.length > 0 };
  return others.length > 0
    ? { how: `${race(others).how}, found after ${name}`, blame: 'implementation' }
    : state.damage;
}

/** For an object that `mutate` leaves broken. `before` is the damage that it had already. */
export function damageAfterMutate(state: ObjectState, before: Damage | undefined, interleaved: boolean): Damage {
  const others = interleaved ? suspendedNames(state) : [];
  const earlier = before ?? (others.length > 0 ? race(others) : undefined);
  return earlier ? { ...earlier, how: `${earlier.how}, found after mutate` } : { how: 'by mutate', blame: 'caller' };
}

/** Notes damage from outside that stays, as it does in `'report'` mode, so that no later method is blamed for it. */
export function noteDamage(state: ObjectState, damage: Damage): void {
  if (!damage.racing) state.damage ??= damage;
}

/** Unchecked code is about to run. Unless a check finds the object sound first, it gets the blame for later damage. */
export function presumeDamage(state: ObjectState, how: string): void {
  state.damage ??= { how, blame: 'implementation', presumed: true };
}

/** A sound object has nobody to blame any more. */
export function clearDamage(state: ObjectState): void {
  state.damage = undefined;
}

/** For an object that has been put back as it was. */
export function restoreDamage(state: ObjectState, damage: Damage | undefined): void {
  state.damage = damage;
}
