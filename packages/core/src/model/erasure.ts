// What `PROVISO_MODE=off` leaves in place. All else is not even wrapped.
import { runtime } from '../base/settings';
import type { InvariantOptions, Watch } from '../base/types/options';
import type { Condition } from './condition';
import type { Declaration } from './options';

interface Declaring {
  readonly declarations: readonly Declaration[];
}

type ClassBehaviour = Pick<InvariantOptions, 'rollback' | 'serial'>;

const behaves = ({ rollback, serial }: ClassBehaviour): boolean => !!(rollback || serial);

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
export function isKept(members: readonly Declaring[], ...options: readonly ClassBehaviour[]): boolean {
  return !runtime.erased || options.some(behaves) || hasBehaviour(members);
}

/** Whether the declaration is kept while the classes around it may be left as written. */
export function outlivesErasure(declaration: Declaration): boolean {
  return runtime.erased && hasBehaviour([{ declarations: [declaration] }]);
}

/** A class that is kept only for its behaviour needs no watched fields. */
export function keptWatch(watch: Watch, options: ClassBehaviour): Watch {
  return runtime.erased && behaves(options) ? 'calls' : watch;
}
