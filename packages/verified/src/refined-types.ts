import type { Schema } from 'proviso';
import type { Verified } from './verified';

/** What sets a refined type apart from its base. It exists for the compiler only. */
export declare class Brand<Name extends string> {
  // A spread drops a protected member, so `{ ...money, cents: -1 }` is no Money. A private one would lose its type
  // in the declaration file.
  protected readonly '~checked': { readonly [Passed in Name]: true };
}

/** Read-only, except where that would drop a call signature or the private members of a class. */
type Unchanging<Base> = Base extends string | number | bigint | boolean | symbol
  ? Base
  : Base extends readonly unknown[]
    ? Readonly<Base>
    : Readonly<Base> extends Base
      ? Readonly<Base>
      : Base;

/** A `Base` that has passed the check called `Name`. */
export type Refined<Base, Name extends string> = Unchanging<Base> & Brand<Name>;

/** What `refined` returns: the only ways to get a `Type`. It is a Standard Schema, so it can stand in `requires`. */
export interface Refinement<Type, Input, Candidate = Input> extends Schema<Input, Type> {
  /** Gives the refined value, or throws a violation that blames the caller. */
  (input: Input): Type;
  /** Whether the value passes as it is. A value that the schema would change does not. */
  readonly is: (value: Candidate) => value is Candidate & Type;
  /** Gives the refined value as a `Valid`, or an `Invalid` that says why not. */
  readonly verify: (input: Candidate) => Verified<Type, Candidate>;
}

/**
 * The type that a refinement, or any other schema, produces.
 *
 * @example
 * type Positive = Infer<typeof Positive>;
 */
export type Infer<S extends Schema> = NonNullable<S['~standard']['types']>['output'];
