// Tells each transaction when its own callbacks begin and end.
import { asyncHooks } from '#platform';
import { currentActivation } from '../activity';
import type { Activation, Suspendable } from '../state';

type Hooks = NonNullable<ReturnType<typeof asyncHooks>>;

/** For each callback on the stack: the transactions that it has resumed. */
const resumed: Suspendable[][] = [];
/** The call in which a callback was bound. Node 24 enters the context of such a callback only after `before`. */
const origins = new WeakMap<object, Activation | undefined>();
let hooks: Hooks;
let hook: ReturnType<Hooks['createHook']> | undefined;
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

/** The hook slows every promise in the process, so it is on only until the result is called. */
export function followCallbacks(): (() => void) | undefined {
  hooks ??= asyncHooks()!;
  if (hooks === undefined) return undefined;
  hook ??= hooks.createHook({ init, before, after });
  if (followed++ === 0) hook.enable();
  return () => {
    if (--followed > 0) return;
    hook!.disable();
    resumed.length = 0;
  };
}
