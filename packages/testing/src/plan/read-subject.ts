import 'reflect-metadata/lite';
import { isDeepStrictEqual } from 'node:util';
import { ContractUsageError, getContracts, type MemberDescription } from 'proviso';
import { conditionsOf, hasContract } from '#introspection/members';
import { propertyCode } from '../code';
import { descriptorOf, holderOf, membersToCall } from './members';
import { misuse, readSettings, show, type Settings } from './settings';
import { expectSources, sourcesOf } from './sources';
import type { Operation, Subject } from './subject';

type Target = Subject['target'];

/** Metadata is inherited, so a list of another length describes an ancestor's signature. */
function declaredTypes(
  owner: object,
  key: string | symbol | undefined,
  { parameters }: MemberDescription,
): unknown[] | undefined {
  const types = Reflect.getMetadata?.('design:paramtypes', owner, key as string) as unknown[] | undefined;
  return types?.length === parameters.length ? types : undefined;
}

function memberOperation(target: Target, name: string, member: MemberDescription, args: unknown): Operation {
  const contractNames = hasContract(member) ? [member.contractName] : [];
  if (member.kind === 'getter') return { member, sources: [], contractNames };
  const { key } = member;
  const isFunction = member.kind === 'function';
  const owner = holderOf(target, member);
  const given: unknown = isFunction ? args : Object.getOwnPropertyDescriptor(args, key)?.value;
  const length = isFunction ? target.length : (descriptorOf(owner, key)?.value?.length ?? 1);
  const sources = sourcesOf({
    subjectName: name,
    member,
    given,
    // Leaving a default or rest parameter untested has to be the user's choice.
    required: member.parameters.length,
    types: isFunction ? undefined : declaredTypes(owner, key, member),
    option: (list) => (isFunction ? `args: [${list}]` : `args: { ${propertyCode(key)}: [${list}] }`),
  });
  return { member, sources, contractNames, omitted: member.parameters.slice(sources.length, length) };
}

const constructorOf = (target: Target): MemberDescription => getContracts(target).members[0] as MemberDescription;

/** The class and, while it has no constructor of its own, the ancestors to which its arguments go unchanged. */
function receiversOf(target: Target): Target[] {
  const parent = Object.getPrototypeOf(target) as Target;
  const inherits =
    target.length === 0 &&
    parent.prototype !== undefined &&
    isDeepStrictEqual(constructorOf(target).parameters, constructorOf(parent).parameters);
  return inherits ? [target, ...receiversOf(parent)] : [target];
}

function construction(target: Target, name: string, { create }: Settings): Operation {
  const member = constructorOf(target);
  if (typeof create === 'function') return { member, sources: [], contractNames: [], factory: create };
  const receivers = receiversOf(target);
  const constructors = receivers.map(constructorOf);
  const required = Math.min(member.parameters.length, Math.max(...receivers.map(({ length }) => length)));
  const sources = sourcesOf({
    subjectName: name,
    member: { ...member, requires: constructors.flatMap(({ requires }) => requires) },
    given: create,
    required,
    types: declaredTypes(target, undefined, member),
    option: (list) => `create: [${list}]`,
  });
  const throws = constructors.flatMap((constructor) => constructor.throws);
  return {
    member: { ...member, throws },
    sources,
    omitted: member.parameters.slice(sources.length, required),
    contractNames: constructors.map(({ contractName }) => contractName),
  };
}

/** Reads what to call, and with what, from the contracts and the options. */
export function readSubject(given: unknown, options: unknown, twin?: object): { subject: Subject; settings: Settings } {
  if (typeof given !== 'function') {
    throw new ContractUsageError(
      `checkContracts takes a class, or a function made by withContract, not ${show(given)}.`,
    );
  }
  const target = given as Target;
  const contracts = getContracts(target);
  const { name, invariants } = contracts;
  if (invariants.length === 0 && !contracts.members.some(hasContract)) {
    throw misuse(
      name,
      'there are no contracts to check. Add @contract or @invariant, or pass what withContract returns.',
    );
  }
  const isClass = contracts.members[0]?.kind !== 'function';
  const settings = readSettings(name, isClass, options);
  const members = isClass ? membersToCall(target, contracts, settings, twin) : contracts.members;
  const constructors = contracts.members.filter(({ kind }) => kind === 'constructor');
  const checksConstruction = invariants.length > 0 || constructors.some(hasContract);
  if (!checksConstruction && !settings.model && !members.some(hasContract)) {
    throw misuse(name, `${settings.only ? 'only' : 'skip'} leaves no contracts to check.`);
  }

  const needsObject =
    isClass && (checksConstruction || settings.model !== undefined || members.some((member) => !member.static));
  const built = needsObject ? construction(target, name, settings) : undefined;
  const calls = members.map((member) => memberOperation(target, name, member, settings.args));
  const takesTurns = ({ member }: Operation): boolean =>
    member.async && !member.generator && !member.static && !contracts.except?.includes(member.key);
  const subject: Subject = {
    name,
    target,
    construction: built,
    operations: calls,
    inTurn: contracts.serial && calls.filter(takesTurns),
    conditions: [...invariants, ...[...constructors, ...members].flatMap(conditionsOf)],
  };
  const operations = [subject.construction ?? [], subject.operations].flat();
  expectSources(
    name,
    operations.map(({ sources }) => sources),
  );
  return { subject, settings };
}
