import type { ContractError } from '../errors/contract-error';
import type { Schema } from './schema';

/** What a condition answers: `true` passes, and `false` or a `ContractError` fails. */
export type Verdict = boolean | ContractError;

/** The record that `requires`, `invariants` and `old` get. `input` is `args[0]`. */
export interface Call<Self = unknown, Args extends readonly unknown[] = readonly unknown[]> {
  readonly self: Self;
  readonly args: Readonly<Args>;
  readonly input: Args extends readonly [] ? undefined : Args[0];
}

/** The record that `ensures` gets. */
export interface CompletedCall<
  Self = unknown,
  Args extends readonly unknown[] = readonly unknown[],
  Result = unknown,
  Old = unknown,
> extends Call<Self, Args> {
  readonly result: Result;
  readonly old: Old;
}

/** The record that `rescue` gets. */
export interface FailedCall<
  Self = unknown,
  Args extends readonly unknown[] = readonly unknown[],
  Result = unknown,
  Old = unknown,
> extends CompletedCall<Self, Args, Result | undefined, Old> {
  /** What the body threw, or the violation of a check after it. */
  readonly error: unknown;
  /** How often the body has run, from 1. */
  readonly attempt: number;
  /** Under `rollback`: whether the attempt was undone. If it was not, a retry is refused. */
  readonly rolledBack?: boolean | undefined;
}

/**
 * A condition that runs in every mode, and that no subclass can weaken.
 * It fits the contracts whose call record is a `Needs`.
 */
export interface Guard<Needs = unknown, Effect = undefined> {
  /** For the compiler only. */
  readonly '~guard': { readonly needs: (call: Needs) => void; readonly effect: Effect };
}

/** How a call ended. `'refused'` means that the caller was to blame. */
export type Outcome = 'success' | 'refused' | 'error';

/** One call, as the guards of its contract see it. They all get the same object. */
export interface GuardContext {
  readonly contractName: string;
  readonly layer: string | undefined;
  /** Whether the call awaits a promise that a guard returns. */
  readonly async: boolean;
  /** The call record as it stands now, with the arguments that earlier guards have parsed. */
  readonly call: Call;
  /** Gives later conditions and the body other arguments. */
  replaceArgs(args: readonly unknown[]): void;
  /** Gives later conditions and the caller another result. */
  replaceResult(result: unknown): void;
  /** The value that this call keeps under `key`, made on first use. */
  state<T>(key: unknown, create: () => T): T;
  /** A bounded, JSON-safe copy of the arguments, with secrets masked by field name and by parameter name. */
  maskedArgs(): unknown[];
}

/** How a call ended, and with what. */
export interface CallEnd {
  /** A signal is a `'success'` once the body has started, and `'refused'` before. */
  readonly outcome: Outcome;
  /** What the caller is about to catch, if anything. */
  readonly error: unknown;
}

/** What `defineGuard` makes a guard from. */
export interface GuardDefinition<Needs = Call> {
  /** The name of the function that makes the guard, such as `'auth'`. */
  readonly name: string;
  /** How reports show the guard, such as `"auth('admin')"`. */
  readonly source?: string;
  /** The one clause that the guard may stand in. Anywhere else it is a usage error. */
  readonly clause?: 'requires' | 'ensures';
  /** Facts for `getContracts` to pass on. */
  readonly details?: Readonly<Record<string, unknown>>;
  readonly schemas?: readonly Schema[];
  /** `false` if `super.method()` is never a new call to this guard, even with other arguments. */
  readonly repeatsOnSuper?: boolean;
  /** Gives the verdict. A guard without one always passes. */
  readonly check?: (call: Needs, context: GuardContext) => Verdict | PromiseLike<Verdict>;
  /** Encloses the body (each step, for a generator). It must call `body` once and return what that returns. */
  readonly around?: (body: () => unknown, context: GuardContext) => unknown;
  /** Told that the body has returned (or its promise resolved, or its generator finished), before any later check. */
  readonly returned?: (context: GuardContext) => void;
  /**
   * Told once how the call ended, even if it ended before this guard's turn. An async call waits for a returned
   * promise. An error from here goes to `console.error` and does not change the outcome.
   */
  readonly ended?: (end: CallEnd, context: GuardContext) => void | PromiseLike<void>;
}
