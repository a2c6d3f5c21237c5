import { sharedKey } from './keys';

/**
 * One value for every copy of the package in this process, made on first use. Next.js loads a module several times.
 *
 * @example const settings = sharedState('acme.tenant-guard.v1', () => ({ tenants: new Set<string>() }));
 */
export function sharedState<T>(name: string, create: () => T): T {
  const key = sharedKey(name);
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: create(), configurable: true });
  return Reflect.get(globalThis, key) as T;
}
