// What only Node can tell. Bun and Deno have these modules, but not all that is asked of them here.
import { ContractError } from '../base/errors/contract-error';

interface AsyncHooks {
  readonly AsyncResource: new () => object;
  createHook(callbacks: object): { enable(): void; disable(): void };
  executionAsyncResource(): object;
}

interface Node {
  readonly versions?: Readonly<Record<string, string | undefined>>;
  getBuiltinModule(id: 'node:async_hooks'): AsyncHooks;
  getBuiltinModule(id: 'node:util'): {
    inspect(this: void, value: unknown, options: object): string;
    types: { isPromise(value: unknown): boolean };
  };
}

const host = (globalThis as { process?: unknown }).process as Partial<Node> | undefined;
const { v8, bun, deno } = host?.versions ?? {};
const node = host?.getBuiltinModule && v8 && !bun && !deno ? (host as Node) : undefined;

// Redefining a field in place makes V8 store the object as a dictionary, which is slower to read. Before V8 12,
// deleting the fields from last to first avoids that. Later it avoids nothing, and takes three times as long.
export const DELETING_HELPS = parseInt(v8 ?? '') < 12;

export function asyncHooks(): AsyncHooks | undefined {
  return node?.getBuiltinModule('node:async_hooks');
}

const BRIEFLY = { depth: 0, customInspect: false, maxStringLength: 0, colors: false };

/**
 * `undefined` outside Node, and for the promise of a polyfill.
 * A handler would tell too, but would keep Node from reporting a rejection that nobody handles.
 */
export function isPending(promise: object): boolean | undefined {
  const util = node?.getBuiltinModule('node:util');
  return util?.types.isPromise(promise) ? /^[^{]*\{\s*<pending>/.test(util.inspect(promise, BRIEFLY)) : undefined;
}

/** After an `await`, the task queue stands above the frames of the waiting caller. Reading a stack is not cheap. */
export function dropTaskQueue(error: unknown): void {
  if (node && error instanceof ContractError)
    error.stack &&= error.stack.replace(/\n +at .*\(node:internal\/process\/.*/, '');
}
