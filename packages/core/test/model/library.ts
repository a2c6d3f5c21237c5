// Builds the classes of a scenario with the real decorators.
import { checkInvariants, configure, contract, defineContract, fulfills, guard, invariant, mutate } from 'proviso';
import { ContractError, ContractUsageError, ContractViolationError } from 'proviso';
import { decorateClass, type Constructor, type Decorator, type Initializer } from './decorate';
import { asyncFunction, now } from './flow';
import { KINDS, type Condition, type Contract, type Fields, type Invariant, type Method } from './scenario';
import type { CallRecord, Failure, Stage, System } from './stage';

const ERRORS = { RangeError, TypeError };

const OBSTACLES = {
  'other code': /not undone, because other code/,
  'an inner call': /not undone, because one of its inner calls/,
  'a rule': /not undone, because the invariant/,
};

export function describe(thrown: unknown): string {
  if (thrown instanceof ContractUsageError) return 'usage error';
  if (!(thrown instanceof ContractViolationError)) {
    const { cause } = thrown as Error;
    return cause === undefined ? String(thrown) : `${thrown}, cause (${describe(cause)})`;
  }
  const { type, label, blame, contractName, code, message, cause } = thrown;
  const [, named] = /^Invariant of \w+ broken (?!(?:before|after) the call)(.*?)(?:, found|: )/.exec(message) ?? [];
  const member = contractName.split('.')[1] ?? 'constructor';
  const where = named ? `broken ${named}` : `in ${member}`;
  const because = cause === undefined || code === 'OWN' ? '' : `, cause (${describe(cause)})`;
  if (code === 'ROLLBACK_FAILED' && type === 'invariant' && blame === 'implementation') {
    const [obstacle] = Object.entries(OBSTACLES).find(([, pattern]) => pattern.test(message)) ?? [message];
    return `${member} not undone for ${obstacle}${because}`;
  }
  return `${type} ${label ?? 'throws'} ${where}, ${code}, blames ${blame}${because}`;
}

export function library(stage: Stage<void>): System<void> {
  const conditionOf = (condition: Condition) => {
    const predicate = (call: CallRecord) => stage.runCondition(condition, call) as boolean;
    const validate = (input: number) => {
      const value = stage.runSchema(condition, input);
      return value === undefined ? { issues: [{ message: 'refused' }] } : { value };
    };
    const waiting = async (call: CallRecord) => predicate(call);
    const test = condition.waits && condition.peeks ? waiting : predicate;
    if (condition.kind === 'schema') return { '~standard': { version: 1, vendor: 'model', validate } };
    return condition.kind === 'guard' ? guard(test as never) : test;
  };
  const ruleOf = (rule: Condition) => {
    const judge = (self: Fields, ..._named: unknown[]) => stage.runCondition(rule, { self });
    return rule.names ? (self: Fields) => judge(self, self.a, self.b, self.list) : (self: Fields) => judge(self);
  };
  const clause = (conditions: Condition[]) => conditions.map((each) => ({ [each.label]: conditionOf(each) }));

  const rulesOf = ({ rules }: Invariant) => rules.map((rule) => ({ [rule.label]: ruleOf(rule) })) as never;

  const settingsOf = ({ rules: _, ...settings }: Invariant) => settings;

  const optionsOf = ({ requires, invariants, ensures, old, throws, rescue }: Contract, method?: Method) => ({
    ...(requires.length > 0 && { requires: clause(requires) }),
    ...(invariants.length > 0 && { invariants: clause(invariants) }),
    ...(old && { old: (call: CallRecord) => stage.runOld(old, call) }),
    ...(ensures.length > 0 && { ensures: clause(ensures) }),
    ...(throws && { throws: throws.map((name) => ERRORS[name]) }),
    ...(rescue && { rescue: (failure: Failure) => stage.runRescue(rescue, failure) }),
    ...(method === 'poll' && { async: true }),
  });
  const contractOf = (written: Contract, method?: Method) => {
    const options = optionsOf(written, method);
    return (Object.keys(options).length > 0 ? contract(options as never) : contract()) as Decorator;
  };

  const descriptorOf = (level: number, method: Method): PropertyDescriptor => {
    const run = (self: unknown, input: number) => stage.runBody(self as Fields, level, method, input);
    const written = {
      plain(input: number) {
        return run(this, input);
      },
      async: asyncFunction((self: Fields, input: number) => stage.asyncBody(self, level, method, input)),
      *generator(input: number) {
        return yield* run(this, input) as Generator<number, number>;
      },
    };
    const kind = KINDS[method];
    if (kind === 'getter') {
      return {
        get() {
          return run(this, 0);
        },
        configurable: true,
      };
    }
    const value = kind === 'async' || kind === 'generator' ? written[kind] : written.plain;
    return kind === 'setter' ? { set: value, configurable: true } : { value, writable: true, configurable: true };
  };

  const interfaces = stage.scenario.interfaces.map(({ invariants, methods }, index) => {
    let built = defineContract<Record<string, () => unknown>>(`Interface${index}`);
    for (const each of invariants) built = built.invariant(rulesOf(each), settingsOf(each));
    for (const [key, { contracts }] of Object.entries(methods)) {
      for (const each of contracts) built = built.method(key, optionsOf(each, key as Method) as never);
    }
    return built;
  });

  const classes: Constructor[] = [];
  for (const [level, written] of stage.scenario.classes.entries()) {
    const { parent, invariants, contracts, methods } = written;
    const onInstance: Initializer[] = [];
    const construct = (self: object, input: number) => {
      onInstance.forEach((initializer) => initializer.call(self));
      stage.runConstructor(self as Fields, level, input);
    };
    const Written =
      parent === undefined
        ? class Root {
            constructor(input: number) {
              construct(this, input);
            }
          }
        : class Derived extends classes[parent]! {
            constructor(input: number) {
              super(input);
              construct(this, input);
            }
          };
    const members = Object.entries(methods).map(([key, { contracts }]) => {
      Object.defineProperty(Written.prototype, key, descriptorOf(level, key as Method));
      return [key, contracts.map((each) => contractOf(each, key as Method))] as const;
    });
    const own = [
      ...invariants.map((each) => invariant(rulesOf(each), settingsOf(each)) as Decorator),
      ...contracts.map((each) => contractOf(each)),
    ];
    const fulfilled = written.fulfills.map((index) => fulfills(interfaces[index]!) as Decorator);
    const onClass = written.fulfillsFirst ? [...own, ...fulfilled] : [...fulfilled, ...own];
    classes.push(decorateClass(stage.scenario.decorators, Written, members, onClass, onInstance));
  }

  return {
    outside: undefined,
    create: (index, input) => new classes[index]!(input) as Fields,
    call(object, method, input, _, below) {
      const holder = below === undefined ? object : classes[stage.scenario.classes[below]!.parent!]!.prototype;
      if (KINDS[method] === 'getter') return Reflect.get(holder, method, object);
      if (KINDS[method] === 'setter') return void Reflect.set(holder, method, input, object);
      return Reflect.apply(Reflect.get(holder, method), object, [input]);
    },
    write: (object, field, value) => void (object[field] = value),
    push: (object, value) => void object.list.push(value),
    mutate: (object, change, async) => mutate(object, async ? asyncFunction(() => change()) : () => now(change())),
    check: (object) => checkInvariants(object),
    setMode: (mode) => void configure({ mode }),
    ownError: (message) => new ContractError(message, { code: 'OWN' }),
    describe,
  };
}
