import type { AssertionScope } from '../base/settings';

/** A call, as far as a report may show it. */
export interface Invocation {
  readonly program: {
    readonly plan: {
      readonly name: string;
      readonly member: { readonly kind: string; readonly original: object };
      readonly olds: readonly { readonly source: string }[];
    };
  };
  readonly self: unknown;
  readonly args: readonly unknown[];
  readonly result: unknown;
  readonly olds: readonly unknown[] | undefined;
  readonly scope?: AssertionScope | undefined;
}

/** Where the values in a message come from. Nothing is read from it while values are hidden. */
export interface Evidence {
  readonly call?: Invocation | undefined;
  /** The condition of that call which failed, and its clause. */
  readonly condition?: { readonly source: string; readonly oldIndex: number };
  readonly clause?: string;
  /** The object whose invariant failed, and the source of that rule. */
  readonly object?: object;
  readonly rule?: string;
  /** A field to show even if the rule does not name it. */
  readonly field?: string | symbol | undefined;
  /** A value that was refused outside any call. */
  readonly value?: unknown;
}
