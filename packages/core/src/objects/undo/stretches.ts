// Knows for which transactions the running code works. A stretch is code that runs without a break: a call up to its
// first `await`, or one callback. A job queue runs one caller's job in another's async context, so a context is no
// proof. A callback is a call's own only if no other call is in flight, or if that call's body ends in it.
import { asyncHooks, isPending } from '#platform';
import { SHARED } from '../../base/keys';
import { sharedState } from '../../base/shared-state';
import { contextActivation, tick } from '../activity';
import type { Activation } from '../state';
import type { Turn } from '../turns/queue';

/** A transaction's part in the history of an object on which it is not alone. */
export interface Claim {
  /** False if all the other calls are its own inner calls, or those that it is a part of. */
  readonly contested: boolean;
  /** Whatever it has been credited with since `time` may be another call's work. */
  doubt(time: number): void;
}

/** A transaction, as far as this file knows it. */
export interface Runner {
  /** Each notes what has changed, as the work of the code that has been running. */
  readonly histories: readonly { look(): void }[];
  claims(): readonly Claim[];
  /** It has made a call on `object` that takes this turn. */
  noteTurn(turn: Turn, object: object): void;
}

/** What is known of an async call on an object with `rollback`. */
interface Trail {
  readonly runner: Runner | undefined;
  /** The transactions that the call surely is a part of. */
  readonly owners: Runner[];
  body?: object;
}

interface Callback {
  readonly time: number;
  readonly claims: readonly (readonly Claim[])[];
  /** That of the call in whose context it runs, if the body of that call may end in it. */
  readonly ending: Trail | undefined;
  readonly started: Trail[];
}

interface Stretch {
  readonly runners: readonly Runner[];
  /** Those of the runners that are known already to own its work. */
  readonly owners: readonly Runner[];
  readonly callback: Callback | undefined;
  readonly isCallback: boolean;
  /** Whether it may be a queued job of any call under `rollback`. */
  readonly suspicious: boolean;
}

type Hooks = NonNullable<ReturnType<typeof asyncHooks>>;

const OUTSIDE: Stretch = { runners: [], owners: [], callback: undefined, isCallback: true, suspicious: false };

/** Other copies of the package read this record, so its field names stay. */
const shared = sharedState(SHARED.stretches, () => ({
  stack: [] as Stretch[],
  trails: new WeakMap<Activation, Trail>(),
  /** The call in which a callback was bound. Node 24 enters the context of such a callback only after `before`. */
  origins: new WeakMap<object, Activation | undefined>(),
  suspicions: 0,
  followed: 0,
  hook: undefined as ReturnType<Hooks['createHook']> | undefined,
}));

const top = (): Stretch => shared.stack.at(-1) ?? OUTSIDE;

/** The innermost comes first. */
export function runners(): readonly Runner[] {
  return top().runners;
}

/** It changes whenever code runs that may be a queued job. Without async hooks any code may be, and it is `NaN`. */
export function suspicions(): number {
  return shared.hook !== undefined || asyncHooks() !== undefined ? shared.suspicions : NaN;
}

function push(stretch: Stretch): void {
  shared.stack.push(stretch);
  if (stretch.suspicious) shared.suspicions++;
}

function pop(): void {
  shared.stack.pop();
  if (top().suspicious) shared.suspicions++;
}

/** Until `endStretch`, the running code is the runner's own, and still a part of the code that has called it. */
export function beginStretch(runner: Runner): void {
  const outer = top();
  push({ ...outer, runners: [runner, ...outer.runners], owners: [runner, ...outer.owners], isCallback: false });
}

export function endStretch(runner: Runner): void {
  // A stack that has overflowed may have left others above it.
  const at = shared.stack.map(({ owners }) => owners[0]).lastIndexOf(runner);
  while (at !== -1 && shared.stack.length > at) pop();
}

/** Notes a call that is about to begin. The callbacks in its context run for `runner`. */
export function noteCall(activation: Activation, runner: Runner | undefined): void {
  const trail = { runner, owners: [...top().owners] };
  shared.trails.set(activation, trail);
  top().callback?.started.push(trail);
}

export function noteBody(activation: Activation, promise: object): void {
  const trail = shared.trails.get(activation);
  if (trail !== undefined) trail.body = promise;
}

function lookBetween(one: Stretch, other: Stretch): void {
  if (one.runners.length + other.runners.length === 0) return;
  const histories = [...one.runners, ...other.runners].flatMap((runner) => runner.histories);
  for (const history of new Set(histories)) history.look();
}

function runnersIn(context: Activation | undefined): Runner[] {
  const found: Runner[] = [];
  for (let call = context; call !== undefined; call = call.parent) {
    const runner = call.state && shared.trails.get(call)?.runner;
    if (runner !== undefined) found.push(runner);
  }
  return found;
}

/** A call that waits for its turn is not in flight, but the calls that have made it cannot be undone without it. */
export function noteTurn(turn: Turn, object: object): void {
  for (const runner of [...runners(), ...runnersIn(contextActivation())]) runner.noteTurn(turn, object);
}

function callbackIn(context: Activation): Stretch {
  const found = runnersIn(context);
  if (found.length === 0 && !context.underRollback) return OUTSIDE;
  const claims = found.map((runner) => runner.claims());
  const trail = context.state && claims.some(({ length }) => length > 0) ? shared.trails.get(context) : undefined;
  const callback = {
    time: tick(),
    claims,
    ending: trail?.body && isPending(trail.body) ? trail : undefined,
    started: [],
  };
  return { runners: found, owners: [], callback, isCallback: true, suspicious: true };
}

function judge({ runners: found }: Stretch, { time, claims, ending, started }: Callback): void {
  const owners = ending !== undefined && !isPending(ending.body!) ? ending.owners : [];
  found.forEach((runner, index) => {
    const doubted = owners.includes(runner) ? [] : claims[index]!;
    for (const claim of doubted) claim.doubt(time);
    if (!doubted.some(({ contested }) => contested)) for (const trail of started) trail.owners.push(runner);
  });
}

function createHook(hooks: Hooks): NonNullable<typeof shared.hook> {
  const { AsyncResource, executionAsyncResource } = hooks;
  return hooks.createHook({
    init(_id: number, _type: string, _trigger: number, resource: object): void {
      if (resource instanceof AsyncResource) shared.origins.set(resource, contextActivation());
      // Node 24 does not announce a callback that was set up while the hook was off. A job in it shows by its promise.
      const context = shared.stack.length === 0 ? contextActivation() : undefined;
      if (context?.underRollback && !context.state?.depth) shared.suspicions++;
    },
    before(): void {
      const resource = executionAsyncResource();
      const context = resource instanceof AsyncResource ? shared.origins.get(resource) : contextActivation();
      const stretch = context === undefined ? OUTSIDE : callbackIn(context);
      if (stretch === OUTSIDE && shared.stack.length === 0) return;
      // A callback that is bound to another context may run in the middle of this one.
      lookBetween(top(), stretch);
      push(stretch);
    },
    after(): void {
      const stretch = shared.stack.at(-1);
      // The callback concerns no call, or the hook was switched on within it.
      if (!stretch?.isCallback) return;
      lookBetween(stretch, shared.stack.at(-2) ?? OUTSIDE);
      if (stretch.callback !== undefined) judge(stretch, stretch.callback);
      pop();
    },
  });
}

/** Hears of callbacks, where the host tells of them. That slows every promise, so it lasts only until the result is called. */
export function followCallbacks(): (() => void) | undefined {
  const hooks = shared.hook === undefined ? asyncHooks() : undefined;
  const hook = (shared.hook ??= hooks && createHook(hooks));
  if (hook === undefined) return undefined;
  if (shared.followed++ === 0) hook.enable();
  return () => {
    if (--shared.followed > 0) return;
    hook.disable();
    shared.stack = shared.stack.filter(({ isCallback }) => !isCallback);
  };
}
