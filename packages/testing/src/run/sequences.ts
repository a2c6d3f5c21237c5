import fc from 'fast-check';
import type { Operation, Subject } from '../plan/subject';
import { DELAYS } from './delays';
import type { Choose } from './memory';
import type { Step } from './step';

const BATCH = 10;

const echoes = fc.option(fc.nat(), { freq: 2, nil: undefined });

export function stepsOf(operation: Operation): fc.Arbitrary<Step> {
  return fc
    .tuple(fc.tuple(...operation.sources.map(({ values }) => values)), echoes)
    .map(([values, echo]) => ({ operation, values, echo }));
}

/** Sequences that start with the construction, if there is one. */
export function sequencesOf({ construction, operations }: Subject, maxCalls: number): fc.Arbitrary<Step[]> {
  const first = fc.tuple<Step[]>(...(construction ? [stepsOf(construction)] : []));
  if (operations.length === 0) return first;
  const steps = operations.map(stepsOf);
  const callsOf = (choices: fc.Arbitrary<Step>[]): fc.Arbitrary<Step[]> =>
    fc.array(fc.oneof(...choices), { minLength: 1, maxLength: maxCalls, size: 'max' });

  // With `push` and `pop` equally likely, a stack is hardly ever full. So some sequences favour one operation.
  const favouring = (favourite: fc.Arbitrary<Step>): fc.Arbitrary<Step[]> =>
    callsOf([...steps, ...Array.from({ length: steps.length * 2 }, () => favourite)]);
  const calls = fc.oneof(callsOf(steps), fc.oneof(...steps.map(favouring)));
  return fc.noBias(fc.tuple(first, calls)).map((halves) => halves.flat());
}

/** The same values for the same `seed`, without end. */
export function* endless<T>(values: fc.Arbitrary<T>, seed: string): Generator<T, never> {
  for (let batch = 0; ; batch++) {
    yield* fc.sample(values, { seed: fc.hash(`${seed}/${batch}`), numRuns: BATCH, examples: [] });
  }
}

/** Lets calls overlap. Some sequences stay serial, where `old` can be trusted, and some calls meet their own double. */
export function overlapping(steps: readonly Step[], pick: Choose): Step[] {
  const odds = pick([[false], [false, true], [false, true], [false, true, true]]) ?? [];
  let previous: Step | undefined;
  return steps.map((step) => {
    const joins = previous && previous.operation.member.kind !== 'constructor' && pick(odds);
    const double = joins && step.id === undefined && pick([true, false, false]) ? previous : undefined;
    previous = { ...(double ?? step), id: step.id, overlap: joins ? pick(DELAYS) : undefined };
    return previous;
  });
}
