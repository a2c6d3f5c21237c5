import type { Schema } from 'proviso';
import type { AuthContext } from 'proviso/conditions';

/** A fast-check arbitrary. Spelt out, because its `import` and `require` builds declare two different classes. */
interface Arbitrary<T> {
  generate(random: never, bias: never): { readonly value: T };
  shrink(value: never, context: never): unknown;
}

/**
 * Where the values of one parameter come from: a schema, a fast-check arbitrary, or a function that makes a fresh
 * value for each call, such as `() => new FakeLedger()`.
 */
export type ArgumentSource<T> = Schema<unknown, T> | Schema<T, unknown> | Arbitrary<T> | (() => T);

/**
 * `undefined`, or a shorter list, leaves a parameter to its own schema or declared type. Past the end of the list, a
 * parameter with neither gets no argument, which suits an optional one.
 */
type Sources<Args extends readonly unknown[]> = {
  readonly [Index in keyof Args]?: ArgumentSource<Args[Index]> | undefined;
};

type MemberSources<Owner> = {
  readonly [Key in keyof Owner]?: Owner[Key] extends (...args: infer Args) => unknown
    ? Sources<Args>
    : Sources<[Owner[Key]]>;
};

export interface Class {
  readonly prototype: object;
}

type Instance<C extends Class> = C extends abstract new (...args: never) => infer Self ? Self : C['prototype'];

/** The options of `checkContracts` for classes and functions alike. */
export interface CheckOptions {
  /** Repeats an earlier check. Random by default. */
  readonly seed?: number;
  /** How many sequences to try on a class (200 by default), or calls on a function (1,000). */
  readonly runs?: number;
  /** Who makes the calls. By default whoever the session provider names, else a user with every required role. */
  readonly auth?: AuthContext;
  /** How long a call may take to settle before it fails the check, 2,000 by default. */
  readonly timeoutMs?: number;
  /** How many calls may be in flight at once, 1 by default. With more, races are found and a call may wait for another. */
  readonly concurrency?: number;
}

/** The options of `checkContracts` for a class. */
export interface ClassCheckOptions<C extends Class> extends CheckOptions {
  /** A source for each parameter of the constructor, or a function that builds a fresh object. */
  readonly create?:
    | (C extends new (...args: infer Args) => unknown ? Sources<Args> : readonly ArgumentSource<unknown>[])
    | (() => Instance<C> | Promise<Instance<C>>);
  /** For each method or setter, a source for each parameter. A method named here is called even without a contract. */
  readonly args?: MemberSources<Instance<C> & Omit<C, 'prototype'>>;
  /** Members to leave uncalled, such as those that are `private` only to the compiler. */
  readonly skip?: readonly (string | symbol)[];
  /** The only members to call. One named here is called even without a contract. */
  readonly only?: readonly Exclude<keyof Instance<C> | keyof C, number | 'prototype'>[];
  /** Builds a simple twin from the constructor's arguments. Only its methods are called, and the results must be equal. */
  readonly model?: (...args: C extends new (...args: infer Args) => unknown ? Args : never[]) => object;
  /** The length of the longest sequence, 40 by default. */
  readonly maxCalls?: number;
}

/** The options of `checkContracts` for a function made by `withContract`. */
export interface FunctionCheckOptions<Args extends readonly unknown[]> extends CheckOptions {
  /** A source for each parameter. */
  readonly args?: Sources<Args>;
}
