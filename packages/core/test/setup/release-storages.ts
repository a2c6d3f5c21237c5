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

const install = (value: unknown) =>
  Object.defineProperty(asyncHooks, 'AsyncLocalStorage', { value, configurable: true });

install(AsyncLocalStorage);

afterAll(() => {
  install(Original);
  for (const storage of storages) storage.disable();
});
