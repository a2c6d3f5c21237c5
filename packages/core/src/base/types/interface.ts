import type { MemberSignature, Producing } from './decorated';
import type { ContractOptions, InvariantOptions, InvariantRules, MethodKey } from './options';

/** A call may take any overload, so the conditions see the arguments and the results of all, up to six. */
type MethodSignature<Self, Method> = [Method] extends [
  {
    (...args: infer A1): Producing<infer R1>;
    (...args: infer A2): Producing<infer R2>;
    (...args: infer A3): Producing<infer R3>;
    (...args: infer A4): Producing<infer R4>;
    (...args: infer A5): Producing<infer R5>;
    (...args: infer A6): Producing<infer R6>;
  },
]
  ? MemberSignature<Self, A1 | A2 | A3 | A4 | A5 | A6, R1 | R2 | R3 | R4 | R5 | R6>
  : [Method] extends [(...args: infer Args) => infer Result]
    ? MemberSignature<Self, Args, Result>
    : never;

type MethodOptions<T, Key extends keyof T, Old> = ContractOptions<MethodSignature<T, NonNullable<T[Key]>>, Old> & {
  /** Lets an implementation leave out a method that the interface marks with `?`. */
  readonly optional?: undefined extends T[Key] ? boolean : false;
};

/** The rules for every implementation of `T`. It never changes: `invariant` and `method` return a new contract. */
export interface InterfaceContract<T> {
  readonly name: string;
  /** Adds what `@invariant` would add to a class. */
  invariant(rules: InvariantRules<T>, options?: InvariantOptions<T>): InterfaceContract<T>;
  /** Adds what `@contract` would add to the method. */
  method<Key extends MethodKey<T>, Old = undefined>(
    name: Key,
    options: MethodOptions<T, Key, Old>,
  ): InterfaceContract<T>;
  /** Holds this very object to the contract from now on, and returns it. */
  attach<Given extends T>(object: Given): Given;
  /** For the compiler only. */
  readonly '~interface'?: (implementation: T) => void;
}

/** A contract that every `T` can be held to. */
export interface ContractFor<T> {
  readonly name: string;
  readonly attach: unknown;
  readonly '~interface'?: (implementation: T) => void;
}

type AnyFunction = (...args: never) => unknown;
type AnyClass = abstract new (...args: never) => unknown;

/** What `fulfills(…)` returns: a class decorator, which can also be called with a class. */
export interface InterfaceDecorator<T> {
  <Given extends abstract new (...args: never) => T>(target: Given, context?: { readonly kind: 'class' }): Given;
  // A private or protected constructor has no construct signature. The `prototype` of a function would fit any type.
  <Given extends { readonly prototype: T }>(
    target: Given & (Given extends AnyClass | AnyFunction ? never : unknown),
    context?: { readonly kind: 'class' },
  ): Given;
}
