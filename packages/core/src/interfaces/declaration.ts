import { isObject } from '#values/kinds';
import type { Declaration, InvariantDeclaration } from '../declarations/options';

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

export const DECLARATION = Symbol.for('proviso.interface.v1');

export function declarationOf(contract: unknown): InterfaceDeclaration | undefined {
  return isObject(contract) ? (Reflect.get(contract, DECLARATION) as InterfaceDeclaration | undefined) : undefined;
}

/** The interface and all that it extends, the highest first. */
export function lineageOf(declaration: InterfaceDeclaration): InterfaceDeclaration[] {
  return [...new Set([...declaration.parents.flatMap(lineageOf), declaration])];
}
