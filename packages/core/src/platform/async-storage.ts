import { sharedState } from '../base/shared-state';

/** The part of `AsyncLocalStorage` that every runtime with one has. */
export interface AsyncStorage<T> {
  run<Result>(value: T, fn: () => Result): Result;
  getStore(): T | undefined;
}

type StorageClass = new <T>() => AsyncStorage<T>;

interface Host {
  readonly AsyncLocalStorage?: StorageClass;
  readonly process?: { getBuiltinModule?(id: string): { AsyncLocalStorage?: StorageClass } | undefined };
}

/** The `AsyncLocalStorage` that all copies of the package share under `name`, if the runtime has that class. */
export function asyncStorage<T>(name: string): AsyncStorage<T> | undefined {
  // An import of node:async_hooks would break bundles for browsers and the edge.
  const host = globalThis as Host;
  const Storage = host.AsyncLocalStorage ?? host.process?.getBuiltinModule?.('node:async_hooks')?.AsyncLocalStorage;
  return Storage && sharedState(`storage.${name}`, () => new Storage<T>());
}
