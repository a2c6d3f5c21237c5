// Programs that chance seldom makes.
const write = { kind: 'write', part: 'field' };
const wait = (ticks) => ({ kind: 'wait', ticks });
const looseJob = (...steps) => ({ kind: 'job', queue: 'fastq', bound: false, steps });
const call = (steps, more) => ({ kind: 'call', steps, failures: 0, failsBy: 'throw', rescue: 'none', ...more });
const deposit = call([write], { onOther: true });

/** Each start is an account and its call. The argument of a call is the next account. */
const program = (more, ...starts) => ({
  concurrency: 1,
  starts: starts.map(([self, action]) => ({ delay: 0, self, distance: 0, action })),
  ...more,
});

const jobOfRetryRunsInEarlierContext = program(
  { looseJobs: true },
  [0, call([call([looseJob(wait(1), write)], { failures: 2, rescue: 'sync' })])],
  [1, call([looseJob(wait(3))])],
);

const innerCallStillWaitsForItsTurn = program(
  { mayRing: true },
  [1, call([wait(3)])],
  [0, call([write, { kind: 'all', steps: [deposit, call([], { failures: 1 })] }], { withOther: true })],
);

const argumentIsInAnotherCallsTurn = program(
  { mayRing: true },
  [0, call([call([{ kind: 'update', ticks: 1 }], { onOther: true }), wait(2)], { withOther: true, failures: 1 })],
  [1, call([{ kind: 'update', ticks: 6 }])],
);

export const rarePrograms = {
  jobOfRetryRunsInEarlierContext,
  innerCallStillWaitsForItsTurn,
  argumentIsInAnotherCallsTurn,
};
