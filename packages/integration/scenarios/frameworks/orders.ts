import { describe } from 'node:test';

type Place = <Decorator>(decorator: Decorator) => Decorator;

const keep: Place = (decorator) => decorator;
const omit: Place = () => (() => undefined) as never;

/**
 * Runs a suite twice. Write the framework's decorator on both sides of ours, as `@above(theirs)` and
 * `@below(theirs)`: one of the two is in force each time.
 */
export function inBothOrders(name: string, suite: (above: Place, below: Place) => void): void {
  describe(`${name}, its decorators above ours`, () => suite(keep, omit));
  describe(`${name}, its decorators below ours`, () => suite(omit, keep));
}
