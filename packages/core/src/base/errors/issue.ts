/** One complaint of a schema, in the same plain shape for every vendor. */
export interface Issue {
  readonly path: readonly (string | number)[];
  readonly message: string;
}
