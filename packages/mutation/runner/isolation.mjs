// Jest gives each test file a realm of its own. Here they share one, which is put back after each file.
import asyncHooks from 'node:async_hooks';

const SHARED = [globalThis, process, process.env, console, Error, Symbol, Date, Function, Object.prototype];
const PARTS = ['value', 'get', 'set', 'enumerable', 'writable'];
const host = globalThis;
const kept = new Set();
const undo = [];

// On Node 20, a storage that is never disabled slows down every later promise.
class AsyncLocalStorage extends asyncHooks.AsyncLocalStorage {
  constructor() {
    super();
    undo.push(() => this.disable());
  }
}
Object.defineProperty(asyncHooks, 'AsyncLocalStorage', { value: AsyncLocalStorage, configurable: true });

// A hook that one mutant leaves enabled would run, and throw, under the next.
const { createHook } = asyncHooks;
asyncHooks.createHook = (callbacks) => {
  const hook = createHook(callbacks);
  undo.push(() => hook.disable());
  return hook;
};

/** Runs `load`, and lets the globals that it defines stay. */
export function keepingGlobals(load) {
  const before = new Set(Reflect.ownKeys(host));
  const loaded = load();
  for (const key of Reflect.ownKeys(host)) if (!before.has(key)) kept.add(key);
  return loaded;
}

function restore(object, descriptors) {
  for (const key of Reflect.ownKeys(object)) {
    if (!Object.hasOwn(descriptors, key) && !kept.has(key)) Reflect.deleteProperty(object, key);
  }
  for (const key of Reflect.ownKeys(descriptors)) {
    const [was, is] = [descriptors[key], Object.getOwnPropertyDescriptor(object, key)];
    if (PARTS.some((part) => !Object.is(was[part], is?.[part]))) Object.defineProperty(object, key, was);
  }
}

function trackTimers() {
  for (const kind of ['Timeout', 'Interval', 'Immediate']) {
    const [set, clear] = [host[`set${kind}`], host[`clear${kind}`]];
    host[`set${kind}`] = (...args) => {
      const timer = set(...args);
      undo.push(() => clear(timer));
      return timer;
    };
  }
}

/** Notes the state of the realm, and gives the function that returns to it. */
export function checkpoint() {
  const realProcess = process;
  const saved = SHARED.map((object) => Object.getOwnPropertyDescriptors(object));
  trackTimers();
  return () => {
    host.process = realProcess;
    SHARED.forEach((object, index) => restore(object, saved[index]));
    undo.splice(0).forEach((step) => step());
  };
}
