/** Where no code can be generated, this keeps the fast path out of the bundle. */
export function specializerFor(): undefined {
  return undefined;
}
