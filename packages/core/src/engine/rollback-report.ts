// Says what a rollback has come to.
import { classNameOf } from '#values/classes';
import { visible } from '#values/text';
import { TAKE_TURNS } from '../objects/damage';
import type { Omission } from '../objects/undo/left-out';
import type { Obstacle } from '../objects/undo/transaction';
import { isOurViolation } from '../report/blame';
import { announce } from '../report/listeners';
import { addNote } from '../report/message';
import { warnOf } from '../report/quiet-log';
import { createViolation } from '../report/violation';
import type { Frame } from './frame';

/** For each class with `rollback`: the classes that it has been warned of. */
const warned = new WeakMap<object, WeakSet<object>>();

const named = ({ path, prototype }: Omission): string => `${path} (${classNameOf(prototype)})`;

export function warnOfOmissions({ attempt, watched, contractName, program }: Frame): void {
  const owner = watched?.plan.prototype ?? program.plan.member.holder!;
  for (const omission of attempt!.omissions) {
    const known = warned.get(owner) ?? new WeakSet();
    if (known.has(omission.prototype)) continue;
    warned.set(owner, known.add(omission.prototype));
    const name = classNameOf(omission.prototype);
    console.warn(
      visible(
        `Proviso: the rollback of ${contractName} left out ${named(omission)}, so a change within it stays. ` +
          `To restore it, write rollback: { include: [${name}] }. If it never changes or is no part of the state, write rollback: { exclude: [${name}] }.`,
      ),
    );
  }
}

/** Nobody catches this violation, so it goes to the listeners or else to the console. */
export function reportNotUndone(frame: Frame, error: unknown, { reason, overlap }: Obstacle): void {
  const { contractName, layer, top, watched, attempt, program } = frame;
  const violation = createViolation({
    type: 'invariant',
    code: 'ROLLBACK_FAILED',
    blame: 'implementation',
    origin: 'assertion',
    headline: `The call of ${contractName} was not undone, because ${reason}`,
    notes: [
      ...(attempt!.rescue ? ['So it cannot be retried.'] : []),
      ...(attempt!.omissions.length > 0 ? [`The rollback left out ${attempt!.omissions.map(named).join(', ')}.`] : []),
      ...(overlap && !watched?.plan.serial ? [TAKE_TURNS] : []),
    ],
    contractName,
    layer,
    top,
    cause: error,
  });
  if (!announce(violation)) warnOf(violation, watched?.plan.prototype ?? program.plan.member.holder!, 'rollback');
}

/** Adds to a violation of our own what has become of the call. Any other error stays as it is. */
export function noteRollback({ attempt, contractName }: Frame, error: unknown): void {
  const { open, rolledBack, obstacle, omissions } = attempt!;
  if (open || rolledBack === undefined || !isOurViolation(error)) return;
  const of = error.contractName === contractName ? '' : ` of ${contractName}`;
  if (obstacle) addNote(error, `The call${of} was not undone, because ${obstacle.reason}.`);
  else if (omissions.length > 0) addNote(error, `The rollback${of} left out ${omissions.map(named).join(', ')}.`);
  else addNote(error, `The call${of} was undone.`);
}
