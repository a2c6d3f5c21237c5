import { freshCopy } from '../invariant/fixtures/fresh-copy';

const BUILDS = {
  codegen: { platform: 'node', HOT: 1 },
  'no-codegen': { platform: 'edge', HOT: 1 },
  engine: { platform: 'edge', HOT: Infinity },
  'as released': { platform: 'node', HOT: undefined },
};

/**
 * A copy of the library of its own, with one of the fast paths or with none.
 * The fast path cannot be seen from outside, so this counts the calls that start in the engine or are handed to it.
 */
export function load(build: keyof typeof BUILDS) {
  const { platform, HOT } = BUILDS[build];
  let calls = 0;
  const counting = (path: string, name: string) => () => {
    const actual = jest.requireActual<Record<string, () => unknown>>(path);
    return {
      ...actual,
      [name]: new Proxy(actual[name]!, { apply: (run, _, args) => (calls++, Reflect.apply(run, _, args)) }),
    };
  };
  const mocks = Object.entries({
    '#platform': () => jest.requireActual<object>(`../../src/platform/${platform}`),
    '../setup/hot': () => (HOT ? { HOT } : jest.requireActual<object>('../../src/fast-path/hot.ts')),
    '../../src/engine/call': counting('../../src/engine/call', 'startCall'),
    '../../src/engine/resume': counting('../../src/engine/resume', 'resume'),
  });
  for (const [name, factory] of mocks) jest.doMock(name, factory);
  const copy = freshCopy({});
  for (const [name] of mocks) jest.dontMock(name);
  return { ...copy, engineCalls: () => calls };
}

export type Copy = ReturnType<typeof load>;

/** Puts `generate` in the place of `new Function` until the test ends. */
export function interceptCodegen(generate: (...parts: string[]) => unknown) {
  return jest.spyOn(globalThis, 'Function').mockImplementation(generate as never);
}
