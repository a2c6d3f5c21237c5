import { evaluate } from '#platform';
import { STATE } from '../../base/keys';
import { methodOf } from '../../base/method';
import { runtime } from '../../base/settings';
import { readers } from '../../base/stand-ins';
import type { Callable } from '../../base/types/callable';
import { endSettled, isInner, startReader } from '../../objects/activity';
import { whileFilling } from '../../objects/filling';
import { stateOf } from '../../objects/lifecycle';
import { endReading } from '../../objects/reading';
import { disguise } from './disguise';

/** Wraps a getter, `toString` or `toJSON`, so that its work is inner. `top` is a wrapper further out. */
export function wrapReader(key: string | symbol, visible: Callable, body: Callable, top?: Callable): Callable {
  const outer: Callable = methodOf((self, args) => {
    if (runtime.asserting > 0) return body.apply(self, args);
    const state = stateOf(self, false);
    if (state === undefined) return whileFilling(self, () => body.apply(self, args));
    endSettled(state);
    if (isInner(state)) return body.apply(self, args);
    let cause: unknown;
    startReader(state);
    try {
      return body.apply(self, args);
    } catch (error) {
      throw (cause = error);
    } finally {
      endReading(state, key, top ?? wrapper, cause);
    }
  });
  // Rules and methods read getters all the time, so that case gets code of the getter's own.
  const wrapper: Callable =
    evaluate<Callable>(
      `return{read(){const state=this?.[STATE];
  return runtime.asserting>0||state?.object===this&&state?.depth>0?body.apply(this,arguments):outer.apply(this,arguments)}}.read`,
      { STATE, runtime, body, outer },
    ) ?? outer;
  disguise(wrapper, visible);
  readers.set(wrapper, visible);
  return wrapper;
}
