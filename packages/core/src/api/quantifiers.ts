import { abandon } from '#values/promises';
import { kindOf } from '#values/text';
import { misuse, type StackTop } from '../base/errors/stack';
import { dropCulprit, noteCulprit } from '../model/assertion-scope';

type Test<Item> = (item: Item, index: number) => boolean;

// A minifier renames the functions.
const nameOf = (top: StackTop): string => (top === forAll ? 'forAll' : 'exists');

function expectUsage(items: unknown, test: unknown, top: StackTop): void {
  if (typeof (items as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator] !== 'function') {
    throw misuse(`${nameOf(top)} takes an iterable, but got ${kindOf(items)}.`, top);
  }
  if (typeof test !== 'function') throw misuse(`${nameOf(top)} takes a test, but got ${kindOf(test)}.`, top);
}

/** A promise is truthy, so an async test would pass every item. */
function refuseAnswer(answer: unknown, top: StackTop): never {
  abandon(answer);
  throw misuse(`The test of ${nameOf(top)} must return true or false, but returned ${kindOf(answer)}.`, top);
}

function failAt(answer: unknown, item: unknown, index: number, test: object): false {
  if (answer !== false) refuseAnswer(answer, forAll);
  noteCulprit(item, index, test);
  return false;
}

function pass(): true {
  dropCulprit();
  return true;
}

function forEachOf<Item>(items: Iterable<Item>, test: Test<Item>): boolean {
  expectUsage(items, test, forAll);
  let index = 0;
  for (const item of items) {
    const answer = test(item, index);
    if (answer !== true) return failAt(answer, item, index, test);
    index++;
  }
  return pass();
}

/**
 * Whether every item passes the test. If this makes a condition fail, the message shows the first item that did not,
 * and its position.
 *
 * @example \@invariant({ 'no line is empty': (order) => forAll(order.lines, (line) => line.quantity > 0) })
 */
export function forAll<Item>(items: Iterable<Item>, test: (item: Item, index: number) => boolean): boolean {
  if (!Array.isArray(items) || typeof test !== 'function') return forEachOf(items, test);
  const list = items as Item[];
  const { length } = list;
  let answer: unknown = true;
  let at = -1;
  // V8 writes this loop and the test into the condition. With one item a turn, it takes twice as long as `every`.
  while (at + 4 < length) {
    if ((answer = test(list[++at]!, at)) !== true || (answer = test(list[++at]!, at)) !== true) break;
    if ((answer = test(list[++at]!, at)) !== true || (answer = test(list[++at]!, at)) !== true) break;
  }
  while (answer === true && ++at < length) answer = test(list[at]!, at);
  return answer === true ? pass() : failAt(answer, list[at], at, test);
}

/**
 * Whether at least one item passes the test.
 *
 * @example ({ self, input }) => exists(self.owners, (owner) => owner.id === input)
 */
export function exists<Item>(items: Iterable<Item>, test: (item: Item, index: number) => boolean): boolean {
  expectUsage(items, test, exists);
  let index = 0;
  for (const item of items) {
    const answer = test(item, index++);
    if (answer === true) return pass();
    if (answer !== false) refuseAnswer(answer, exists);
  }
  // No single item is to blame, whatever a `forAll` within the test has noted.
  return !pass();
}
