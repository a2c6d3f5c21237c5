import { AsyncLocalStorage } from 'node:async_hooks';
import 'proviso';
import { asyncStorage, sharedState } from 'proviso/extend';
import { afterTest, tick } from '../contract/caught';

it('sharedState makes one value for a name, out of sight', () => {
  const create = jest.fn(() => undefined);
  sharedState('test.a', create);
  sharedState('test.a', create);
  expect([create.mock.calls.length, sharedState('test.b', () => 2)]).toEqual([1, 2]);
  expect(
    Object.getOwnPropertySymbols({ ...globalThis })
      .map(String)
      .join(),
  ).not.toContain('test.a');
});

describe('asyncStorage', () => {
  it('carries a value across await, under its own name only', async () => {
    const read = async () => (await tick(), ['test.a', 'test.b'].map((name) => asyncStorage(name)!.getStore()));
    expect(await asyncStorage('test.a')!.run(1, read)).toEqual([1, undefined]);
  });

  it("prefers the runtime's global class", () => {
    class EdgeStorage extends AsyncLocalStorage<unknown> {}
    Object.assign(globalThis, { AsyncLocalStorage: EdgeStorage });
    afterTest(() => Reflect.deleteProperty(globalThis, 'AsyncLocalStorage'));
    expect(asyncStorage('test.edge')).toBeInstanceOf(EdgeStorage);
  });

  it.each([undefined, {}, { getBuiltinModule: () => undefined }])('is undefined where process is %p', (host) => {
    const real = process;
    Object.assign(globalThis, { process: host });
    try {
      expect(asyncStorage('test.none')).toBeUndefined();
    } finally {
      Object.assign(globalThis, { process: real });
    }
  });
});

it('nor do the keys that came later', () => {
  const names = ['attached', 'collections', 'explainer', 'metadata', 'readers', 'sentinel', 'wrapped-members'];
  expect(names.filter((name) => !(Symbol.for(`proviso.shared.${name}.v1`) in globalThis))).toEqual([]);
});

it('the keys under which versions of the package meet do not change', () => {
  const keys = Object.getOwnPropertySymbols(globalThis).map((key) => key.description!);
  expect(keys.filter((key) => /^proviso\.shared\.(storage\.)?core\./.test(key)).sort()).toEqual(
    [
      'core.class-plans.v1',
      'core.getters.v1',
      'core.nested.v1',
      'core.origins.v1',
      'core.overrides.v1',
      'core.runtime.v1',
      'core.signals.v1',
      'core.states.v1',
      'storage.core.activation.v1',
      'storage.core.assertion.v1',
      'storage.core.overrides.v1',
    ].map((name) => `proviso.shared.${name}`),
  );
});
