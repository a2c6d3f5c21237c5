export interface VendorIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type VendorResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly VendorIssue[] };

/** Any [Standard Schema](https://standardschema.dev): Zod 3.24 and later, Valibot, ArkType and others. */
export interface Schema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => VendorResult<Output> | Promise<VendorResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export type OutputOf<S extends Schema> = NonNullable<S['~standard']['types']>['output'];

/** What a schema may describe and still be about a `T`: some of its fields, or wider primitives. */
type Resembling<T> = unknown extends T
  ? unknown
  : T extends string
    ? string
    : T extends number
      ? number
      : T extends boolean
        ? boolean
        : T extends bigint
          ? bigint
          : T extends readonly (infer Element)[]
            ? readonly Resembling<Element>[]
            : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Date
              ? object
              : T extends object
                ? object & { readonly [Key in keyof T]?: Resembling<T[Key]> | null }
                : T;

/** A schema that only checks a `T`, so either of its sides may be the one that resembles it. */
export type SchemaAbout<T> =
  | Schema<unknown, T>
  | Schema<unknown, Resembling<T> | null | undefined>
  | Schema<Resembling<T> | null | undefined, unknown>;
