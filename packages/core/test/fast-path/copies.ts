import { freshCopy } from '../invariant/fixtures/fresh-copy';

const PLATFORMS = {
  codegen: '../setup/eager-platform',
  'codegen when hot': '../../src/platform/node',
  'no-codegen': '../../src/platform/edge',
};

/**
 * A copy of the library of its own, with or without code generation.
 * The fast path cannot be seen from outside, so this counts the calls that start in the engine or are handed to it.
 */
export function load(platform: keyof typeof PLATFORMS) {
  let calls = 0;
  const counting = (path: string, name: string) => () => {
    const actual = jest.requireActual<Record<string, () => unknown>>(path);
    return {
      ...actual,
      [name]: new Proxy(actual[name]!, { apply: (run, _, args) => (calls++, Reflect.apply(run, _, args)) }),
    };
  };
  const mocks = Object.entries({
    '#platform': () => jest.requireActual<object>(PLATFORMS[platform]),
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
