// What only Node can tell about async work. Bun and Deno have these modules, but not all that is asked of them here.
import { ContractError } from '../errors/contract-error';
import { currentActivation } from '../objects/activity';
import type { Activation, Suspendable } from '../objects/state';
import { link } from '../report/optional-parts';

interface Hook {
  enable(): void;
  disable(): void;
}

interface AsyncHooks {
  readonly AsyncResource: new () => object;
  createHook(callbacks: object): Hook;
  executionAsyncResource(): object;
}

interface Node {
  readonly versions?: Readonly<Record<string, string | undefined>>;
  getBuiltinModule?(id: 'node:async_hooks'): AsyncHooks;
  getBuiltinModule?(id: 'node:util'): {
    inspect(this: void, value: unknown, options: object): string;
    types: { isPromise(value: unknown): boolean };
  };
}

const node = (globalThis as { process?: unknown }).process as Node | undefined;
/** For each callback on the stack: the transactions that it has resumed. */
const resumed: Suspendable[][] = [];
/** The call in which a callback was bound. Node 24 enters the context of such a callback only after `before`. */
const origins = new WeakMap<object, Activation | undefined>();
let hooks: AsyncHooks;
let hook: Hook | undefined;
let followed = 0;

function init(_id: number, _type: string, _trigger: number, resource: object): void {
  if (resource instanceof hooks.AsyncResource) origins.set(resource, currentActivation());
}

function before(): void {
  // A callback that is bound to another context, as in a queue, may run in the middle of this one.
  resumed.at(-1)?.forEach((transaction) => transaction.pause());
  const own: Suspendable[] = [];
  resumed.push(own);
  const resource = hooks.executionAsyncResource();
  const origin = resource instanceof hooks.AsyncResource ? origins.get(resource) : currentActivation();
  for (let call = origin; call !== undefined; call = call.parent) {
    if (call.state !== undefined && call.transaction?.resume()) own.push(call.transaction);
  }
}

function after(): void {
  resumed.pop()?.forEach((transaction) => transaction.pause());
  resumed.at(-1)?.forEach((transaction) => transaction.resume());
}

/** The hook slows every promise in the process, so it is on only while such a call is suspended. */
function followCallbacks(): () => void {
  hooks ??= node!.getBuiltinModule!('node:async_hooks');
  hook ??= hooks.createHook({ init, before, after });
  if (followed++ === 0) hook.enable();
  return () => {
    if (--followed > 0) return;
    hook!.disable();
    resumed.length = 0;
  };
}

const BRIEFLY = { depth: 0, customInspect: false, maxStringLength: 0, colors: false };

/** A handler would tell too, but would keep Node from reporting a rejection that nobody handles. */
function isPending(promise: object): boolean | undefined {
  const { inspect, types } = node!.getBuiltinModule!('node:util');
  return types.isPromise(promise) ? /^[^{]*\{\s*<pending>/.test(inspect(promise, BRIEFLY)) : undefined;
}

export function linkNode(): void {
  const { v8, bun, deno } = node?.versions ?? {};
  if (node?.getBuiltinModule && v8 && !bun && !deno) link({ followCallbacks, isPending, dropTaskQueue });
}

/** After an `await`, the task queue stands above the frames of the waiting caller. Reading a stack is not cheap. */
function dropTaskQueue(error: unknown): void {
  if (error instanceof ContractError) error.stack &&= error.stack.replace(/\n +at .*\(node:internal\/process\/.*/, '');
}
