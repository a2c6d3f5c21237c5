// What only Node can tell about async work. Bun and Deno have these modules, but not all that is asked of them here.
import { currentActivation } from '../objects/activity';
import type { Suspendable } from '../objects/state';
import { link } from '../report/optional-parts';

interface Hook {
  enable(): void;
  disable(): void;
}

interface Node {
  readonly versions?: Readonly<Record<string, string | undefined>>;
  getBuiltinModule?(id: 'node:async_hooks'): { createHook(callbacks: object): Hook };
  getBuiltinModule?(id: 'node:util'): {
    inspect(this: void, value: unknown, options: object): string;
    types: { isPromise(value: unknown): boolean };
  };
}

const node = (globalThis as { process?: unknown }).process as Node | undefined;
/** For each callback on the stack: the transactions that it has resumed. */
const resumed: Suspendable[][] = [];
let hook: Hook | undefined;
let followed = 0;

function before(): void {
  const own: Suspendable[] = [];
  resumed.push(own);
  for (let call = currentActivation(); call !== undefined; call = call.parent) {
    if (call.state !== undefined && call.transaction?.resume()) own.push(call.transaction);
  }
}

function after(): void {
  resumed.pop()?.forEach((transaction) => transaction.pause());
}

/** The hook slows every promise in the process, so it is on only while such a call is suspended. */
function followCallbacks(): () => void {
  hook ??= node!.getBuiltinModule!('node:async_hooks').createHook({ before, after });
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
  if (node?.getBuiltinModule && v8 && !bun && !deno) link({ followCallbacks, isPending });
}
