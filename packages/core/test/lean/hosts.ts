import { AsyncLocalStorage } from 'node:async_hooks';

export type Proviso = typeof import('proviso') & typeof import('proviso/extend');

/** What the "imports" of package.json give to a browser. */
const BROWSER_MODULES = {
  '#explain': 'explain/in-development',
  '#platform': 'platform/browser',
};

const sharedKeys = () =>
  Object.getOwnPropertySymbols(globalThis).filter((key) => key.description?.startsWith('proviso.shared.'));

/** Loads the library as a new process would, while `globals` stand in for those of Node. */
export function copyAmong(globals: { process: object | undefined; AsyncLocalStorage?: unknown }): Proviso {
  const before = [...sharedKeys(), ...Object.keys(globals)].map(
    (key) => [key, Object.getOwnPropertyDescriptor(globalThis, key)] as const,
  );
  for (const key of sharedKeys()) Reflect.deleteProperty(globalThis, key);
  for (const [key, value] of Object.entries(globals))
    Object.defineProperty(globalThis, key, { value, configurable: true });
  let copy!: Proviso;
  try {
    jest.isolateModules(() => {
      copy = { ...jest.requireActual<Proviso>('proviso'), ...jest.requireActual<object>('proviso/extend') };
    });
  } finally {
    for (const key of [...sharedKeys(), ...Object.keys(globals)]) Reflect.deleteProperty(globalThis, key);
    for (const [key, descriptor] of before) if (descriptor) Object.defineProperty(globalThis, key, descriptor);
  }
  return copy;
}

/** The library as a bundle for a browser has it. Without a `NODE_ENV`, no bundler has replaced that expression. */
export function browserBundle(NODE_ENV: string | undefined, { asyncStorage = false } = {}): Proviso {
  for (const [name, file] of Object.entries(BROWSER_MODULES)) {
    jest.doMock(name, () => jest.requireActual(`../../src/${file}`));
  }
  try {
    return copyAmong({
      process: NODE_ENV === undefined ? undefined : { env: { NODE_ENV } },
      AsyncLocalStorage: asyncStorage ? AsyncLocalStorage : undefined,
    });
  } finally {
    for (const name of Object.keys(BROWSER_MODULES)) jest.dontMock(name);
  }
}

/** Messages read `NODE_ENV` when they are written. */
export function runInProduction(): void {
  beforeEach(() => void jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV: 'production' }));
}
