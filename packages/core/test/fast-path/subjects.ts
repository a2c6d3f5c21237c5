// Builds what a trial calls, with one copy of the library.
import type { Copy } from './copies';
import { SCHEMAS, type Call, type Contract, type Trial } from './trials';

/** Stands for all the user's code. It is given what that code sees, and the answer that lets the call pass. */
export type UserCode = (name: string, self: unknown, seen: unknown, usual?: unknown) => unknown;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- It must fit every kind of member, in both protocols.
type Decorator = (...args: any[]) => any;
type Callable = (...args: unknown[]) => unknown;

function optionsOf(
  { guard, validates, returns }: Copy,
  contract: Contract,
  name: string,
  user: UserCode,
  trial: Trial,
) {
  const predicate = (label: string, usual: unknown) => (call: { self?: unknown }) =>
    user(label, call.self, call, usual);
  const clause = (clause: 'requires' | 'invariants' | 'ensures', conditions: Contract['requires']) =>
    conditions.map((condition, index) => {
      const label = `${name} ${clause} ${index}`;
      const test = predicate(label, true);
      if (!trial.guarded) return { [label]: test };
      if (typeof condition === 'string') {
        const waiting = trial.subject.startsWith('async') ? async (call: object) => test(call) : test;
        return { [label]: { assertion: test, guard: guard(test as never), async: waiting }[condition] };
      }
      const [first, ...more] = condition.schemas.map((schema) => SCHEMAS[schema]);
      const parse = condition.parse && trial.subject !== 'constructor';
      return { [label]: clause === 'requires' ? validates(first!, ...more) : returns(first!, { parse }) };
    });
  const constructs = trial.subject === 'constructor';
  return {
    requires: clause('requires', contract.requires),
    ...(!constructs && { invariants: clause('invariants', Array(contract.invariants).fill('assertion')) }),
    ...(contract.old && { old: predicate(`${name} old`, name) }),
    ensures: clause('ensures', contract.ensures),
    ...(contract.throws && { throws: contract.throws }),
    ...(contract.async && /function|method|static/.test(trial.subject) && { async: true }),
  } as never;
}

export function build(copy: Copy, trial: Trial, user: UserCode) {
  const { subject, contracts, override, invariant } = trial;
  const nothing: Decorator = () => {};
  const on = (member: Trial['subject'], contract: Contract | undefined, name: string): Decorator =>
    member === subject && contract ? copy.contract(optionsOf(copy, contract, name, user, trial)) : nothing;
  const top = (member: Trial['subject']) => on(member, contracts[0], 'top');
  const below = (member: Trial['subject']) => on(member, contracts[1], 'below');
  const rules = Array.from({ length: invariant?.rules ?? 0 }, (_, index) => {
    return (self: { count: number }) => user(`rule ${index}`, self, self.count, self.count !== -1);
  });
  const watched: Decorator = invariant
    ? copy.invariant(rules as never, { watch: invariant.watch, lazy: invariant.lazy })
    : nothing;

  @watched
  @top('constructor')
  @below('constructor')
  class Base {
    count = 0;
    constructor(...args: unknown[]) {
      if (subject === 'constructor') user('body', this, [new.target.name, args]);
    }
    @top('method')
    @below('method')
    method(...args: unknown[]) {
      return user('body', this, args);
    }
    @top('async')
    @below('async')
    async async(...args: unknown[]) {
      return user('body', this, args);
    }
    @top('static')
    @below('static')
    static static(...args: unknown[]) {
      return user('body', this, args);
    }
    @top('getter')
    get getter() {
      return user('body', this, []);
    }
    @top('setter')
    set setter(value: unknown) {
      user('body', this, [value]);
    }
    add(amount: number) {
      this.count += amount;
    }
    promise(until: unknown) {
      return until;
    }
    async work(until: unknown) {
      await until;
    }
  }

  class Heir extends Base {}

  @on('constructor', override, 'override')
  class Override extends Base {
    @on('method', override, 'override')
    override method(...args: unknown[]) {
      return super.method(...args);
    }
    @on('async', override, 'override')
    override async async(...args: unknown[]) {
      return super.async(...args);
    }
  }

  const makers: Record<Call['receiver'], () => unknown> = {
    base: () => new Base(),
    heir: () => new Heir(),
    override: () => new Override(),
    proxy: () => new Proxy(receiverOf('base') as object, {}),
    descendant: () => Object.create(receiverOf('base') as object),
    frozen: () => Object.freeze(new Base()),
    copy: () => Object.create(Base.prototype, Object.getOwnPropertyDescriptors(new Base())),
    unconstructed: () => Object.assign(Object.create(Base.prototype), { count: 0 }),
    prototype: () => Base.prototype,
    stranger: () => ({ count: 0 }),
    'bare object': () => Object.create(null),
    undefined: () => undefined,
    null: () => null,
    number: () => 5,
  };
  const receivers = new Map<Call['receiver'], unknown>();
  function receiverOf(kind: Call['receiver']) {
    if (subject === 'constructor') return undefined;
    if (!receivers.has(kind)) receivers.set(kind, makers[kind]());
    return receivers.get(kind);
  }

  function plain(this: unknown, ...args: unknown[]) {
    return user('body', this, args);
  }
  async function waiting(this: unknown, ...args: unknown[]) {
    return user('body', this, args);
  }
  const standalone = (subject.endsWith('function') ? contracts : []).reduce<Callable>(
    (inner, contract, index) => copy.withContract(inner, optionsOf(copy, contract, `wrap ${index}`, user, trial)),
    subject === 'function' ? plain : waiting,
  );

  function invoke({ receiver: kind, args }: Call) {
    const receiver = receiverOf(kind);
    const Class = kind === 'heir' ? Heir : kind === 'override' ? Override : Base;
    switch (subject) {
      case 'constructor':
        return Reflect.construct(kind === 'stranger' ? Base : Class, args, kind === 'stranger' ? Heir : Class);
      case 'getter':
        return Reflect.get(Class.prototype, 'getter', receiver);
      case 'setter':
        return Reflect.set(Class.prototype, 'setter', args[0], receiver);
      case 'static':
        return Class.static(...args);
      case 'method':
      case 'async':
        return Class.prototype[subject].apply(receiver, args);
      default:
        return standalone.apply(receiver, args);
    }
  }

  return { invoke, receiverOf };
}
