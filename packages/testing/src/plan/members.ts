import type { ContractsDescription, MemberDescription } from 'proviso';
import { ownerOf } from '#values/classes';
import { misuse, show, type Settings } from './settings';
import type { Subject } from './subject';

type Target = Subject['target'];

export function descriptorOf(holder: object, key: PropertyKey): PropertyDescriptor | undefined {
  return Object.getOwnPropertyDescriptor(ownerOf(holder, key) ?? holder, key);
}

export function holderOf(target: Target, member: Pick<MemberDescription, 'static'>): object {
  return member.static ? target : target.prototype;
}

/** A method or setter that has no contract, but may be the only way to change the object. */
function uncontracted(target: Target, key: string | symbol): MemberDescription | undefined {
  for (const isStatic of [false, true]) {
    const { value, set }: { value?: unknown; set?: unknown } =
      descriptorOf(holderOf(target, { static: isStatic }), key) ?? {};
    const body = value ?? set;
    if (typeof body !== 'function' || key in (isStatic ? Function.prototype : Object.prototype)) continue;
    const flavour = String(Reflect.get(body, Symbol.toStringTag));
    return {
      contractName: `${target.name}.${String(key)}`,
      key,
      kind: set ? 'setter' : 'method',
      static: isStatic,
      async: flavour.startsWith('Async'),
      generator: flavour.includes('Generator'),
      layer: undefined,
      parameters: Array.from({ length: body.length }, () => undefined),
      requires: [],
      old: [],
      ensures: [],
      invariants: [],
      throws: [],
    };
  }
  return undefined;
}

function keysOf(object: object | null): (string | symbol)[] {
  return object ? [...Reflect.ownKeys(object), ...keysOf(Object.getPrototypeOf(object) as object | null)] : [];
}

/** The members that a sequence may use. A name in `args` or `skip` that is none of them is a mistake. */
export function membersToCall(
  target: Target,
  contracts: ContractsDescription,
  { args, skip, only, model }: Settings,
  twin: object | undefined,
): MemberDescription[] {
  // A #private member is listed too, but only its class can call it.
  const members = contracts.members.filter(
    (member) => member.kind !== 'constructor' && member.key in holderOf(target, member),
  );
  const stranger = (option: string, key: PropertyKey): never => {
    const names = [...new Set(members.map((member) => String(member.key)))];
    const advice = names.length > 0 ? `Its checked members are ${names.join(', ')}.` : 'It has no checked members.';
    throw misuse(contracts.name, `${option} names ${show(key)}, which is no method or setter of the class. ${advice}`);
  };
  const takesArguments = (key: PropertyKey): boolean =>
    members.some((member) => member.key === key && member.kind !== 'getter');

  const named = Reflect.ownKeys(args as object).filter((key) => !takesArguments(key));
  const extra = named.map((key) => uncontracted(target, key) ?? stranger('args', key));
  for (const key of skip) if (!(key in target.prototype || key in target)) stranger('skip', key);
  const known = [...members, ...extra];
  const isNew = (key: PropertyKey): boolean => !known.some((member) => member.key === key);
  for (const key of only ?? []) if (isNew(key)) known.push(uncontracted(target, key) ?? stranger('only', key));
  for (const key of twin ? keysOf(twin) : []) if (isNew(key)) known.push(...[uncontracted(target, key) ?? []].flat());

  const chosen = known.filter(({ key }) => !skip.includes(key) && (only?.includes(key) ?? true));
  if (only && chosen.length === 0) throw misuse(contracts.name, 'skip leaves nothing of only to call.');
  if (!model) return chosen;
  if (!twin) return [];
  const isShared = ({ key, kind }: MemberDescription): boolean =>
    kind === 'method' ? typeof Reflect.get(twin, key) === 'function' : key in twin;
  const lacking = only && chosen.find((member) => !isShared(member));
  if (lacking) throw misuse(contracts.name, `only names ${show(lacking.key)}, which the model does not have.`);
  if (!chosen.some(isShared)) throw misuse(contracts.name, 'the model has none of the methods that are to be called.');
  return chosen.filter(isShared);
}
