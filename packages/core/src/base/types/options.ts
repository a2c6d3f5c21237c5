import type { Call, CompletedCall, FailedCall, Guard, Verdict } from './guard';
import type { Schema, SchemaAbout } from './schema';

/** One condition, an object of `label: condition`, or an array of either. */
export type Clause<Condition> =
  | Condition
  | { readonly [label: string]: Condition }
  | readonly (Condition | { readonly [label: string]: Condition })[];

export type ErrorClass = abstract new (...args: never) => unknown;

type Predicate<Record> = (call: Record) => Verdict | PromiseLike<Verdict>;

/** The argument lists that fill the first parameters of `Args`. */
type Prefixes<Args extends readonly unknown[]> = Args extends readonly []
  ? never
  : Args extends readonly [infer First, ...infer Rest]
    ? readonly [First] | readonly [First, ...Prefixes<Rest>]
    : Readonly<Args>;

type Precondition<Self, Args extends readonly unknown[]> =
  | Predicate<Call<Self, Args>>
  | Schema<unknown, Call<Self, Args>['input']>
  | Guard<Call<Self, Args>, undefined | { readonly args: Prefixes<Args> }>;

type Postcondition<Self, Args extends readonly unknown[], Result, Old> =
  | Predicate<CompletedCall<Self, Args, Result, Old>>
  | SchemaAbout<Result>
  | Guard<
      CompletedCall<Self, Args, Result, Old>,
      undefined | { readonly checks: SchemaAbout<Result> } | { readonly result: Result }
    >
  // The same guards. While the compiler has found no `Old`, it can infer what a guard needs only from this.
  | Guard<CompletedCall<Self, Args, Result, unknown>>
  | SubjectHint<CompletedCall<Self, Args, Result, unknown>>;

/** The same for `sampled`. No predicate fits it, and its first signature keeps it from typing a plain one. */
interface SubjectHint<Subject> {
  <Unused>(unused: Unused): never;
  (subject: Subject): never;
}

/** What a contract is about: `Before` is `self` before the body, which a constructor lacks. */
export interface Signature {
  readonly before: unknown;
  readonly self: unknown;
  readonly args: readonly unknown[];
  readonly result: unknown;
}

export interface ContractOptions<S extends Signature, Old> {
  /** Checked before the body. */
  readonly requires?: Clause<Precondition<NoInfer<S>['before'], NoInfer<S>['args']>>;
  /** Runs once after `requires`. Write it above `ensures`, which gets its value as `old`. */
  readonly old?: (call: Call<NoInfer<S>['before'], NoInfer<S>['args']>) => Old | PromiseLike<Old>;
  /** Checked after the body returns. */
  readonly ensures?: Clause<Postcondition<NoInfer<S>['self'], NoInfer<S>['args'], NoInfer<S>['result'], NoInfer<Old>>>;
  /** Checked before the body and after it, also when it throws. */
  readonly invariants?: Clause<
    Predicate<Call<NoInfer<S>['before'], NoInfer<S>['args']>> | SchemaAbout<NoInfer<S>['before']>
  >;
  /** Runs when the body throws or a check after it fails. It may repair the object, and return `'retry'`. */
  readonly rescue?: (
    failure: FailedCall<NoInfer<S>['self'], NoInfer<S>['args'], NoInfer<S>['result'], NoInfer<Old>>,
  ) => 'retry' | void | PromiseLike<'retry' | void>;
  /** The errors that the body may throw. Any other is a postcondition violation. */
  readonly throws?: ErrorClass | readonly ErrorClass[];
  /** A name for error reports, such as `'action'` or `'data'`. */
  readonly layer?: string;
  /** `true` for a method that returns a promise without being an `async` function. */
  readonly async?: boolean;
}

export interface DecoratorOptions<S extends Signature, Old> extends ContractOptions<S, Old> {
  /** Which half of a getter and setter pair is meant, where `experimentalDecorators` does not tell. */
  readonly accessor?: 'get' | 'set';
}

export interface FunctionOptions<S extends Signature, Old> extends ContractOptions<S, Old> {
  /** The name in reports, for a function that has none of its own. */
  readonly name?: string;
}

export type InvariantRules<Self> = Clause<((self: Self) => Verdict) | SchemaAbout<Self>>;

export type Watch = 'fields' | 'deep' | 'calls';

export type MethodKey<T> = {
  [Key in keyof T]-?: NonNullable<T[Key]> extends (...args: never) => unknown ? Key : never;
}[keyof T];

/** A class whose constructor may be private. */
type AnyClass = { readonly prototype: object };

export interface InvariantOptions<Self = unknown> {
  /** Which outside writes are checked: to the fields (the default), within them too, or none. */
  readonly watch?: Watch;
  /** For objects that are built empty and then filled: checking starts at the first method call. */
  readonly lazy?: boolean;
  /**
   * Whether a call from outside that ends in an error leaves the object as that call found it. The lists say which
   * other classes' instances within the object are restored too, and which are left alone on purpose.
   */
  readonly rollback?: boolean | { readonly include?: readonly AnyClass[]; readonly exclude?: readonly AnyClass[] };
  /** Whether the async calls from outside take turns on each object, first come, first served. */
  readonly serial?: boolean;
  /** Methods that run on a broken object too, and check no invariant. */
  readonly except?: readonly (unknown extends Self ? string | symbol : MethodKey<Self>)[];
}
