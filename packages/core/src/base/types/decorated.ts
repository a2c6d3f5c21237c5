// The compiler infers the argument list that it will call a decorator with. These types read that list.

/**
 * What a function returns when it produces a `Result`. Inferring from this union keeps a type parameter of the
 * class as it is, where `Awaited<T>` would never resolve.
 */
export type Producing<Result> =
  | PromiseLike<Result>
  | Generator<Result, unknown, never>
  | AsyncGenerator<Result, unknown, never>
  | IterableIterator<Result, unknown, never>
  | AsyncIterableIterator<Result, unknown, never>
  | Result;

export interface MemberSignature<Self, Args extends readonly unknown[], Result> {
  readonly before: Self;
  readonly self: Self;
  readonly args: Args;
  readonly result: Result;
}

interface ConstructorSignature<Self, Args extends readonly unknown[]> {
  readonly before: undefined;
  readonly self: Self;
  readonly args: Args;
  readonly result: Self;
}

// A private or protected constructor has no construct signature that the compiler would show us.
type ClassSignature<Class> = Class extends abstract new (...args: infer Args) => infer Self
  ? ConstructorSignature<Self, Args>
  : Class extends { readonly prototype: infer Self }
    ? ConstructorSignature<Self, unknown[]>
    : never;

type CallSignature<Self, Value, Otherwise> = [Value] extends [(...args: infer Args) => Producing<infer Result>]
  ? MemberSignature<Self, Args, Result>
  : [Value] extends [(...args: infer Args) => infer Result]
    ? MemberSignature<Self, Args, Result>
    : Otherwise;

type StandardSignature<Value, Context> = Context extends { readonly kind: 'class' }
  ? ClassSignature<Value>
  : Context extends { readonly access: { has(object: infer Self): boolean } }
    ? CallSignature<Self, Value, never>
    : never;

// A legacy decorator can tell a method from an accessor only by its type. `Args` stays a readonly array unless the
// member is a function, and asking that resolves even when its type is a type parameter of the class.
type LegacySignature<Self, Value, Target> = Target extends readonly [
  unknown,
  unknown,
  { readonly value?: ((...args: infer Args extends readonly unknown[]) => unknown) | infer _Other },
]
  ? readonly unknown[] extends Args
    ? MemberSignature<Self, [Value], Value>
    : CallSignature<Self, Value, MemberSignature<Self, [Value], Value>>
  : never;

export type SignatureOf<Target> = Target extends readonly [infer Self, unknown, { readonly value?: infer Value }]
  ? LegacySignature<Self, Value, Target>
  : Target extends readonly [infer Value, infer Context extends object]
    ? StandardSignature<Value, Context>
    : Target extends readonly [infer Class]
      ? ClassSignature<Class>
      : MemberSignature<unknown, unknown[], unknown>;

// One signature for both decorator modes. The second tuple spares legacy decorators a check of their arity.
type AnyDecorator<Target extends unknown[]> = (
  ...target: Target | [never, never, never, never]
) => Target extends readonly [undefined, unknown] | readonly [unknown, PropertyKey]
  ? 'A field cannot carry a contract'
  : void;

/** Takes a class that fits `Fit`, and gives the class to use in its place. */
export type ClassWrapper<Fit> = <Given extends Fit & (abstract new (...args: never) => unknown)>(
  target: Given,
) => Given;

/** What `contract(…)` and `invariant(…)` return: a decorator, which can also be called with a class. */
export type ContractDecorator<Target extends unknown[]> = ClassWrapper<Target[0]> & AnyDecorator<Target>;

export type FunctionSignature<Fn> = CallSignature<ThisParameterType<Fn>, Fn, never>;
