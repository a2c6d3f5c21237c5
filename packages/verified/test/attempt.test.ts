import { expectTypeOf } from 'expect-type';
import { contract, ContractError, ContractUsageError, ContractViolationError, invariant, withContract } from 'proviso';
import { attempt, refined, type Invalid, type Verified } from 'proviso/verified';
import { z } from 'zod';

@invariant({ 'is not overdrawn': (account) => account.balance >= 0 })
class Account {
  balance = 100;

  @contract({ requires: { 'funds are available': ({ self, input }) => input <= self.balance } })
  withdraw(amount: number): number {
    return (this.balance -= amount);
  }

  @contract({ requires: z.object({ amount: z.number().positive('must be positive') }) })
  async deposit({ amount }: { amount: number }): Promise<number> {
    return (this.balance += amount);
  }

  @contract({ ensures: ({ result }) => result > 0 })
  async brokenPromise(): Promise<number> {
    return 0;
  }

  @contract({ requires: () => true })
  brokenCall(): void {
    this.withdraw(1000);
  }

  brokenInvariant(): void {
    this.balance = -1;
  }
}

describe('success', () => {
  test('a sync call is answered at once', () => {
    expect(attempt(() => new Account().withdraw(30))).toEqual({ valid: true, value: 70 });
  });

  test('an async call is answered by a promise', async () => {
    await expect(attempt(() => new Account().deposit({ amount: 5 }))).resolves.toEqual({ valid: true, value: 105 });
  });

  test('any thenable is awaited', async () => {
    const query: PromiseLike<number> = { then: (...handlers) => Promise.resolve(1).then(...handlers) };
    expect(await attempt(() => query)).toEqual({ valid: true, value: 1 });
  });
});

describe('the caller is to blame', () => {
  test('for a precondition', () => {
    expect(attempt(() => new Account().withdraw(500))).toEqual({
      valid: false,
      input: undefined,
      reason: 'funds are available',
      issues: [{ path: [], message: 'funds are available' }],
      error: expect.any(ContractViolationError),
    });
  });

  test('for one without a label', () => {
    const root = withContract((n: number) => Math.sqrt(n), { requires: ({ input }) => input >= 0 });
    expect(attempt(() => root(-1))).toMatchObject({ reason: 'must satisfy ({ input }) => input >= 0' });
  });

  test('for one with a code of its own', () => {
    const closed = withContract(() => 1, { requires: () => new ContractError('is closed', { code: 'CLOSED' }) });
    expect(attempt(closed)).toMatchObject({ reason: 'is closed', error: { code: 'CLOSED' } });
  });

  test('for input that a schema refuses', async () => {
    expect(await attempt(() => new Account().deposit({ amount: 0 }))).toMatchObject({
      reason: 'amount: must be positive',
      issues: [{ path: ['amount'], message: 'must be positive' }],
    });
  });

  test('for a write from outside', () => {
    expect(attempt(() => (new Account().balance = -1))).toMatchObject({ valid: false, reason: 'is not overdrawn' });
  });

  test('for a refusal that comes before the promise', async () => {
    const Positive = refined('Positive', (n: number) => n > 0);
    const outcome = await attempt(() => new Account().deposit({ amount: Positive(-1) }));
    expect(outcome).toMatchObject({ valid: false, reason: 'must be a valid Positive' });
  });
});

describe('a bug still throws', () => {
  const bug = (type: string) => expect.objectContaining({ type, blame: 'implementation' });

  test('a failed postcondition', async () => {
    await expect(attempt(() => new Account().brokenPromise())).rejects.toEqual(bug('postcondition'));
  });

  test('a broken invariant', () => {
    expect(() => attempt(() => new Account().brokenInvariant())).toThrow(bug('invariant'));
  });

  test('a precondition that the implementation itself fails', () => {
    expect(() => attempt(() => new Account().brokenCall())).toThrow(bug('precondition'));
  });

  test.each([new TypeError('bug'), new ContractUsageError('misuse'), { blame: 'caller' }, undefined])(
    '%p',
    async (thrown) => {
      await expect(attempt(() => Promise.reject(thrown))).rejects.toBe(thrown);
    },
  );
});

test('misuse: the call itself in place of a function', () => {
  // @ts-expect-error a number
  expect(() => attempt(new Account().withdraw(1))).toThrow(
    new ContractUsageError('The argument of attempt must be a function, but is a number.'),
  );
});

test('types', async () => {
  const account = new Account();
  type Outcome<T> = Verified<T, undefined>;
  expectTypeOf(attempt(() => account.withdraw(1))).toEqualTypeOf<Outcome<number>>();
  expectTypeOf(attempt(() => account.balance > 0)).toEqualTypeOf<Outcome<boolean>>();
  expectTypeOf(await attempt(() => JSON.parse('1'))).toEqualTypeOf<Outcome<unknown>>();
  expectTypeOf(await attempt((): number | Promise<string> => 1)).toEqualTypeOf<Outcome<number | string>>();

  const pending = attempt(() => account.deposit({ amount: 1 }));
  expectTypeOf(pending).toEqualTypeOf<Promise<Outcome<number>> | Invalid<undefined>>();
  // @ts-expect-error it must be awaited
  void pending.valid;
  expectTypeOf(await pending).toEqualTypeOf<Outcome<number>>();
});
