// An object keeps its prototype. Its contract is declared on a prototype that nothing inherits from, as on a class of
// its own, and the wrappers that are made there become properties of the object.
import { evaluate, toolHooks } from '#platform';
import { classNameOf, dataAt, nameOfKey, prototypeOf } from '#values/classes';
import { isPlainObject, isRecord } from '#values/kinds';
import { kindOf } from '#values/text';
import { misuse, type StackTop } from '../../base/errors/stack';
import { methodOf } from '../../base/method';
import { isWatchedField } from '../../base/stand-ins';
import type { Callable } from '../../base/types/callable';
import { factsOf } from '../../facts/facts';
import { rulesApply } from '../../model/assertion-scope';
import { classPlanOf, type ClassPlan } from '../../model/class-plan';
import { recordClass } from '../../model/class-records';
import { wrappedMembers } from '../../model/function-records';
import { startWatching } from '../../objects/fields';
import { stateOf } from '../../objects/lifecycle';
import { attachedPrototypes } from '../../objects/open';
import { findBroken, raiseFinding } from '../../objects/rules';
import { attach, holdTo, ObjectState } from '../../objects/state';
import { bind } from '../decorators/bind';
import { disguise } from '../wrappers/disguise';
import { lineageOf, type InterfaceDeclaration } from './declaration';
import { missingMethod, namedPrototype, newLevels } from './levels';

const FRONT = 'return{front(){return wrapper.apply(this??object,arguments)}}.front';

/** An object literal often has methods that need no `this`, and its users take them off it. */
function frontOf(wrapper: Callable, object: object): Callable {
  const method =
    evaluate<Callable>(FRONT, { wrapper, object }) ?? methodOf((self, args) => wrapper.apply(self ?? object, args));
  disguise(method, wrapper);
  const member = wrappedMembers.get(wrapper);
  if (member !== undefined) wrappedMembers.set(method, member);
  return method;
}

/** A literal has all its methods and accessors itself. Of the fields of an instance, only those that are named count. */
function ownMembers(object: object, named: readonly PropertyKey[], earlier: object | undefined): PropertyDescriptorMap {
  const members: PropertyDescriptorMap = {};
  for (const key of Reflect.ownKeys(object)) {
    const own = Object.getOwnPropertyDescriptor(object, key)!;
    const field = isWatchedField(own) ? { value: Reflect.get(object, key) as unknown, writable: true } : own;
    const isMethod = typeof field.value === 'function' && !factsOf(field.value as object).hasClassSyntax;
    const isMember = named.includes(key) || (isPlainObject(object) && (isMethod || !('value' in field)));
    // What an earlier contract has wrapped is inherited from its prototype.
    const wrapped = earlier !== undefined && key in earlier && (!isMethod || wrappedMembers.has(field.value as object));
    if (isMember && !wrapped && key !== 'constructor')
      members[key] = { ...field, enumerable: false, configurable: true };
  }
  return members;
}

function startChecking(object: object, plan: ClassPlan): void {
  const state = stateOf(object) ?? new ObjectState(object, plan);
  holdTo(state, plan);
  startWatching(attach(state), state.rescan);
  if (plan.watch !== 'calls') toolHooks()?.showFieldValues(object);
}

export function attachContract(declaration: InterfaceDeclaration, object: unknown, top: StackTop): object {
  const reject = (problem: string): never => {
    throw misuse(`${declaration.name}.attach ${problem}`, top);
  };
  if (!isRecord(object)) {
    return reject(
      `takes an object, but got ${kindOf(object)}.${typeof object === 'function' ? ' Use fulfills for a class.' : ''}`,
    );
  }
  const earlier = attachedPrototypes.get(object);
  const parent = earlier ?? prototypeOf(object);
  const name = earlier || !isPlainObject(object) ? classNameOf(parent!) : declaration.name;
  const holder = namedPrototype(name, parent);
  const interfaces = newLevels(holder, declaration);
  if (interfaces.length === 0) return object;

  const lineage = lineageOf(declaration);
  const written = ownMembers(
    object,
    lineage.flatMap(({ methods }) => methods.map(({ key }) => key)),
    earlier,
  );
  Object.defineProperties(holder, written);
  for (const origin of lineage) {
    for (const { key, optional: mayLack } of origin.methods) {
      if (typeof dataAt(holder, key) === 'function' || (mayLack && Reflect.get(object, key) === undefined)) continue;
      throw misuse(missingMethod('The object', origin, key), top);
    }
  }
  recordClass(holder, { invariants: [], interfaces, bind, replaced: true });
  const plan = classPlanOf(holder);

  const wrappers = Reflect.ownKeys(holder).flatMap((key) => {
    const made = Object.getOwnPropertyDescriptor(holder, key)!;
    const own = Object.getOwnPropertyDescriptor(object, key);
    const before = written[key];
    const same =
      before !== undefined && before.value === made.value && before.get === made.get && before.set === made.set;
    // A field of an instance may hide the method of its class.
    const hidden = own !== undefined && before === undefined && !(earlier && key in earlier);
    if (key === 'constructor' || same || hidden) return [];
    if (!Object.isExtensible(object) || own?.configurable === false) {
      reject(
        `cannot replace ${nameOfKey(key)}, because the object is locked. Attach the contract before you freeze it.`,
      );
    }
    const value = typeof made.value === 'function' && { value: frontOf(made.value as Callable, object) };
    return [[key, { ...made, ...value, enumerable: own?.enumerable ?? false }] as const];
  });
  const finding =
    plan.watched && !plan.lazy && rulesApply(plan.name, 'attach') && findBroken(object, plan, 'after', undefined);
  const occasion = { contractName: `${declaration.name}.attach`, how: 'before attach', blame: 'caller', top } as const;
  if (finding) raiseFinding(object, plan, finding, occasion);

  // The state of an instance may not exist yet, and making it would take the wrappers for fields.
  stateOf(object);
  for (const [key, descriptor] of wrappers) Object.defineProperty(object, key, descriptor);
  attachedPrototypes.set(object, holder);
  if (plan.watched) startChecking(object, plan);
  return object;
}
