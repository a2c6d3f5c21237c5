// Runs one program, and notes each write, each attempt and what Proviso says of it.
import { AsyncResource } from 'node:async_hooks';
import fastq from 'fastq';
import PQueue from 'p-queue';
import { contract, invariant, mutate, onViolation } from 'proviso';
import { ACCOUNTS } from './programs.mjs';

class Planned extends Error {}

/** The errors of the attempts that were reported as not undone. */
export const reported = new WeakSet();
onViolation(({ code, cause }) => void (code === 'ROLLBACK_FAILED' && reported.add(cause)));

const METHODS = {
  call: { none: 'run', sync: 'runWithRescue', async: 'runWithAsyncRescue' },
  syncCall: { none: 'runSync', sync: 'runSyncWithRescue' },
};

const RESCUES = {
  sync: (failure) => failure.input.rescue(failure),
  async: async (failure) => {
    const answer = failure.input.rescue(failure);
    await failure.input.pause();
    return answer;
  },
};

export function accountClass(options) {
  class Account {
    field = '';
    updated = '';
    nested = { array: [] };
    map = new Map();

    async run(call, other) {
      return await call.attempt(this, other);
    }
    async runWithRescue(call, other) {
      return await call.attempt(this, other);
    }
    async runWithAsyncRescue(call, other) {
      return await call.attempt(this, other);
    }
    runSync(call, other) {
      return call.attempt(this, other);
    }
    runSyncWithRescue(call, other) {
      return call.attempt(this, other);
    }
  }
  for (const [rescue, name] of Object.values(METHODS).flatMap(Object.entries)) {
    const ensures = ({ result }) => result === 'done';
    const decorate = contract(rescue === 'none' ? { ensures } : { ensures, rescue: RESCUES[rescue] });
    const method = Object.getOwnPropertyDescriptor(Account.prototype, name);
    Object.defineProperty(Account.prototype, name, decorate(Account.prototype, name, method) ?? method);
  }
  // The rule always holds, since an account that is broken would refuse the rest of the program.
  const rule = (account) => account.field.length + account.nested.array.length + account.map.size >= 0;
  return invariant(rule, { ...options, rollback: true })(Account);
}

const WRITES = {
  field: (account, mark) => (account.field += `${mark} `),
  array: (account, mark) => account.nested.array.push(mark),
  map: (account, mark) => account.map.set(mark, true),
};

const marksIn = ({ field, updated, nested, map }) => [
  ...(field + updated).split(' ').slice(0, -1),
  ...nested.array,
  ...map.keys(),
];

/**
 * A scope says where a step runs: its `path` in the program, the accounts `self` and `other`, the `attempts` that it
 * is a part of, and whether it stems from a job that is not bound.
 */
export class Run {
  writes = [];
  calls = [];
  unplannedErrors = [];
  /** The indexes of the program's starts, in the order in which their bodies began. */
  order = new Set();
  pending = new Set();
  /** The scopes of the calls in a `Promise.all` that have not settled. */
  branches = new Set();
  jobBesideInnerCall = false;

  constructor(Account, program) {
    this.program = program;
    this.accounts = Array.from({ length: ACCOUNTS }, () => new Account());
    const { concurrency, realTimers } = program;
    const pQueue = new PQueue({ concurrency });
    const fastQueue = fastq.promise((job) => job(), concurrency);
    this.queues = { 'p-queue': (job) => pQueue.add(job), fastq: (job) => fastQueue.push(job) };
    // Timers of one kind and one length fire in the order in which they were set, so nothing races.
    this.later = realTimers ? (callback) => setTimeout(callback, 1) : setImmediate;
  }

  get marks() {
    return this.accounts.map(marksIn);
  }

  async overlapping() {
    await Promise.all(this.program.starts.map(({ delay }, index) => this.wait(delay).then(() => this.start(index))));
    await this.drained();
    return this;
  }

  async oneAfterAnother(order) {
    for (const index of order) {
      await this.start(index);
      await this.drained();
    }
    return this;
  }

  async drained() {
    while (this.pending.size > 0) await Promise.allSettled(this.pending);
  }

  async start(index) {
    const { self, distance, action } = this.program.starts[index];
    const [account, other] = [self, (self + 1 + distance) % ACCOUNTS].map((at) => this.accounts[at]);
    const scope = { index, path: `${index}`, self: account, other, attempts: [], loose: false };
    await this.steps([{ ...action, onOther: false, caught: true }], scope);
  }

  async wait(ticks) {
    for (let left = ticks; left > 0; left--) await new Promise((resolve) => this.later(resolve));
  }

  /** Sync steps follow each other without a break, and so does the end of the body. */
  async steps(steps, scope, end) {
    for (const [index, step] of steps.entries()) {
      try {
        const waiting = this.step(step, scope, index);
        if (waiting) await waiting;
      } catch (error) {
        // Each call fails with an error of its own, so that a report belongs to one attempt.
        if (!step.caught) throw new Planned('A step has failed', { cause: error });
      }
    }
    return end?.();
  }

  step(step, outer, index) {
    const scope = { ...outer, path: `${outer.path}.${index}` };
    switch (step.kind) {
      case 'write':
        return this.write(step, scope);
      case 'update':
        return this.update(step, scope);
      case 'wait':
        return this.wait(step.ticks);
      case 'timer':
        return new Promise((resolve) => this.later(() => resolve(this.syncSteps(step.steps, scope))));
      case 'job': {
        this.jobBesideInnerCall ||= [...this.branches].some(({ index }) => index === scope.index);
        const job = () => this.steps(step.steps, { ...scope, loose: scope.loose || !step.bound });
        return this.queues[step.queue](step.bound ? AsyncResource.bind(job) : job);
      }
      case 'all':
        return Promise.all(
          step.steps.map((branch, at) => this.branch(branch, { ...scope, path: `${scope.path}.${at}` })),
        );
      default:
        return this.call(step, scope);
    }
  }

  branch(step, scope) {
    this.branches.add(scope);
    return this.call(step, scope).finally(() => this.branches.delete(scope));
  }

  syncSteps(steps, scope) {
    steps.forEach((step, index) => this.step(step, scope, index));
  }

  write({ part, onOther }, { path, self, other, attempts, loose }) {
    const account = (onOther && other) || self;
    // A call from a job that is not bound is not known as inner, so it may outlive an attempt that was undone.
    const around = loose ? attempts.filter(({ error }) => error === undefined) : attempts;
    this.writes.push({ mark: path, account: this.accounts.indexOf(account), attempts: around });
    WRITES[part](account, path);
  }

  async update({ ticks }, { path, self, attempts }) {
    const { updated } = self;
    await this.wait(ticks);
    this.writes.push({ mark: path, account: this.accounts.indexOf(self), attempts });
    self.updated = `${updated}${path} `;
  }

  call(step, scope) {
    const [self, other] = step.onOther && scope.other ? [scope.other, scope.self] : [scope.self, scope.other];
    const objects = step.kind === 'mutate' && other ? [self, other] : [self];
    const inner = scope.attempts.some(({ call }) => objects.some((object) => call.objects.includes(object)));
    const call = { path: scope.path, step, objects, inner, loose: scope.loose, attempts: [] };
    this.calls.push(call);
    const fail = (error) => {
      const planned = error instanceof Planned || (error.type === 'postcondition' && step.failsBy === 'ensures');
      const endsRing = this.program.mayRing && error.message.includes('would wait for each other');
      if (!planned && !endsRing) this.unplannedErrors.push(`${call.path}: ${error.stack}`);
      if (call.attempts.length > 0) call.attempts.at(-1).error = error;
      throw error;
    };

    const handle = {
      attempt: (self, other) => this.attempt(call, { ...scope, self, other }),
      pause: () => this.wait(1),
      rescue: ({ error, rolledBack, attempt }) => {
        Object.assign(call.attempts.at(-1), { error, rolledBack, askedForRetry: attempt < 3 });
        return attempt < 3 ? 'retry' : undefined;
      },
    };
    const invoke = () => self[METHODS[step.kind][step.rescue]](handle, step.withOther ? other : undefined);
    if (step.kind === 'syncCall') {
      try {
        return void invoke();
      } catch (error) {
        fail(error);
      }
    }
    const result = step.kind === 'mutate' ? mutate(objects, async () => await handle.attempt(self, other)) : invoke();
    const settled = result.catch(fail).finally(() => this.pending.delete(settled));
    this.pending.add(settled);
    return settled;
  }

  attempt(call, outer) {
    const { kind, steps, failures, failsBy } = call.step;
    const number = call.attempts.length + 1;
    const attempt = { call, path: `${call.path}#${number}` };
    call.attempts.push(attempt);
    this.order.add(outer.index);
    const scope = { ...outer, path: attempt.path, attempts: [...outer.attempts, attempt] };
    const end = () => {
      if (number > failures) return 'done';
      if (failsBy === 'ensures') return 'wrong';
      throw new Planned('The attempt has failed');
    };
    if (kind !== 'syncCall') return this.steps(steps, scope, end);
    this.syncSteps(steps, scope);
    return end();
  }
}
