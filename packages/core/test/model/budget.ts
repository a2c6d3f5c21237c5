function wholeNumber(name: string, otherwise: number) {
  const text = process.env[name];
  if (text === undefined) return otherwise;
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`${name} must be a whole number above 0, but is '${text}'.`);
  return Number(text);
}

/** The parameters of a property. `PROVISO_TEST_CASES` and `PROVISO_TEST_SEED` ask for a longer or another run. */
export const budget = (cases: number) => ({
  numRuns: wholeNumber('PROVISO_TEST_CASES', cases),
  seed: wholeNumber('PROVISO_TEST_SEED', 1),
});

/** A long run must not be cut short by Jest. */
export const timeoutFor = ({ numRuns }: { numRuns: number }) => Math.min(60_000 + 200 * numRuns, 2 ** 31 - 1);
