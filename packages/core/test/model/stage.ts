// The user's side of a scenario: bodies, predicates and outside code. It runs on the library and on the model alike,
// and writes down all that it sees.
import { eventually, now, type Flow } from './flow';
import { KINDS, type Action, type Condition, type Fields, type Method, type Mode } from './scenario';
import type { Rescue, Scenario, Step } from './scenario';

/** What stands between user code and its objects. `Scope` says where that code runs; the library must find out. */
export interface System<Scope> {
  readonly outside: Scope;
  create(index: number, input: number): Fields;
  /** With `below`, the call is `super.method(input)` in that class. */
  call(object: Fields, method: Method, input: number, scope: Scope, below?: number): unknown;
  write(object: Fields, field: 'a' | 'b', value: number, scope: Scope): void;
  push(object: Fields, value: number, scope: Scope): void;
  mutate(object: Fields, change: (scope: Scope) => Flow, async: boolean, scope: Scope): unknown;
  check(object: Fields, scope: Scope): void;
  /** Code in `scope` starts to run on an empty stack. */
  switchTo?(scope: Scope): void;
  /** The async body that runs in `scope` ends. */
  endBody?(scope: Scope): void;
  setMode(mode: Mode): void;
  ownError(message: string): unknown;
  describe(thrown: unknown): string;
}

interface Place<Scope> {
  self: Fields;
  input: number;
  scope: Scope;
  can?: 'await' | 'yield';
  method?: Method;
  level?: number;
  /** Whether the action is a step of the scenario itself. */
  direct?: boolean;
}

export interface CallRecord {
  self?: Fields;
  input?: unknown;
  result?: unknown;
  old?: unknown;
}

export interface Failure extends CallRecord {
  error: unknown;
  attempt: number;
  rolledBack?: boolean;
}

const ERRORS = { RangeError, TypeError };

export class Stage<Scope> {
  readonly log: string[] = [];
  readonly gates: (() => void)[] = [];
  private readonly system: System<Scope>;
  private readonly objects: (Fields | undefined)[] = [];
  private readonly iterators: Iterator<unknown>[] = [];
  private readonly settled: string[] = [];
  private readonly sharedError = new TypeError('shared');
  private promises = 0;
  private actions = 0;
  private holdNextBody = false;
  /** Whether the last step may have left continuations to run. */
  busy = false;
  /** Whether a constructor has failed and left work behind. Nothing is promised about its object. */
  leaked = false;
  /** The case in which the rules allow two outcomes, if the model has met one. The comparison ends there. */
  undecided?: string;

  constructor(
    readonly scenario: Scenario,
    connect: (stage: Stage<Scope>) => System<Scope>,
  ) {
    this.system = connect(this);
  }

  /** It grows whenever user code runs. */
  get progress() {
    return this.log.length + this.actions;
  }

  step(step: Step) {
    this.log.push(`> ${step.do}`);
    this.system.switchTo?.(this.system.outside);
    const waiting = this.gates.length;
    try {
      this.take(step);
    } catch (error) {
      this.leaked ||= step.do === 'new' && this.gates.length > waiting;
      this.log.push(`threw ${this.system.describe(error)}`);
    }
  }

  /** Writes down how things stand once everything that can run has run. */
  rest() {
    const fields = this.objects.map((object) => object && `a=${object.a} b=${object.b} list=${object.list.join('')}`);
    this.log.push(...this.settled.splice(0).sort(), `fields ${fields.join(' | ')}`);
    this.busy = false;
  }

  runBody(self: Fields, level: number, method: Method, input: number, scope: Scope): unknown {
    const { body } = this.scenario.classes[level]!.methods[method]!;
    const [kind, place] = [KINDS[method], { self, level, method, input, scope }];
    const flow = (actions: Action[], can?: 'yield') => this.perform(actions, { ...place, can });
    if (kind === 'generator') return flow(body, 'yield');
    if (kind === 'sync' || kind === 'getter') return now(flow(body));
    if (kind === 'setter') return void now(flow(body));
    return eventually(this.asyncBody(self, level, method, input, scope));
  }

  asyncBody(self: Fields, level: number, method: Method, input: number, scope: Scope) {
    const { body } = this.scenario.classes[level]!.methods[method]!;
    const held: Action[] = this.holdNextBody ? [{ do: 'wait' }] : [];
    this.holdNextBody = false;
    this.busy = true;
    return this.performAsync([...held, ...body], { self, level, method, input, scope });
  }

  runConstructor(self: Fields, level: number, input: number, scope: Scope) {
    this.log.push(`body ${level}.constructor(${input})`);
    if (level === 0) Object.assign(self, { a: 0, b: 0, list: [0] });
    now(this.perform(this.scenario.classes[level]!.body, { self, input, scope }));
  }

  runRescue({ label, body, retries = 0, async }: Rescue, failure: Failure, scope: Scope) {
    const { self, input, result, old, attempt, error, rolledBack } = failure;
    const seen = [input, typeof result === 'object' ? 'steps' : result, old];
    this.log.push(
      `${label}(${seen}) after attempt ${attempt}, rolledBack ${rolledBack}: ${this.system.describe(error)}`,
    );
    const flow = this.perform(body, {
      self: self!,
      input: Number(input ?? 0),
      scope,
      can: async ? 'await' : undefined,
    });
    const answer = () => (attempt <= retries ? 'retry' : undefined);
    return async ? eventually(flow).then(answer) : (now(flow), answer());
  }

  runOld(label: string, { self, input }: CallRecord) {
    this.log.push(`${label}(${input})`);
    return self?.a ?? input;
  }

  runCondition(condition: Condition, call: CallRecord, scope: Scope): unknown {
    const { label, reads, refuses, failsBy, waits, peeks } = condition;
    const { self, input, old } = call;
    const result = call.result === self ? undefined : call.result;
    const answer = () => {
      this.log.push(`${label}(${[input, result, old]})`);
      if (peeks && self) this.system.call(self, 'peek', self.b, scope);
      if ({ input, result, old, a: self?.a, b: self?.b, list: self?.list.at(-1) }[reads] !== refuses) return true;
      if (failsBy === 'crashing') throw new SyntaxError(label);
      if (failsBy === 'throwing an error') throw this.system.ownError(label);
      if (failsBy === 'returning an error') return this.system.ownError(label);
      return failsBy === 'false' ? false : 1;
    };
    return waits ? this.gate(scope).then(answer) : answer();
  }

  /** What a schema makes of the input: another number, or nothing if it refuses it. */
  runSchema({ label, refuses }: Condition, input: number) {
    this.log.push(`${label}(${input})`);
    return input === refuses ? undefined : (input + 1) % 4;
  }

  private gate(scope: Scope) {
    return new Promise<void>((open) => this.gates.push(() => (this.system.switchTo?.(scope), open())));
  }

  private take(step: Step) {
    const { system, objects, gates, iterators } = this;
    switch (step.do) {
      case 'mode':
        return system.setMode(step.mode);
      case 'new':
        return void (objects[step.peer ? 1 : 0] = system.create(step.class % this.scenario.classes.length, step.input));
      case 'open':
        this.busy = true;
        return gates.splice(step.which % gates.length, 1)[0]?.();
      case 'next':
        return this.log.push(`step ${JSON.stringify(iterators.at(step.which % iterators.length)?.next())}`);
      default: {
        const self = objects[0] ?? objects[1];
        if (self) now(this.act(step, { self, input: 0, scope: system.outside, direct: true }));
      }
    }
  }

  private *perform(actions: Action[], place: Place<Scope>): Flow<number> {
    if (place.method) this.log.push(`body ${place.level}.${place.method}(${place.input})`);
    for (const action of actions) {
      try {
        yield* this.act(action, place);
      } catch (error) {
        if (!action.caught) throw error;
        this.log.push(`caught ${this.system.describe(error)}`);
      }
    }
    return (place.self.a + place.input) % 4;
  }

  private *performAsync(actions: Action[], place: Place<Scope>): Flow<number> {
    try {
      return yield* this.perform(actions, { ...place, can: 'await' });
    } finally {
      this.system.endBody?.(place.scope);
    }
  }

  private *act(action: Action, place: Place<Scope>): Flow {
    this.actions++;
    const { system } = this;
    const { self, scope, can } = place;
    const object = (action.peer && this.objects.find((other) => other && other !== self)) || self;
    switch (action.do) {
      case 'write':
        return system.write(object, action.field, action.value, scope);
      case 'push':
        return system.push(object, action.value, scope);
      case 'check':
        return system.check(object, scope);
      case 'throw':
        throw action.shared ? this.sharedError : new ERRORS[action.error]('body');
      case 'wait':
        return can === 'await' && (yield this.gate(scope));
      case 'yield':
        return yield action.value;
      case 'later':
        return this.follow(this.gate(scope).then(() => now(this.perform(action.body, { self, input: 0, scope }))));
      case 'mutate': {
        const change = (scope: Scope) =>
          this[action.async ? 'performAsync' : 'perform'](action.body, { self: object, input: 0, scope });
        return yield* this.use(system.mutate(object, change, action.async === true, scope), place, false);
      }
      case 'super': {
        const result = system.call(self, place.method!, action.input ?? place.input, scope, place.level);
        return yield* can === 'yield' ? (result as Flow) : this.use(result, place, can === 'await');
      }
      case 'call': {
        const awaited = can === 'await' && !action.unawaited;
        // Work that nobody awaits starts at a gate, or the order of events would depend on counting microtasks.
        this.holdNextBody = !awaited && !place.direct;
        let result;
        try {
          result = system.call(object, action.method, action.input ?? place.input, scope);
        } finally {
          this.holdNextBody = false;
        }
        return yield* this.use(result, place, awaited);
      }
    }
  }

  private *use(result: unknown, { direct, scope }: Place<Scope>, awaited: boolean): Flow<void> {
    if (result instanceof Promise) {
      this.busy = true;
      if (!awaited) return this.follow(result);
      try {
        this.log.push(`awaited ${yield result}`);
      } finally {
        this.system.switchTo?.(scope);
      }
    } else if (typeof result !== 'object') this.log.push(`returned ${result}`);
    else if (direct) this.iterators.push(result as Iterator<unknown>);
    else this.log.push(`yielded ${[...(result as Iterable<number>)]}`);
  }

  private follow(promise: Promise<unknown>) {
    const name = `promise ${this.promises++}`;
    promise.then(
      (result) => this.settled.push(`${name} resolved ${result}`),
      (error) => this.settled.push(`${name} rejected ${this.system.describe(error)}`),
    );
  }
}
