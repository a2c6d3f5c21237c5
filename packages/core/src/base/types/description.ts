import type { ErrorClass, Watch } from './options';
import type { Schema } from './schema';

export interface ConditionDescription {
  readonly kind: 'assertion' | 'guard';
  /** The guard's name, such as `'validates'` or `'auth'`. */
  readonly guard: string | undefined;
  readonly label: string | undefined;
  readonly source: string;
  /** For `validates`, one for each argument. */
  readonly schemas: readonly Schema[];
  readonly details: Readonly<Record<string, unknown>>;
  /** The name of the class or of the interface that declares it. */
  readonly declaredBy: string;
  /** Present if that is an interface. */
  readonly fromInterface?: true;
  /**
   * Counts the classes that declare something for the member, from 0 for the highest ancestor. In `requires`, the
   * assertions of different levels are alternatives. For a class invariant it counts the classes that have rules.
   */
  readonly level: number;
  /** Present for a sampled assertion: the share of its occasions on which it runs. */
  readonly sampled?: number;
}

export interface MemberDescription {
  readonly contractName: string;
  readonly key: string | symbol;
  readonly kind: 'method' | 'getter' | 'setter' | 'constructor' | 'function';
  readonly static: boolean;
  readonly async: boolean;
  readonly generator: boolean;
  readonly layer: string | undefined;
  /** The names in the source text; `undefined` for a destructured parameter. */
  readonly parameters: readonly (string | undefined)[];
  /** In each clause, ancestors come first. */
  readonly requires: readonly ConditionDescription[];
  readonly old: readonly ConditionDescription[];
  readonly ensures: readonly ConditionDescription[];
  readonly invariants: readonly ConditionDescription[];
  /** The one that applies, if any. */
  readonly rescue?: ConditionDescription;
  /** One list for each class that declares `throws`. An error must be on all of them. */
  readonly throws: readonly (readonly ErrorClass[])[];
}

/** What `getContracts` returns. */
export interface ContractsDescription {
  readonly name: string;
  readonly invariants: readonly ConditionDescription[];
  /** `undefined` without `@invariant`. */
  readonly watch: Watch | undefined;
  readonly lazy: boolean;
  /** These three are present only where they are set. */
  readonly rollback?: true;
  readonly serial?: true;
  readonly except?: readonly (string | symbol)[];
  /**
   * For a class: its constructor, then each ancestor's constructor that has a contract, then each member that has
   * a contract or runs under the invariants. For a function: that function.
   */
  readonly members: readonly MemberDescription[];
}
