import fc from 'fast-check';
import { contract, ContractViolationError, invariant, mutate } from 'proviso';
import { edits, Foreign, Graph, shapes, watches, type Part } from './random-graph';
import { LOCKED, reasonsOf, rollbackFailures } from './reports';

type Work = () => void;
const settings = { seed: 16, numRuns: 60 };

function rootFor(watch: (typeof watches)[number]) {
  @invariant({ 'is sound': (root: Root) => root.sound }, { rollback: { exclude: [Foreign] }, watch })
  class Root {
    sound = true;
    kept = true;
    a: unknown = 1;
    b: unknown = 2;

    @contract({ ensures: ({ self }) => (self as Root).kept })
    run(work: Work) {
      work();
    }
    @contract({ ensures: ({ self }) => (self as Root).kept })
    async runLater(first: Work, second: Work, third: Work) {
      first();
      await null;
      await new Promise<void>((resolve) => setTimeout(() => resolve(second())));
      third();
    }
    set work(work: Work) {
      work();
    }
    *steps(work: Work) {
      yield;
      work();
      yield;
    }
  }
  return Root;
}

async function errorOf(call: () => unknown): Promise<Error> {
  try {
    await call();
  } catch (error) {
    return error as Error;
  }
  throw new Error('The call did not fail.');
}

describe.each(watches)("under watch: '%s'", (watch) => {
  const Root = rootFor(watch);
  type Root = InstanceType<typeof Root>;
  const inOne = (works: Work[]) => () => works.forEach((work) => work());
  const calls: Record<string, (root: Root, works: [Work, Work, Work]) => unknown> = {
    'a method': (root, works) => root.run(inOne(works)),
    'an async method': (root, works) => root.runLater(...works),
    'a setter': (root, works) => (root.work = inOne(works)),
    'a step of a generator': (root, works) => [...root.steps(inOne(works))],
    mutate: (root, works) => mutate(root, inOne(works)),
  };

  describe.each(Object.entries(calls))('%s', (name, call) => {
    const failures = fc.constantFrom('throw', 'invariant', ...(name.endsWith('method') ? ['ensures'] : []));

    test('that fails leaves any graph as it was', () =>
      fc.assert(
        fc.asyncProperty(shapes, edits, edits, failures, async (shape, early, late, failure) => {
          const root = new Root();
          let graph!: Graph;
          root.run(() => (graph = new Graph(root, shape)));
          const [before, reached, thrown] = [graph.describe(), graph.reach(), new Error('failed')];

          const error = await errorOf(() =>
            call(root, [
              () => graph.apply(early, reached),
              () => graph.apply(late, reached),
              () => {
                graph.apply(early, reached);
                graph.foreign.count++;
                if (failure === 'throw') throw thrown;
                root[failure === 'invariant' ? 'sound' : 'kept'] = false;
              },
            ]),
          );

          if (failure === 'throw') expect(error).toBe(thrown);
          else expect(error.message).toMatch(/ was undone\.$/);
          expect(graph.describe()).toEqual(before);
          expect(graph.foreign.count).toBe(1);
          if (watch !== 'calls') expect(() => (root.sound = false)).toThrow(ContractViolationError);
          root.run(() => (root.a = 'works'));
          expect(root.a).toBe('works');
        }),
        settings,
      ));

    test('that locks a part undoes nothing, and says so', () =>
      fc.assert(
        fc.asyncProperty(shapes, edits, fc.constantFrom(...locks), async (shape, changes, lock) => {
          const [root, part, reports] = [new Root(), { x: 1 }, rollbackFailures()];
          let graph!: Graph;
          let after: unknown;
          root.run(() => (graph = new Graph(Object.assign(root, { part }), shape)));
          const reached = graph.reach();

          const error = await errorOf(() =>
            call(root, [
              () => graph.apply(changes, reached),
              () => lock(part),
              () => {
                after = graph.describe();
                throw new Error('failed');
              },
            ]),
          );

          expect([error.message, reasonsOf(reports)]).toEqual(['failed', [LOCKED]]);
          expect(graph.describe()).toEqual(after);
        }),
        { ...settings, numRuns: 10 },
      ));
  });

  function failOn(value: unknown, work: (root: Root) => unknown): Error {
    const root = new Root();
    rollbackFailures();
    root.a = value;
    try {
      root.run(() => (work(root), (root.kept = false)));
    } catch (error) {
      return error as Error;
    }
    throw new Error('The call did not fail.');
  }

  test('a changed prototype is put back', () => {
    const part = { x: 1 };
    failOn(part, () => Object.setPrototypeOf(part, { admin: true }));
    expect(Object.getPrototypeOf(part)).toBe(Object.prototype);
  });

  test('a field that was replaced by another accessor is put back', () => {
    const get = () => 1;
    const part = Object.defineProperty({}, 'x', { get, configurable: true });
    failOn(part, () => Object.defineProperty(part, 'x', { set() {} }));
    expect(Object.getOwnPropertyDescriptor(part, 'x')).toMatchObject({ get, set: undefined });
  });

  test('a transferred buffer prevents the rollback', () => {
    const bytes = new Uint8Array(4);
    const error = failOn(bytes, () => structuredClone(bytes.buffer, { transfer: [bytes.buffer] }));
    expect(error.message).toMatch(/not undone, because it locked/);
  });

  test('freezing a sealed object prevents the rollback', () => {
    const inner = Object.seal(new Root());
    expect(failOn(inner, () => Object.freeze(inner)).message).toMatch(/not undone, because it locked/);
  });

  test('a linked list of 100,000 nodes is restored to its end', () => {
    const last: Part = { value: 0 };
    let head = last;
    for (let count = 1; count < 100_000; count++) head = { next: head };
    failOn(head, () => (last.value = 1));
    expect(last).toEqual({ value: 0 });
  });
});

const locks: ((part: object) => unknown)[] = [
  Object.freeze,
  Object.seal,
  Object.preventExtensions,
  (part) => Object.defineProperty(part, 'x', { configurable: false }),
  (part) => Object.defineProperty(part, 'added', { value: 1 }),
];
