// Random programs of overlapping calls on three accounts. Each limit of the manual that they keep to is named here.
import fc from 'fast-check';

export const ACCOUNTS = 3;

const sometimes = (times, among) => fc.nat(among - 1).map((n) => n >= among - times);
const never = fc.constant(false);
const step = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });
const weighted = (...choices) =>
  fc.oneof(...choices.filter(([weight]) => weight > 0).map(([weight, arbitrary]) => ({ weight, arbitrary })));

// A step with `onOther` goes to the call's argument, or to the second object of a `mutate`. No call touches a third
// account, since a rollback covers no more than those two.
const write = step('write', { part: fc.constantFrom('field', 'array', 'map'), onOther: sometimes(1, 3) });
const writes = fc.array(write, { minLength: 1, maxLength: 2 });
const wait = step('wait', { ticks: fc.nat(3) });
// It reads, waits and writes, as only a call that has the turn of its object may.
const update = step('update', { ticks: fc.integer({ min: 1, max: 6 }) });
const timer = step('timer', { steps: writes });

/** The first `failures` attempts fail after their last step. A rescue asks for two retries. */
const body = (steps, rescues) => ({
  steps,
  failures: fc.constantFrom(0, 0, 0, 1, 1, 2, 3),
  failsBy: fc.constantFrom('throw', 'throw', 'ensures'),
  rescue: fc.constantFrom(...rescues),
});

const asCallee = { onOther: sometimes(1, 2), withOther: sometimes(1, 2), caught: sometimes(1, 2) };
const syncCall = step('syncCall', { ...body(writes, ['none', 'sync']), ...asCallee });

function call(rules, fields) {
  return step('call', { ...body(steps(rules), ['none', 'none', 'sync', 'async']), ...asCallee, ...fields });
}

function job(rules) {
  const queue = fc.constantFrom('p-queue', 'fastq');
  // A job that waits for a job of its own queue would never end, with or without Proviso.
  // Nor would one that waits for a turn whose holder waits for the queue.
  const work = steps({ ...rules, jobs: false, depth: rules.serial && rules.transfers ? 0 : rules.depth });
  // Under `serial`, the manual asks to bind a job that calls the object.
  const looseWork = rules.serial ? steps({ ...rules, jobs: false, depth: 0 }) : work;
  return weighted(
    [1, step('job', { queue, bound: fc.constant(true), steps: work })],
    [1, step('job', { queue, bound: never, steps: fc.array(wait, { maxLength: 1 }) })],
    [rules.looseJobs ? 3 : 0, step('job', { queue, bound: never, steps: looseWork })],
  );
}

function steps(rules) {
  const { depth, jobs, serial, updates } = rules;
  const choices = [
    [6, write],
    [4, wait],
    [1, timer],
  ];
  if (updates) choices.push([3, update]);
  if (jobs) choices.push([3, job(rules)]);
  if (depth > 0) {
    const inner = { ...rules, depth: depth - 1 };
    // `serial` does not keep apart inner calls that run side by side. So they make no update, and their order does not
    // depend on a shared queue. One that outlives its caller holds only its own object's turn, so it gets no argument.
    const branch = serial ? call({ ...inner, jobs: false, updates: false }, { withOther: never }) : call(inner);
    const all = step('all', { steps: fc.array(branch, { minLength: 2, maxLength: 2 }), caught: sometimes(1, 4) });
    choices.push([2, call(inner)], [1, syncCall], [1, all]);
    if (!serial) choices.push([1, mutation(inner)]);
  }
  return fc.array(weighted(...choices), { minLength: 1, maxLength: 4 });
}

function mutation(rules) {
  return step('mutate', { ...body(steps(rules), ['none']), failsBy: fc.constant('throw'), caught: sometimes(1, 2) });
}

function program({ serial, transfers }, looseJobs) {
  const rules = { serial, transfers, looseJobs, updates: serial, jobs: true, depth: 2 };
  // Without `transfers`, two accounts change together only through `mutate`, which takes both turns first.
  // Sync members and outside writes take no turn, so they stay out under `serial`.
  const action = weighted(
    [6, call(rules, transfers ? {} : { withOther: never })],
    [2, mutation(rules)],
    [serial ? 0 : 1, syncCall],
    [serial ? 0 : 1, write],
  );
  // Only calls add jobs: the job of outside code counts as the work of a call that is alone in flight.
  const start = fc.record({ delay: fc.nat(8), self: fc.nat(ACCOUNTS - 1), distance: fc.nat(ACCOUNTS - 2), action });
  return fc.record({
    looseJobs: fc.constant(looseJobs),
    mayRing: fc.constant(serial && transfers),
    realTimers: sometimes(1, 20),
    concurrency: fc.integer({ min: 1, max: 2 }),
    starts: fc.array(start, { minLength: 1, maxLength: 6 }),
  });
}

/** With `looseJobs`, jobs change the accounts in whatever async context their queue gives them. */
export const programs = (situation) => fc.noBias(fc.oneof(program(situation, false), program(situation, true)));
