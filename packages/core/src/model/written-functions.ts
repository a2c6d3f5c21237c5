import { readers } from '../base/stand-ins';
import type { Callable, Class } from '../base/types/callable';
import { memberOf } from './member-records';

interface Slot {
  readonly holder: object;
  readonly key: string | symbol;
  readonly slot: 'get' | 'value';
  readonly visible: Callable;
  readonly written: object;
}

/** The methods and getters of a class, each as it stands now and as it was written. */
export function functionsOf(target: Class): Slot[] {
  return [target, target.prototype].flatMap((holder) =>
    Reflect.ownKeys(holder).flatMap((key) =>
      (['getter', 'method'] as const).flatMap((kind) => {
        const slot = kind === 'getter' ? 'get' : 'value';
        const visible = Object.getOwnPropertyDescriptor(holder, key)![slot] as Callable;
        if (key === 'constructor' || typeof visible !== 'function') return [];
        const written =
          memberOf(holder, { key, kind, static: holder === target })?.original ?? readers.get(visible) ?? visible;
        return { holder, key, slot, visible, written };
      }),
    ),
  );
}
