// What `PROVISO_MODE=off` leaves in place. All else is not even wrapped.
import { runtime } from '../base/settings';
import type { InvariantOptions, Watch } from '../base/types/options';
import type { Condition } from './condition';
import type { Declaration } from './options';

interface Declaring {
  readonly declarations: readonly Declaration[];
}

/** A guard and a rescue are behaviour: they work in every mode. */
export function hasBehaviour(members: readonly Declaring[]): boolean {
  const isGuard = ({ guard }: Condition): boolean => guard !== undefined;
  return members.some(({ declarations }) =>
    declarations.some(
      ({ requires, ensures, rescue }) => rescue !== undefined || [...requires, ...ensures].some(isGuard),
    ),
  );
}

/** Whether these members, or a class with these members and options, stay wrapped. Erasure keeps only behaviour. */
export function isKept(
  members: readonly Declaring[],
  ...options: readonly Pick<InvariantOptions, 'rollback'>[]
): boolean {
  return !runtime.erased || options.some(({ rollback }) => rollback) || hasBehaviour(members);
}

/** Whether the declaration is kept while the classes around it may be left as written. */
export function outlivesErasure(declaration: Declaration): boolean {
  return runtime.erased && hasBehaviour([{ declarations: [declaration] }]);
}

/** A class that is kept only for its rollback needs no watched fields. */
export function keptWatch(watch: Watch, rollback: boolean): Watch {
  return runtime.erased && rollback ? 'calls' : watch;
}
