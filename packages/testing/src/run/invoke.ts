import { types } from 'node:util';
import type { Operation, Subject } from '../plan/subject';

/** How many values are taken from a generator, which may be endless. */
export const YIELDS = 100;

export interface Invocation {
  result?: unknown;
  yielded?: unknown[];
  thrown?: { readonly error: unknown };
  awaited: boolean;
  cutShort: boolean;
}

function start({ target }: Subject, { member, factory }: Operation, object: unknown, args: unknown[]): unknown {
  const self = (member.static ? target : object) as Record<PropertyKey, unknown>;
  switch (member.kind) {
    case 'constructor':
      return factory ? factory() : Reflect.construct(target, args);
    case 'function':
      return Reflect.apply(target, undefined, args);
    case 'getter':
      return self[member.key];
    case 'setter':
      self[member.key] = args[0];
      return undefined;
    case 'method':
      return Reflect.apply(self[member.key] as CallableFunction, self, args);
  }
}

/** Makes one call and sees it through: awaits its promise, or takes its generator's values. */
export async function invoke(
  subject: Subject,
  operation: Operation,
  object: unknown,
  args: unknown[],
  onResult?: (result: unknown) => void,
): Promise<Invocation> {
  const { async, generator } = operation.member;
  const invocation: Invocation = { awaited: async, cutShort: false };
  try {
    const returned = start(subject, operation, object, args);
    if (generator) {
      const values: unknown[] = [];
      const isEnough = (value: unknown): boolean => (invocation.cutShort = values.push(value) === YIELDS);
      if (async) {
        for await (const value of returned as AsyncIterable<unknown>) if (isEnough(value)) break;
      } else {
        for (const value of returned as Iterable<unknown>) if (isEnough(value)) break;
      }
      invocation.yielded = values;
      onResult?.(values);
    } else {
      // Any other thenable may be a query that runs when it is awaited.
      invocation.awaited ||= types.isPromise(returned);
      invocation.result = invocation.awaited ? await returned : returned;
      onResult?.(invocation.result);
    }
  } catch (error) {
    invocation.thrown = { error };
  }
  return invocation;
}
