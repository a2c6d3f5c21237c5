import { isObject } from '#values/kinds';
import { INTERFACE } from '../../base/keys';
import type { Declaration, InvariantDeclaration } from '../../model/options';

export interface MethodDeclaration {
  readonly key: string | symbol;
  readonly declaration: Declaration;
  readonly optional: boolean;
}

/** What a contract for an interface holds. */
export interface InterfaceDeclaration {
  readonly name: string;
  readonly parents: readonly InterfaceDeclaration[];
  readonly invariants: readonly InvariantDeclaration[];
  readonly methods: readonly MethodDeclaration[];
}

export function declarationOf(contract: unknown): InterfaceDeclaration | undefined {
  return isObject(contract) ? (Reflect.get(contract, INTERFACE) as InterfaceDeclaration | undefined) : undefined;
}

/** The interface and all that it extends, the highest first. */
export function lineageOf(declaration: InterfaceDeclaration): InterfaceDeclaration[] {
  return [...new Set([...declaration.parents.flatMap(lineageOf), declaration])];
}
