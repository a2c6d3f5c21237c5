// Runs a trial on one copy of the library, and writes down all that its user could see.
import { inspect, types } from 'node:util';
import { tick } from '../contract/caught';
import { gate } from '../invariant/fixtures/gate';
import type { Copy } from './copies';
import { build, type UserCode } from './subjects';
import type { Call, Surprise, Trial } from './trials';

interface Counter {
  count: number;
  add?(amount: number): void;
  promise?(until: unknown): unknown;
  work?(until: unknown): Promise<void>;
}

const handled = (promise: Promise<unknown>) => (promise.catch(() => {}), promise);

const ANSWERS: Partial<Record<Surprise, (copy: Copy) => unknown>> = {
  false: () => false,
  one: () => 1,
  undefined: () => undefined,
  null: () => null,
  'returns refusal': ({ ContractError }) => new ContractError('No', { code: 'NO', details: { why: 1 } }),
  'throws refusal': ({ ContractError }) => {
    throw new ContractError('Never', { category: 'authorization' });
  },
  crashes: () => {
    throw new RangeError('Crash');
  },
  'resolves true': () => Promise.resolve(true),
  'resolves false': () => Promise.resolve(false),
  rejects: () => handled(Promise.reject(new RangeError('Rejected'))),
  thenable: () => ({ then: (resolve: (value: boolean) => void) => resolve(true) }),
  'callable thenable': () => Object.assign(() => {}, { then: (resolve: (value: number) => void) => resolve(2) }),
  'promise subclass': () => class Query extends Promise<unknown> {}.resolve(true),
  generator: function* () {
    yield* [1, 'two'];
  },
  iterator: () => [1, 'two'].values(),
  function: () => () => {},
  'revoked proxy': () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    return proxy;
  },
};

const show = (value: unknown) =>
  inspect(value, { depth: 4, breakLength: Infinity, showProxy: true, customInspect: false });

function describe(error: unknown): unknown {
  if (!types.isNativeError(error)) return show(error);
  const top = error.stack?.split('\n').find((line) => line.startsWith('    at '));
  // An error of the runtime's own arises wherever the library touches a hostile value.
  const ours = error.name.startsWith('Contract');
  return { ...error, name: error.name, message: error.message, cause: describe(error.cause), top: ours && top };
}

export async function transcribe(copy: Copy, trial: Trial) {
  const log: unknown[] = [];
  const selves: unknown[] = [];
  const identify = (self: unknown) => (selves.includes(self) ? selves.indexOf(self) : selves.push(self) - 1);
  const plainly = (value: unknown) =>
    types.isNativeError(value) || types.isPromise(value) || selves.includes(value)
      ? `${typeof value} ${identify(value)}`
      : show(value);
  const work = gate();
  let current: Call | undefined;
  let turn = 0;
  let fastCalls = 0;

  function surprise(is: Surprise, self: Counter) {
    const changeable = typeof self === 'object' && self !== null && Object.hasOwn(self, 'count');
    if (is === 'calls again') attempt(() => invoke(current!));
    if (is === 'reports') copy.configure({ mode: 'report' });
    if (is.startsWith('breaks') && changeable) self.count = -1;
    if (is === 'breaks and repairs' && changeable) self.add?.(1);
    if (is === 'starts a promise' && changeable) attempt(() => self.promise?.(work));
    if (is === 'starts async work' && changeable) attempt(() => self.work?.(work));
  }

  const user: UserCode = (name, self, seen, usual = current?.result) => {
    const record = Object.entries(typeof seen === 'object' && seen ? seen : { seen });
    log.push(`${name} on ${identify(self)}: ${record.map(([key, value]) => `${key}=${plainly(value)}`)}`);
    const is = current?.surprises.find(({ at }) => at === turn)?.is;
    turn++;
    if (is && is in ANSWERS) return ANSWERS[is]!(copy);
    if (is) surprise(is, self as Counter);
    return usual;
  };

  // Only an await gives a rejection a frame of the user's.
  async function settle(promise: Promise<unknown>, slot: unknown[]) {
    // A predicate's first promise takes the call off the fast path, and V8 cannot trace that one hand-over.
    const handedOver = current?.surprises.some(({ is }) => /resolves|rejects|thenable|subclass/.test(is));
    try {
      slot.push(plainly(await promise));
    } catch (error) {
      slot.push('rejected', handedOver ? { ...(describe(error) as object), top: undefined } : describe(error));
    }
  }

  const pending: Promise<unknown>[] = [];
  function attempt(action: () => unknown) {
    const slot: unknown[] = [];
    log.push(slot);
    try {
      const result = action();
      if (types.isPromise(result)) {
        slot.push('promised');
        pending.push(settle(result, slot));
      } else if (!types.isProxy(result) && /Generator|Iterator/.test(Object.prototype.toString.call(result))) {
        for (const value of result as Iterable<unknown>) slot.push(value);
      } else slot.push(plainly(result));
    } catch (error) {
      slot.push('threw', describe(error));
    }
  }

  const { invoke, receiverOf } = build(copy, trial, user);
  const withinAssertion = copy.withContract((_action: () => void) => {}, { requires: ({ input }) => (input(), true) });
  const { warn } = console;
  // A condition is warned of only once a minute.
  let minutes = 0;
  const clock = jest.spyOn(Date, 'now').mockImplementation(() => ++minutes * 60_000);
  console.warn = (violation) => void log.push(['reported', describe(violation)]);
  try {
    for (const call of trial.calls) {
      const { setting } = call;
      let receiver: Counter | undefined;
      attempt(() => void (receiver = receiverOf(call.receiver) as Counter));
      if (setting === 'after a write') attempt(() => (receiver!.count = call.args.length - 1));
      if (setting === 'report' || setting === 'off') copy.configure({ mode: setting });
      if (setting === 'off by modes') copy.configure({ mode: 'off', modes: { Other: 'enforce' } });
      const stop = setting === 'observed' && copy.observe(({ outcome, checks }) => log.push([outcome, checks.length]));

      const [frames, promises] = [copy.engineCalls(), pending.length];
      [current, turn] = [call, 0];
      if (setting === 'within an assertion') withinAssertion(() => attempt(() => invoke(call)));
      else attempt(() => invoke(call));
      if (pending.length > promises || call.surprises.length > 0) await tick();
      current = undefined;
      if (copy.engineCalls() === frames) fastCalls++;

      if (stop) stop();
      copy.configure({ mode: 'enforce', modes: {} });
      attempt(() => receiver?.count);
    }
    work.open();
    await Promise.all(pending);
  } finally {
    clock.mockRestore();
    console.warn = warn;
  }
  return { log, fastCalls };
}
