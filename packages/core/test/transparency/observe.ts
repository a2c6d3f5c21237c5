import { inspect, types } from 'node:util';
import type { Twins } from './twins';

export type Made = new () => Record<string, unknown>;
export type Decorate = (made: Made) => unknown;

const compile = (names: string[], body: string) => new Function(...names, `'use strict'; ${body}`);

/** Makes the calls, and writes down all that the user's program can see. */
export async function observe({ source, calls }: Twins, decorate: Decorate, followsIdentity = true) {
  const log: string[] = [];
  const ran = (name: string) => void log.push(`ran ${name}`);
  const error = new RangeError('own');
  const spy = Object.create(Object.create(Object.prototype));
  for (const key of ['next', 'then', 'constructor', Symbol.toStringTag, Symbol.iterator, Symbol.asyncIterator]) {
    Object.defineProperty(Object.getPrototypeOf(spy), key, { get: () => ran(`${String(key)} of a result`) });
  }
  const Made = compile(['decorate', 'ran', 'error'], source)(decorate, ran, error);
  const it = new Made();
  const scope = { it, Made, spy, error, inspect, kept: {} };

  const identities: unknown[] = [it, spy, error];
  const show = (value: unknown, depth = 0): string => {
    if (typeof value !== 'object' || value === null) return inspect(value);
    if (followsIdentity && !identities.includes(value)) identities.push(value);
    const fields =
      depth > 2 ? [] : Object.keys(value).map((key) => `${key}: ${show(Reflect.get(value, key), depth + 1)}`);
    return `object ${identities.indexOf(value)} {${fields.join()}}`;
  };

  for (const [code, n] of calls) {
    log.push(`call ${code}`);
    try {
      const call = compile([...Object.keys(scope), 'n'], code.startsWith('{') ? code : `return ${code}`);
      const result = call(...Object.values(scope), n);
      const waits = types.isPromise(result) || code === 'it.query()';
      log.push(waits ? `resolved ${show(await result)}` : `returned ${show(result)}`);
    } catch (thrown) {
      log.push(`threw ${thrown === error ? 'its own error' : (thrown as Error).name}`);
    }
  }
  return [...log, `left ${show(it)}`];
}
