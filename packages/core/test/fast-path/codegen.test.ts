import fc from 'fast-check';
import { z } from 'zod';
import { thrownBy } from '../invariant/fixtures/failures';
import { interceptCodegen, load, type Copy } from './copies';
import { transcribe } from './transcript';
import { trials } from './trials';

// Zod would generate code of its own, with the keys of an object in it.
z.config({ jitless: true });

const RealFunction = Function;

function recordSources() {
  const sources: string[] = [];
  interceptCodegen((...parts) => (sources.push(parts.join()), new RealFunction(...parts)));
  return sources;
}

/** Puts `text` wherever a user can put text, and runs each kind of generated code. */
async function useText({ contract, invariant, withContract }: Copy, text: string) {
  const predicate = new RealFunction(`return () => ${JSON.stringify(text)} !== ''`)() as () => boolean;
  const schema = z.object({ [text]: z.literal(text).default(text) });
  const options = {
    requires: [{ [text]: predicate }, schema],
    old: predicate,
    ensures: { [text]: predicate },
    layer: text,
  };
  const method = `${text}()`;
  const results = [];
  for (const watch of ['fields', 'calls'] as const) {
    @invariant({ [text]: predicate }, { watch })
    class Named {
      constructor() {
        Object.assign(this, { [text]: text });
      }
      @contract(options as never)
      [method](input: object) {
        return input;
      }
    }
    Object.defineProperty(Named, 'name', { value: text });
    new Named();
    results.push((new Named() as unknown as Record<string, (input: object) => object>)[method]!({}));
  }
  results.push(await withContract(async (input: object) => input, { ...options, name: text } as never)({}));
  expect(results).toEqual(Array(3).fill({ [text]: text }));
}

describe('generated code', () => {
  it("is the same whatever the user's labels, keys, names and sources are", async () => {
    const sources = recordSources();
    const sourcesFor = async (text: string) => (await useText(load('codegen'), text), sources.splice(0));
    const plain = await sourcesFor('harmless');
    expect(plain.length).toBeGreaterThan(5);
    expect(plain.join()).not.toMatch(/harmless|Named/);
    expect(await sourcesFor('"\'`*/\n});throw 1;//${0}\u2028')).toEqual(plain);
  });

  it('changes no record by itself, but calls its owner', async () => {
    const sources = recordSources();
    const copy = load('codegen');
    for (const trial of fc.sample(trials, { seed: 1, numRuns: 60 })) await transcribe(copy, trial);
    const paths = sources.filter((source) => source.includes('resume('));
    expect(paths.length).toBeGreaterThan(20);
    expect(paths.filter((source) => /\.\w+(=(?!=)|\+\+|--)/.test(source))).toEqual([]);
  });

  it('is written once for a way of calling, and differs between functions that are alike', () => {
    const { contract, invariant } = load('codegen');
    @invariant(() => true)
    class Counter {
      @contract({ requires: () => true })
      up(..._args: unknown[]) {}
      @contract({ requires: () => true })
      down() {}
    }
    const counter = new Counter();
    const sources = recordSources();
    for (const receiver of [counter, new Proxy(counter, {}), counter, new Proxy(counter, {})]) {
      receiver.up();
      receiver.up(1);
      receiver.down();
    }
    expect([sources.length, new Set(sources).size]).toEqual([3, 3]);
  });

  it('is not written while every call takes the engine anyway', () => {
    const { observe, withContract } = load('codegen');
    const checked = withContract(() => 1, { requires: () => true });
    const stop = observe(() => {});
    const sources = recordSources();
    expect([checked(), sources]).toEqual([1, []]);
    stop();
  });

  it('does not hide a syntax error of its own', () => {
    const { withContract } = load('codegen');
    const error = new SyntaxError('Unexpected token');
    interceptCodegen(() => {
      throw error;
    });
    expect(thrownBy(() => withContract(() => 1, { requires: () => true }))).toBe(error);
  });
});

describe('where code generation is forbidden', () => {
  const forbid = () =>
    interceptCodegen(() => {
      throw new EvalError('Code generation from strings disallowed for this context');
    });

  it('is tried once, and calls go as on a host without it', async () => {
    const [forbidden, engine] = [load('codegen'), load('no-codegen')];
    const attempts = forbid();
    const checked = [1, 2].map((result) => forbidden.withContract(() => result, { requires: () => true }));
    expect([checked.map((call) => call()), attempts.mock.calls.length]).toEqual([[1, 2], 1]);
    attempts.mockRestore();

    for (const trial of fc.sample(trials, { seed: 1, numRuns: 40 })) {
      const runs = [];
      for (const copy of [forbidden, engine]) runs.push(await transcribe(copy, trial));
      expect(runs[0]).toEqual(runs[1]);
    }
  });

  it('from some moment on, a function that was defined earlier is still checked', () => {
    const { withContract } = load('codegen');
    const half = withContract((n: number) => n / 2, { requires: { even: ({ input }) => input % 2 === 0 } });
    forbid();
    expect([half(4), thrownBy(() => half(3)).label, half(2)]).toEqual([2, 'even', 1]);
  });
});
