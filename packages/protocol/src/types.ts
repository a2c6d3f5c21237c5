/** For each state, the steps that it allows and the state that each leads to. */
export type States = { readonly [state: string]: { readonly [step: string]: string } };

/** The same table, if every step leads to one of its states and has a name that a step may have. */
export type Closed<S> = {
  readonly [State in keyof S]: {
    readonly [Step in keyof S[State]]: Step extends 'tap' | 'then' | 'constructor' | symbol ? never : keyof S & string;
  };
};

type StepOf<S> = { [State in keyof S]: keyof S[State] }[keyof S];

/** An object that has a method for every step. Of a table built at run time, the compiler knows no steps. */
export type Follower<S> =
  string extends StepOf<S> ? object : { readonly [Step in StepOf<S>]: (...args: never) => unknown };

type After<S, T, State extends keyof S, Result> = 0 extends 1 & Result
  ? Handle<S, T, State, unknown>
  : [Extract<Result, PromiseLike<unknown>>] extends [never]
    ? Handle<S, T, State, Result>
    : [Result] extends [PromiseLike<unknown>]
      ? Promise<Handle<S, T, State, Awaited<Result>>>
      : Handle<S, T, State, Awaited<Result>> | Promise<Handle<S, T, State, Awaited<Result>>>;

type Signature<S, T, Next, Args extends unknown[], Result> = (...args: Args) => After<S, T, Next & keyof S, Result>;

// The compiler can only match a fixed number of overloads. With fewer it repeats one, and the repeats collapse.
type Step<S, T, Next, Method> = Method extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
}
  ? Signature<S, T, Next, A1, R1> &
      Signature<S, T, Next, A2, R2> &
      Signature<S, T, Next, A3, R3> &
      Signature<S, T, Next, A4, R4>
  : never;

// Mapping over keys of `T` keeps each method's documentation and definition within the editor's reach.
type Steps<S, T, Row, Name extends keyof T> = {
  readonly [Key in Name]: Step<S, T, Row[Key & keyof Row], T[Key]>;
};

/**
 * An object in a known state. It offers the steps allowed next, and each gives the next handle.
 *
 * @example
 * function launch(motor: Handle<typeof motorSteps.states, Motor, 'ready'>) {
 *   return motor.start();
 * }
 */
export type Handle<S, T, State extends keyof S, Result = unknown> = Steps<S, T, S[State], keyof S[State] & keyof T> & {
  /** Calls `fn` with the result of the last step, and gives this handle back. */
  readonly tap: (fn: (result: Result) => void) => Handle<S, T, State, Result>;
};

/** The order in which an object's methods may be called. */
export interface Protocol<S, Initial> {
  readonly initial: Initial;
  readonly states: S;
  /** Gives the handle of an object that is in the initial state. In any other state it is a violation. */
  begin<T extends Follower<S>>(object: T): Handle<S, T, Initial & keyof S, undefined>;
  /** Gives the handle of an object that is in `state`. In any other it is a violation: `restore` sets a state. */
  begin<T extends Follower<S>, State extends keyof S>(object: T, state: State): Handle<S, T, State, undefined>;
  /**
   * Puts an object that was built from stored data in its stored state, and returns it. No step runs. It works once,
   * and only before the object's first step.
   *
   * @example
   * const order = orderSteps.restore(new Order(row.id), row.status);
   */
  restore<T extends Follower<S>>(object: T, state: keyof S & string): T;
  /** The object's current state. This is the value to store. */
  stateOf(object: Follower<S>): keyof S & string;
  /** The state diagram, as Mermaid source. */
  toMermaid(): string;
}
