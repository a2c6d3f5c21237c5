import { budget, timeoutFor } from '../../core/test/model/budget';
import { useProject } from '../harness/project';
import { nodeBinary, testWith } from '../harness/runtimes';

const project = useProject((project) => {
  project.unpack();
  project.borrow('p-queue', 'fastq', 'fast-check');
  project.copyScenario('conservation');
});

const { numRuns, seed } = budget(40);

/** Throws the smallest program that fails. Otherwise it gives how often each outcome was seen. */
function check(binary: string, settings: object): Record<string, number> {
  const args = ['conservation/check.mjs', JSON.stringify(settings)];
  const { failure, counts } = JSON.parse(project().run(binary, args, { timeout: timeoutFor({ numRuns }) }));
  if (failure) throw new Error(failure);
  return counts;
}

const OUTCOMES = ['succeeded', 'undone', 'notUndone', 'retried', 'refusedRetry'];

// `serial` needs async context.
const SITUATIONS = {
  'with async context': { context: true, serial: false, transfers: true },
  'without async context': { context: false, serial: false, transfers: true },
  'under serial, as if they came one after another': { context: true, serial: true, transfers: false },
  'under serial, with transfers that take one turn at a time': { context: true, serial: true, transfers: true },
};

describe.each([
  ['the Node that runs the tests', process.execPath, 0],
  ['Node 24', nodeBinary(24), 3],
])('on %s, overlapping calls neither lose nor make a change', (_, binary, offset) => {
  for (const [name, situation] of Object.entries(SITUATIONS)) {
    for (const [index, watch] of ['fields', 'deep', 'calls'].entries()) {
      testWith(binary, `${name}, with watch: '${watch}'`, (binary) => {
        // Each Node and each `watch` gets programs of its own.
        const counts = check(binary, { ...situation, watch, numRuns, seed: 6 * seed + offset + index });
        const outcomes = situation.transfers ? OUTCOMES : [...OUTCOMES, 'compared'];
        expect(outcomes.filter((outcome) => counts[outcome]! < Math.floor(numRuns / 20))).toEqual([]);
      });
    }
  }

  for (const [name, rare, serial] of [
    ["when an inner call's job runs in the context of its caller", 'jobOfRetryRunsInEarlierContext', false],
    ["when a failed call's inner call still waits for its turn", 'innerCallStillWaitsForItsTurn', true],
    ["when a failed call's argument is in another call's turn", 'argumentIsInAnotherCallsTurn', true],
  ] as const) {
    testWith(binary, name, (binary) => {
      check(binary, { context: true, serial, transfers: true, watch: 'fields', rare, numRuns: 1, seed });
    });
  }
});
