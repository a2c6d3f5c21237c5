// Turns an interface into levels above the chain of one class.
import { classNameOf, dataAt, nameOfKey, prototypeOf } from '#values/classes';
import { misuse, type StackTop } from '../../base/errors/stack';
import { interfacesOf, type InterfaceLevel } from '../../model/class-records';
import { createMember, type Member } from '../../model/member';
import type { Declaration } from '../../model/options';
import { lineageOf, type InterfaceDeclaration, type MethodDeclaration } from './declaration';

interface Level extends InterfaceLevel {
  readonly origin: InterfaceDeclaration;
}

/** A prototype that messages call by this name. */
export function namedPrototype(name: string, parent: object | null): object {
  const constructor = Object.defineProperty(function () {}, 'name', { value: name });
  constructor.prototype = Object.create(parent, { constructor: { value: constructor } }) as object;
  return constructor.prototype as object;
}

export function missingMethod(owner: string, { name }: InterfaceDeclaration, key: string | symbol): string {
  return (
    `${owner} does not fulfil ${name}: it has no method ${nameOfKey(key)}. ` +
    'Add the method. If the interface lets it be left out, give its contract the option { optional: true }.'
  );
}

function verifier(origin: InterfaceDeclaration): InterfaceLevel['verify'] {
  return (object: object, top: StackTop) => {
    const prototype = prototypeOf(object) ?? {};
    const owner = classNameOf(prototype);
    for (const { key, optional } of origin.methods) {
      if (typeof dataAt(prototype, key) === 'function') continue;
      if (key in prototype || typeof Reflect.get(object, key) === 'function') {
        throw misuse(
          `${owner} does not fulfil ${origin.name}: ${nameOfKey(key)} is a field or a getter, which cannot carry its ` +
            "contract. Make it a method, or pass each instance to the contract's attach.",
          top,
        );
      }
      if (!optional) throw misuse(missingMethod(owner, origin, key), top);
    }
  };
}

/** A higher level runs all else already. The preconditions are needed again, since each level is one alternative. */
function repeated(declaration: Declaration): Declaration {
  const requires = declaration.requires.filter(({ guard }) => guard === undefined);
  return { ...declaration, requires, old: undefined, rescue: undefined, ensures: [], invariants: [] };
}

function membersOf({ name, methods }: InterfaceDeclaration, seen: readonly MethodDeclaration[]): Member[] {
  const holder = namedPrototype(name, null);
  return [...new Set(methods.map(({ key }) => key))].flatMap((key) => {
    const own = methods.filter((method) => method.key === key);
    if (own.every((method) => seen.includes(method))) return [];
    const declarations = own.map((method) =>
      seen.includes(method) ? repeated(method.declaration) : method.declaration,
    );
    const member = createMember({ key, kind: 'method', static: false }, () => undefined);
    return { ...member, holder, declarations, fromInterface: true };
  });
}

/** The levels that a class gains. What it has from an ancestor, or from a contract that this one builds on, runs once. */
export function newLevels(prototype: object, declaration: InterfaceDeclaration): InterfaceLevel[] {
  const known = (interfacesOf(prototype) as Level[]).map(({ origin }) => origin);
  return lineageOf(declaration).flatMap((origin): Level[] => {
    if (known.includes(origin)) return [];
    const invariants = origin.invariants.filter((each) => !known.some((other) => other.invariants.includes(each)));
    const members = membersOf(
      origin,
      known.flatMap(({ methods }) => methods),
    );
    known.push(origin);
    return [{ origin, name: origin.name, invariants, members, verify: verifier(origin) }];
  });
}
