// zone.js runs all `then` callbacks from one queue, in the async context of whoever started that queue. So in such a
// callback AsyncLocalStorage may hold another caller's identity, and only the zone knows the right one.

interface Zone {
  get(key: string): unknown;
  fork(spec: { name: string; properties: Record<string, unknown> }): Zone;
  run<Result>(fn: () => Result): Result;
}

const host = globalThis as { Zone?: { current: Zone; currentTask: { type: string } | null } };
// Looking for a global that is not there is slow, and zone.js always replaces `Promise`.
const NativePromise: unknown = /* @__PURE__ */ (() => (async () => {})().constructor)();
const zones = (): typeof host.Zone => (Promise === NativePromise ? undefined : host.Zone);
const KEY = 'proviso.caller';

export function inZoneQueue(): boolean {
  return zones()?.currentTask?.type === 'microTask';
}

export function callerOfZone(): unknown {
  return host.Zone!.current.get(KEY);
}

export function withZone<Result>(caller: unknown, fn: () => Result): () => Result {
  const zone = zones()?.current?.fork({ name: 'proviso', properties: { [KEY]: caller } });
  return zone === undefined ? fn : () => zone.run(fn);
}
