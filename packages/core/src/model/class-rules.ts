// What a class, its ancestors and its interfaces declare with `@invariant`.
import { chainOf, classNameOf } from '#values/classes';
import type { InvariantOptions, Watch } from '../base/types/options';
import { classRecordOf, classRecordsFrom, interfacesOf, type InterfaceLevel } from './class-records';
import type { Condition } from './condition';
import { isKept, keptWatch } from './erasure';
import type { Provenance } from './member-plan';
import { membersOf } from './member-records';
import type { InvariantDeclaration } from './options';
import type { RollbackLists } from './rollback-lists';

export interface Rule extends Condition, Provenance {
  readonly level: number;
}

/** The options of `@invariant`, with their defaults. */
export interface ClassOptions {
  /** `undefined` without `@invariant`. */
  readonly watch: Watch | undefined;
  readonly lazy: boolean;
  readonly rollback: boolean;
  // A plan from an earlier version may lack the rest.
  readonly serial?: boolean;
  /** The declarations that ask for the rollback, and their lists, the nearest first. */
  readonly rollbackFrom?: readonly InvariantDeclaration[];
  readonly lists?: readonly RollbackLists[];
  /** The methods that are no check points, in the class and in its ancestors. */
  readonly except?: readonly (string | symbol)[];
}

export function rulesOn(prototype: object): Omit<Rule, 'level'>[] {
  return [
    ...(classRecordOf(prototype)?.invariants ?? []).flatMap(({ rules }) => rules),
    ...membersOf(prototype).flatMap(({ rule }) => rule ?? []),
  ].map((rule) => ({ ...rule, declaredBy: classNameOf(prototype) }));
}

/** Nearest first, and those of the interfaces last. */
function invariantsOf(prototype: object): InvariantDeclaration[] {
  return [...classRecordsFrom(prototype), ...interfacesOf(prototype).reverse()].flatMap(({ invariants }) => invariants);
}

export function rulesOfInterface({ name, invariants }: InterfaceLevel): Omit<Rule, 'level'>[] {
  return invariants.flatMap(({ rules }) => rules.map((rule) => ({ ...rule, declaredBy: name, fromInterface: true })));
}

/** Whether the class or an ancestor has an `@invariant` that is kept, on itself or on a getter. */
export function isWatched(prototype: object): boolean {
  const declares = (link: object): boolean => rulesOn(link).length > 0;
  return (invariantsOf(prototype).length > 0 || chainOf(prototype).some(declares)) && isKept([], optionsOf(prototype));
}

/** The nearest class that says so decides. */
export function optionsOf(prototype: object): ClassOptions {
  const declarations = invariantsOf(prototype);
  const nearest = <Name extends keyof InvariantOptions>(name: Name): InvariantDeclaration[Name] =>
    declarations.find((declaration) => declaration[name] !== undefined)?.[name];
  const rollback = nearest('rollback') ?? false;
  const serial = nearest('serial') ?? false;
  const rollbackFrom = rollback ? declarations.filter((declaration) => declaration.rollback) : [];
  return {
    watch: declarations.length > 0 ? keptWatch(nearest('watch') ?? 'fields', { rollback, serial }) : undefined,
    lazy: nearest('lazy') ?? false,
    rollback,
    serial,
    rollbackFrom,
    lists: rollbackFrom.flatMap(({ lists }) => lists ?? []),
    except: [...new Set(declarations.flatMap((declaration) => declaration.except ?? []))],
  };
}
