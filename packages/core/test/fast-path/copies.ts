import type { Frame } from '../../src/engine/frame';
import { freshCopy } from '../invariant/fixtures/fresh-copy';

const FRAME = '../../src/engine/frame';

/**
 * A copy of the library of its own, with or without code generation.
 * The fast path cannot be seen from outside, so this counts the calls that reach the engine: each needs a frame.
 */
export function load(codegen: 'codegen' | 'no-codegen') {
  let frames = 0;
  jest.doMock('#platform', () => ({
    ...jest.requireActual<object>('../../src/platform/edge'),
    ...jest.requireActual<object>(`../../src/platform/${codegen}`),
  }));
  jest.doMock(FRAME, () => ({
    Frame: new Proxy(jest.requireActual<{ Frame: typeof Frame }>(FRAME).Frame, {
      construct: (target, args) => (frames++, Reflect.construct(target, args)),
    }),
  }));
  const copy = freshCopy({});
  jest.dontMock('#platform');
  jest.dontMock(FRAME);
  return { ...copy, engineCalls: () => frames };
}

export type Copy = ReturnType<typeof load>;

/** Puts `generate` in the place of `new Function` until the test ends. */
export function interceptCodegen(generate: (...parts: string[]) => unknown) {
  return jest.spyOn(globalThis, 'Function').mockImplementation(generate as never);
}
