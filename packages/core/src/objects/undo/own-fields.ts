import { asAssertion } from '../../base/assertions';
import { isOurKey } from '../../base/keys';
import type { ObjectState } from '../state';
import { changeOf, imageOf, restore, type Image } from './image';

export interface Snapshot {
  readonly restore: () => void;
  readonly release: () => void;
}

/** Remembers an object's own fields and, under `watch: 'deep'`, the changes within them from now on. */
export function snapshotOf(object: object, state: ObjectState | undefined): Snapshot {
  const image = asAssertion(imageOf, object);
  const journal: (() => void)[] = [];
  if (state?.plan.watch === 'deep') (state.journals ??= new Set()).add(journal);
  const damage = state?.damage;

  const release = (): void => void state?.journals?.delete(journal);
  const putBack = (before: Image): void => {
    for (const undo of journal.reverse()) undo();
    const now = changeOf(before);
    restore(before, now && { ...now, keys: now.keys.filter((key) => !isOurKey(key) || before.keys.includes(key)) });
    if (state !== undefined) state.damage = damage;
  };
  return { release, restore: () => (release(), asAssertion(putBack, image)) };
}
