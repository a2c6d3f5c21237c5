import { AsyncResource } from 'node:async_hooks';
import fc from 'fast-check';
import { invariant } from 'proviso';
import { OTHER_CODE, reasonsOf, rollbackFailures } from './reports';

const watches = ['fields', 'deep', 'calls'] as const;
const places = ['field', 'array', 'object', 'map', 'entity'] as const;
type Place = (typeof places)[number];

@invariant((child: Child) => child.marks !== undefined)
class Child {
  marks = '';
}

function boardFor(watch: (typeof watches)[number]) {
  @invariant((board: Board) => board.sound, { rollback: true, watch })
  class Board {
    sound = true;
    field = '';
    array: string[] = [];
    object: { inner: Record<string, true> } = { inner: {} };
    map = new Map<string, true>();
    entity = new Child();

    run(work: () => void) {
      work();
    }
    async runLater(work: () => Promise<void>) {
      await work();
    }
  }
  return Board;
}
type Board = InstanceType<ReturnType<typeof boardFor>>;

function write(board: Board, place: Place, mark: string): void {
  if (place === 'field') board.field += ` ${mark}`;
  else if (place === 'array') board.array.push(mark);
  else if (place === 'object') board.object.inner[mark] = true;
  else if (place === 'map') board.map.set(mark, true);
  else board.entity.marks += ` ${mark}`;
}

function marksOn({ field, array, object, map, entity }: Board): string[] {
  const words = `${field} ${entity.marks}`.split(' ').filter(Boolean);
  return [...words, ...array, ...Object.keys(object.inner), ...map.keys()].sort();
}

const elsewhere = AsyncResource.bind((callback: () => void) => void setImmediate(callback));

/** The ways in which a call can go on: each runs `work` in another kind of callback. */
const carriers: Record<string, (work: () => void) => Promise<void>> = {
  await: async (work) => (await null, work()),
  then: (work) => Promise.resolve().then(work),
  thenable: async (work) => await { then: (done: (value: void) => void) => done(work()) },
  microtask: (work) => new Promise((done) => queueMicrotask(() => done(work()))),
  tick: (work) => new Promise((done) => process.nextTick(() => done(work()))),
  bound: (work) => new Promise((done) => elsewhere(AsyncResource.bind(() => done(work())))),
  immediate: (work) => new Promise((done) => setImmediate(() => done(work()))),
};

const place = fc.constantFrom(...places);
const stretch = fc.record({ place: fc.option(place), carrier: fc.constantFrom(...Object.keys(carriers)) });
const actor = fc.record({
  kind: fc.constantFrom('async', 'async', 'async', 'sync', 'outside'),
  first: fc.option(place),
  later: fc.array(stretch, { maxLength: 3 }),
  fails: fc.boolean(),
});
const settle = async () => {
  for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
};

describe.each(watches)("under watch: '%s'", (watch) => {
  const Board = boardFor(watch);

  test('overlapping calls and writes destroy no work, and each report tells the truth', async () => {
    const seen = { undone: 0, kept: 0 };
    const reports = rollbackFailures();
    await fc.assert(
      fc.asyncProperty(
        fc.array(actor, { minLength: 1, maxLength: 4 }),
        fc.array(fc.nat(3), { maxLength: 16, size: 'max' }),
        async (actors, schedule) => {
          const board = new Board();
          const expected = new Set<string>();
          const runs = actors.map((actor) => ({
            ...actor,
            marks: [] as string[],
            phase: 'new',
            disturbed: false,
            goOn: () => {},
            error: undefined as Error | undefined,
          }));

          async function advance(run: (typeof runs)[number]): Promise<void> {
            if (run.phase === 'over') return;
            const [before, starts] = [[...expected].join(), run.phase === 'new'];
            const mark = (place: Place | null) => {
              if (place === null) return;
              const name = `m${runs.indexOf(run)}_${run.marks.length}`;
              write(board, place, name);
              run.marks.push(name);
              expected.add(name);
            };
            const finish = () => {
              if (run.fails) throw new Error('failed');
            };
            const gate = () => new Promise<void>((resolve) => (run.goOn = resolve));
            const start = async () => {
              if (run.kind === 'outside') return mark(run.first);
              if (run.kind === 'sync') return board.run(() => (mark(run.first), finish()));
              return board.runLater(async () => {
                mark(run.first);
                for (const { place, carrier } of run.later) {
                  await gate();
                  await carriers[carrier]!(() => mark(place));
                }
                await gate();
                finish();
              });
            };
            if (run.phase === 'new') {
              run.phase = 'started';
              void start()
                .catch((error) => (run.error = error))
                .then(() => (run.phase = 'over'));
            } else run.goOn();
            await settle();

            if (run.phase === 'over') expect(!!run.error).toBe(run.fails && run.kind !== 'outside');
            const report = run.error && reports.find(({ cause }) => cause === run.error);
            if (run.error && !report) {
              run.marks.forEach((name) => expected.delete(name));
              seen.undone++;
            } else if (report) {
              expect(reasonsOf([report])).toEqual([OTHER_CODE]);
              expect(run.disturbed).toBe(true);
              seen.kept++;
            }
            expect(marksOn(board)).toEqual([...expected].sort());
            if (before === [...expected].join()) return;
            const others = runs.filter((other) => other !== run && other.phase === 'started');
            for (const other of others) other.disturbed = true;
            // Between two awaits, a change may belong to any call in flight.
            run.disturbed ||= others.length > 0 && !starts;
          }

          for (const turn of schedule) await advance(runs[turn % runs.length]!);
          for (const run of runs) while (run.phase !== 'over') await advance(run);
        },
      ),
      { seed: 16, numRuns: 150 },
    );
    expect(Math.min(seen.undone, seen.kept)).toBeGreaterThan(10);
  });

  test("work that a call runs in another caller's context is not destroyed", async () => {
    const [board, reports] = [new Board(), rollbackFailures()];
    const queued = AsyncResource.bind(() => board.run(() => write(board, 'array', 'theirs')));
    const call = board.runLater(async () => {
      await null;
      queued();
      throw new Error('failed');
    });
    await expect(call).rejects.toThrow('failed');
    expect([marksOn(board), reasonsOf(reports)]).toEqual([['theirs'], []]);
  });
});
