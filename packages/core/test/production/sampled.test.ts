import { expectTypeOf } from 'expect-type';
import { checkInvariants, contract, getContracts, guard, invariant, sampled, withContract } from 'proviso';
import { z } from 'zod';
import { misuseOf, rejectionOf, violationOf } from '../contract/caught';

const draw = (value: number) => jest.spyOn(Math, 'random').mockReturnValue(value);

@invariant({ balanced: sampled(0.25, (ledger) => ledger.total === 0) })
class Ledger {
  total = 0;
  post(amount: number) {
    this.total += amount;
  }
}

test('runs on its share of the occasions, however many there are', () => {
  let [draws, runs] = [0, 0];
  jest.spyOn(Math, 'random').mockImplementation(() => (draws++ % 100) / 100);
  const job = withContract(() => {}, { requires: sampled(0.25, () => ++runs > 0) });
  for (let n = 0; n < 2000; n++) job();
  expect(runs).toBe(500);
});

test('a share of 0 never runs, and one of 1 always does', () => {
  draw(0);
  expect(withContract(() => 1, { requires: sampled(0, () => false) })()).toBe(1);
  draw(1 - Number.EPSILON);
  expect(violationOf(withContract(() => 1, { requires: sampled(1, () => false) })).source).toBe('() => false');
});

test('an async predicate is awaited, and may be skipped', async () => {
  const job = withContract(async () => 1, { ensures: sampled(0.5, async () => false) });
  draw(0.9);
  expect(await job()).toBe(1);
  draw(0.1);
  expect((await rejectionOf(job())).type).toBe('postcondition');
});

test('an invariant says that an earlier call may be the cause', () => {
  const ledger = new Ledger();
  draw(0.9);
  ledger.post(1);
  draw(0.1);
  expect(violationOf(() => ledger.post(0)).message).toContain(
    'The rule is sampled, so an earlier, unchecked call may be the cause.',
  );
});

test('checkInvariants always runs it, and sampling goes on afterwards', () => {
  draw(0.9);
  const ledger = new Ledger();
  ledger.post(1);
  expect(violationOf(() => checkInvariants(ledger)).label).toBe('balanced');
  expect(() => ledger.post(1)).not.toThrow();
});

test('a skipped rule does not make a broken object forget what broke it', () => {
  const ledger = new Ledger();
  const random = draw(0.1);
  violationOf(() => ledger.post(1));
  const { message, blame } = violationOf(() => checkInvariants(ledger));
  random.mockReturnValue(0.9);
  ledger.post(0);
  expect(violationOf(() => checkInvariants(ledger))).toMatchObject({ message, blame });
});

test('getContracts gives the share and the predicate as written', () => {
  expect(getContracts(Ledger).invariants).toMatchObject([{ sampled: 0.25, source: '(ledger) => ledger.total === 0' }]);
});

test('it is typed like a plain predicate in every clause', () => {
  @invariant(sampled(1, (stack) => expectTypeOf(stack.size).toEqualTypeOf<number>() !== undefined))
  class Stack {
    size = 0;
    @contract({
      requires: [sampled(1, ({ input }) => expectTypeOf(input).toEqualTypeOf<string>() !== undefined)],
      invariants: sampled(1, ({ self }) => expectTypeOf(self.size).toEqualTypeOf<number>() !== undefined),
      old: ({ self }) => self.size,
      ensures: {
        grows: sampled(1, ({ result, old }) => {
          expectTypeOf(result).toEqualTypeOf<number>();
          // The compiler knows the type of `old` only once it has seen a plain predicate.
          return result === (old as number) + 1;
        }),
        annotated: sampled(1, ({ old }: { old: number }) => old >= 0),
        plain: ({ old }) => old >= 0,
        after: sampled(1, ({ old }) => expectTypeOf(old).toEqualTypeOf<number>() !== undefined),
      },
    })
    push(_item: string): number {
      return ++this.size;
    }
  }
  expect(new Stack().push('a')).toBe(1);
  // @ts-expect-error A number has no such member.
  withContract((n: number) => n, { requires: sampled(1, ({ input }) => input.length > 0) });
  // @ts-expect-error A predicate gives a verdict.
  withContract((n: number) => n, { requires: sampled(1, ({ input }) => input) });
});

describe('misuse', () => {
  test.each([-0.1, 1.1, NaN, 50])('a share of %d', (share) => {
    expect(misuseOf(() => sampled(share, () => true))).toBe(`sampled takes a share from 0 to 1, but got ${share}.`);
  });

  test.each([
    ['a guard', guard(() => true)],
    ['a schema', z.number()],
  ])('%s within it', (_, condition) => {
    expect(misuseOf(() => sampled(0.5, condition as never))).toBe(
      'sampled takes a predicate, but got a guard or a schema, which must run on every call.',
    );
  });

  test('a guard around it', () => {
    expect(misuseOf(() => guard(sampled(0.5, () => true)))).toBe(
      'A guard must run on every call, so it cannot be sampled.',
    );
  });
});
