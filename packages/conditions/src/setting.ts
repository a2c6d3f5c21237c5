import { sharedState } from 'proviso/extend';

export interface Setting<T> {
  get(): T;
  /** Returns a function that puts the earlier value back, once. */
  set(value: T): () => void;
}

/** A value that every copy of the package in this process agrees on. */
export function setting<T>(name: string, initial: () => T): Setting<T> {
  const cell = sharedState(`conditions.${name}`, () => ({ value: initial() }));
  return {
    get: () => cell.value,
    set(value) {
      const earlier = cell.value;
      let undone = false;
      cell.value = value;
      return () => {
        if (!undone) cell.value = earlier;
        undone = true;
      };
    },
  };
}
