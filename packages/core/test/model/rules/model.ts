// The rules of the library, as plainly as they can be put. It shares no code with the library.
import { eventually, now, type Flow } from '../flow';
import { KINDS, type Fields, type Method } from '../scenario';
import type { Stage, System } from '../stage';
import { CheckedCall, escaping } from './calls';
import { Clauses } from './clauses';
import { read } from './getters';
import { Hierarchy, levelOf } from './hierarchy';
import { Instance } from './instance';
import { suspending } from './stretches';
import { Transaction } from './transaction';
import { describe, OWN_ERROR, USAGE_ERROR, within, World, type Call, type Scope } from './world';

export function model(stage: Stage<Scope>, reach: World['reach']): System<Scope> {
  const [world, hierarchy] = [new World(stage, reach), new Hierarchy(stage.scenario)];
  const { classes } = hierarchy;
  const instances = new Map<Fields, Instance>();
  const outside: Scope = { calls: [], turns: [], quiet: false };

  /** Each constructor has its own contract. The invariants come after the last one that can be hooked. */
  function construct(instance: Instance, index: number, input: number) {
    const { parent, contracts } = classes[index]!;
    const call: Call = { object: instance.fields, name: 'constructor', input, live: false };
    const clauses = new Clauses(world, call, [levelOf(contracts)], outside, { mayWait: false, skipsGuards: false });
    now(clauses.requires());
    clauses.old();
    try {
      if (parent !== undefined) construct(instance, parent, call.input!);
      if (index in stage.scenario.classes) stage.runConstructor(instance.fields, index, call.input!, outside);
    } catch (error) {
      if (hierarchy.isReplaced(index)) clauses.throws(escaping(error));
      throw error;
    }
    if (index === hierarchy.nearestDecorated(instance.index) && instance.options.declared && !instance.options.lazy) {
      instance.checking = true;
      if (clauses.asserts) instance.checkOnExit('the constructor', false, outside);
    }
    clauses.self = instance.fields;
    now(clauses.ensures(undefined));
  }

  function call(object: Fields, method: Method, given: number, scope: Scope, below?: number): unknown {
    const instance = instances.get(object)!;
    const from = below === undefined ? instance.index : classes[below]!.parent!;
    const [owner, kind] = [hierarchy.owner(from, method), KINDS[method]];
    const input = kind === 'getter' ? undefined : given;
    const holder = hierarchy.wrapperOf(from, method);
    if (holder === undefined) {
      const bare: Call = { object, name: 'a method without a wrapper', live: false };
      return stage.runBody(object, owner, method, input ?? 0, within(scope, bare));
    }

    // A mapper fills a lazy object through its accessors, and through the methods that these call on a base class.
    function goesUnseen() {
      const fills =
        kind === 'getter' || kind === 'setter' || (!hierarchy.binds(owner, method) && world.filling === object);
      if (instance.options.lazy && !fills && (world.mode === 'off' || !scope.quiet)) instance.checking = true;
      return instance.options.lazy && !instance.checking;
    }
    const unseen = goesUnseen();
    const levels = hierarchy.levels(from, method);
    const mayWait = kind === 'async' || (method === 'poll' && levels.length > 0);
    const exempt = hierarchy.invariants(instance.index).except.includes(method);
    if (mayWait && !exempt && !unseen && instance.needsTurn(scope))
      return instance.queue.take(scope, (scope) => call(object, method, given, scope, below));

    const run = (input: number, scope: Scope) => {
      const { filling } = world;
      if (unseen) world.filling = object;
      try {
        return stage.runBody(object, owner, method, input, scope);
      } finally {
        world.filling = filling;
      }
    };
    const get = (scope: Scope) => read(world, instance, method, scope, () => run(0, scope));
    for (const situation of hierarchy.situations(from, method)) reach(situation);
    if (kind === 'getter' && below !== undefined) reach('a getter reads super');
    if (kind === 'getter' && levels.length === 0) return get(scope);

    // The override has run the guards already, and its rescue covers this call too.
    const overrides = scope.calls.filter((each) => each.object === object && each.name === method);
    const override = overrides.at(-1);
    const viaSuper = below !== undefined && override !== undefined && !override.failed;
    const skipsRescue = () => viaSuper && overrides.some(({ failed }) => !failed);
    const skipsGuards = viaSuper && override.input === input;

    const made: Call = { object, name: method, input, live: false, unseen: unseen || kind === 'getter', exempt };
    const clauses = new Clauses(world, made, levels, scope, { mayWait, skipsGuards, skipsRescue });
    if (viaSuper && clauses.hasGuards) reach(skipsGuards ? 'super skips the guards' : 'super repeats the guards');
    const body = (scope: Scope) => (kind === 'getter' ? get(scope) : run(made.input!, scope));
    const checked = new CheckedCall(world, instance, made, clauses, scope, body, `${holder}.${method}`);
    if (kind === 'generator') return checked.generator(goesUnseen);
    return checked[mayWait ? 'async' : kind === 'setter' || kind === 'getter' ? 'sync' : kind]();
  }

  function change(instance: Instance, watched: boolean, how: string, scope: Scope, undo: () => void) {
    if (watched && world.asserts(scope) && instance.isOutside(scope)) instance.checkWrite(how, scope, undo);
    if (watched) instance.history.writes++;
  }

  function withInvariants(object: Fields, scope: Scope) {
    const instance = instances.get(object)!;
    if (!instance.options.declared) throw USAGE_ERROR;
    instance.checking ||= instance.options.lazy;
    instance.beginWork(scope);
    return instance;
  }

  /** One outer call with no check on entry. If it fails, the object's own fields are put back, or all is rolled back. */
  function mutate(instance: Instance, body: (scope: Scope) => Flow, async: boolean, scope: Scope): Flow {
    const asserts = world.asserts(scope);
    const before = asserts ? instance.knownDamage(scope) : undefined;
    const { fields, culprit, options } = instance;
    // Nested values are watched only once construction is over.
    const saved = { ...fields, list: options.watch === 'deep' && instance.checking ? [...fields.list] : fields.list };
    if (saved.list !== fields.list) instance.savedLists.add(saved.list);
    const call: Call = { object: fields, name: 'mutate', live: true };
    const promised = instance.rollsBack && asserts ? instance.rulesThatHold(scope, false) : [];
    const transaction = instance.rollsBack ? new Transaction(world, instance, call, scope, promised) : undefined;
    return suspending(world, scope, run(), () => transaction);

    function* run(): Flow {
      let result, error;
      try {
        instance.begin(call, scope, async);
        const flow = body(within(scope, call));
        result = async ? yield eventually(flow) : now(flow);
      } catch (thrown) {
        error = thrown;
      }
      call.live = false;
      instance.running.delete(call);
      if (error !== undefined) transaction?.undo();
      try {
        if (asserts && instance.isOutside(scope) && (async || !call.deferred))
          instance.checkMutation(before, async, scope, error);
        if (error === undefined) return result;
        throw error;
      } catch (failure) {
        if (!transaction) {
          Object.assign(fields, saved);
          // An overlapping mutate that fails later does not bring back the nested changes that this one has undone.
          if (instance.savedLists.has(saved.list))
            instance.savedLists.forEach((list) => list.splice(saved.list.length));
          instance.culprit = culprit;
        } else if (error === undefined) transaction.undo();
        transaction?.report(failure);
        throw failure;
      } finally {
        instance.savedLists.delete(saved.list);
        transaction?.end();
      }
    }
  }

  return {
    outside,
    call,
    create(written, input) {
      const index = hierarchy.named(written);
      const instance = new Instance(world, {} as Fields, index, hierarchy.invariants(index));
      instances.set(instance.fields, instance);
      construct(instance, index, input);
      return instance.fields;
    },
    write(object, field, value, scope) {
      const [instance, before] = [instances.get(object)!, object[field]];
      if (instance.options.watch !== 'calls') instance.beginWork(scope);
      object[field] = value;
      change(
        instance,
        instance.options.watch !== 'calls',
        `by a write to ${field}`,
        scope,
        () => (object[field] = before),
      );
    },
    push(object, value, scope) {
      const instance = instances.get(object)!;
      if (instance.options.watch === 'deep') instance.beginWork(scope);
      object.list.push(value);
      change(instance, instance.options.watch === 'deep', 'by a change within list', scope, () => object.list.pop());
    },
    mutate(object, body, async, scope) {
      const instance = withInvariants(object, scope);
      if (!async) return now(mutate(instance, body, false, scope));
      const run = (scope: Scope) => instance.queue.run(scope, mutate(instance, body, true, scope));
      if (!instance.needsTurn(scope)) return run(scope);
      reach('an async mutate takes a turn');
      return instance.queue.take(scope, run);
    },
    check(object, scope) {
      const instance = withInvariants(object, scope);
      if (world.asserts(scope)) instance.checkOnDemand(scope);
    },
    switchTo: (scope) => world.stretches.switchTo(scope),
    endBody: (scope) => world.stretches.endBody(scope),
    setMode: (mode) => void (world.mode = mode),
    ownError: () => OWN_ERROR,
    describe,
  };
}
