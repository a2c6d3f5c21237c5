import { asAssertion } from '../../base/assertions';
import { isOurKey } from '../../base/keys';
import { restoreDamage } from '../damage';
import { openJournal } from '../deep/nested';
import type { ObjectState } from '../state';
import { changeOf, imageOf, restore, type Image } from './image';

export interface Snapshot {
  readonly restore: () => void;
  readonly release: () => void;
}

/** Remembers an object's own fields and, under `watch: 'deep'`, the changes within them from now on. */
export function snapshotOf(object: object, state: ObjectState | undefined): Snapshot {
  const image = asAssertion(imageOf, object);
  const journal = state?.plan.watch === 'deep' ? openJournal(state) : undefined;
  const damage = state?.damage;

  const release = (): void => journal?.close();
  const putBack = (before: Image): void => {
    journal?.undo();
    const now = changeOf(before);
    if (now) restore(before, { ...now, keys: now.keys.filter((key) => !isOurKey(key) || before.keys.includes(key)) });
    if (state !== undefined) restoreDamage(state, damage);
  };
  return { release, restore: () => (release(), asAssertion(putBack, image)) };
}
