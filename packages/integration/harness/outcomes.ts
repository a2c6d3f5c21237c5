/** Compares the two halves of the ledger scenario's report. `deviations` pins what a toolchain gets wrong. */
export function expectOutcomes(report: string, deviations: Record<string, unknown> = {}): void {
  const { outcomes, expected } = JSON.parse(report);
  expect(expected).toHaveProperty(['a good call']);
  expect(outcomes).toEqual({ ...expected, ...deviations });
}

export const keptInstanceIsUnwatched = { 'a write to a new Self() that was not returned': -1 };

/** For a compiler that binds a class's name, inside the class, to the class as written and not to its replacement. */
export const innerNameIsUndecorated = {
  ...keptInstanceIsUnwatched,
  'new Self() against a constructor contract': 'usage error',
};

/** For a compiler that puts static #private fields on one of those two classes and reads them from the other. */
export const staticPrivateIsLost = { 'a static #private field': expect.stringMatching(/^threw TypeError: .*private/) };
