// Before Node 24, each AsyncLocalStorage that was ever used slows down every later promise of the process.
// Each test file loads the library afresh, so a worker of Jest would collect hundreds of them.
import asyncHooks from 'node:async_hooks';

const Original = asyncHooks.AsyncLocalStorage;
const storages: { disable(): void }[] = [];

class AsyncLocalStorage<T> extends Original<T> {
  constructor() {
    super();
    storages.push(this);
  }
}

Object.assign(asyncHooks, { AsyncLocalStorage });

afterAll(() => {
  Object.assign(asyncHooks, { AsyncLocalStorage: Original });
  for (const storage of storages) storage.disable();
});
