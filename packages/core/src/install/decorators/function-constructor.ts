// A class that is compiled for ES5 is a function, and its subclasses may run it with `Parent.call(this)`.
import { prototypeOf } from '#values/classes';
import { isObject } from '#values/kinds';
import type { Callable, Class } from '../../base/types/callable';
import type { WrappedMember } from '../wrappers/wrapped-member';

/** Stands for `new.target` in such a call, and brings along the object that exists already. */
const receivers = new WeakMap<object, object>();

export function construct(original: Class, args: unknown[], target: Class): unknown {
  const receiver = receivers.get(target);
  if (receiver === undefined) return Reflect.construct(original, args, target);
  const result: unknown = Reflect.apply(original, receiver, args);
  return isObject(result) ? result : receiver;
}

/** The wrapper's class, made callable without `new`. */
export function callableClass(wrapped: WrappedMember): Class {
  const callable: Callable = new Proxy(wrapped.wrapper, {
    apply({ prototype }, receiver: object, args: unknown[]): unknown {
      if (!Object.prototype.isPrototypeOf.call(prototype, receiver)) return wrapped.call(callable, args);
      const target = { prototype: prototypeOf(receiver) };
      receivers.set(target, receiver);
      return wrapped.call(target, args);
    },
  });
  const enumerable = Object.keys(prototypeOf(callable.prototype)!).includes('constructor');
  Object.defineProperty(callable.prototype, 'constructor', { value: callable, enumerable });
  return callable as unknown as Class;
}
