import {
  checkInvariants,
  configure,
  contract,
  ContractViolationError,
  ensure,
  guard,
  invariant,
  mutate,
  onViolation,
  precondition,
  returns,
  withContract,
} from 'proviso';
import { z } from 'zod';
import { afterTest, caught, misuseOf, observed, rejectionOf, tick, violationOf } from '../contract/caught';

function listen(): ContractViolationError[] {
  const heard: ContractViolationError[] = [];
  afterTest(onViolation((violation) => heard.push(violation)));
  return heard;
}

const half = withContract((n: number) => n / 2, { name: 'half', requires: { even: ({ input }) => input % 2 === 0 } });
const around = <Result>(body: () => Result) => withContract(body, { name: 'around', requires: () => true });

@invariant({ covered: (account) => account.balance >= 0 })
class Account {
  balance: number;
  debts: number[] = [];
  constructor(balance = 0) {
    this.balance = balance;
  }
  spend() {
    this.balance--;
  }
}

describe('a thrown violation is heard once', () => {
  const failures: [string, () => unknown][] = [
    ['a precondition', () => half(1)],
    ['a postcondition', withContract(() => 1, { ensures: () => false })],
    ['a guard', withContract(() => 1, { requires: guard(() => false) })],
    ['a schema', () => withContract((n: number) => n, { requires: z.number().min(1) })(0)],
    ['the schema of a result', withContract(() => 0, { ensures: returns(z.number().min(1)) })],
    ['an undeclared error', withContract(() => JSON.parse('{') as unknown, { throws: RangeError })],
    ['an inline precondition', () => precondition(false, 'never')],
    ['an inline postcondition', () => ensure(false, 'never')],
    ['a constructor', () => new Account(-1)],
    ['a method', () => new Account().spend()],
    ['a write', () => (new Account().balance = -1)],
    ['mutate', () => mutate(new Account(), (account) => void (account.balance = -1))],
    [
      'a step of a generator',
      () => [
        ...withContract(
          function* () {
            yield 1;
          },
          { ensures: () => false },
        )(),
      ],
    ],
  ];

  test.each(failures)('from %s', (_, fail) => {
    const heard = listen();
    const violation = violationOf(fail);
    expect(heard).toHaveLength(1);
    expect(heard[0]).toBe(violation);
  });

  test.each(failures)('from %s that escapes two more calls', (_, fail) => {
    const heard = listen();
    const violation = violationOf(around(around(fail)));
    expect(heard).toEqual([violation]);
  });

  test('from checkInvariants', () => {
    const account = new Account();
    caught(() => account.spend());
    const heard = listen();
    const violation = violationOf(() => checkInvariants(account));
    expect(heard).toEqual([violation]);
  });

  test('from async calls', async () => {
    const heard = listen();
    const inner = withContract(async () => tick(), { ensures: () => false });
    const violation = await rejectionOf(around(async () => inner())());
    expect(heard).toEqual([violation]);
  });

  test('after many passing calls, of which nothing is heard', () => {
    for (let n = 0; n < 2000; n++) half(2);
    const heard = listen();
    for (let n = 0; n < 2000; n++) half(2);
    const violation = violationOf(() => half(1));
    expect(heard).toEqual([violation]);
  });

  test('with the blame that it had when its own call ended', () => {
    const blames: string[] = [];
    afterTest(onViolation(({ blame }) => blames.push(blame)));
    expect(violationOf(around(() => half(1))).blame).toBe('implementation');
    expect(blames).toEqual(['caller']);
  });
});

describe('a violation that the caller never sees', () => {
  test('is heard if it is reported, instead of a warning and beside an observer', () => {
    configure({ mode: 'report' });
    const heard = listen();
    expect(half(1)).toBe(0.5);
    new Account().balance = -1;
    const events = observed();
    half(3);
    expect(heard.map(({ label }) => label)).toEqual(['even', 'covered', 'even']);
    expect(events[0]!.reported).toEqual([heard[2]]);
  });

  test('is heard for each attempt that a rescue retries', () => {
    const heard = listen();
    let runs = 0;
    const third = withContract(() => ++runs, { ensures: ({ result }) => result === 3, rescue: () => 'retry' });
    expect(third()).toBe(3);
    expect(heard.map(({ type }) => type)).toEqual(['postcondition', 'postcondition']);
  });

  test('is heard if the body around it catches it', () => {
    const heard = listen();
    const violation = around(() => caught(() => half(1)))();
    expect(heard).toEqual([violation]);
  });
});

describe('nothing is heard', () => {
  test("of an ordinary error, or in 'off' mode", () => {
    const heard = listen();
    expect(around(() => JSON.parse('{') as unknown)).toThrow(SyntaxError);
    configure({ mode: 'off' });
    half(1);
    expect(heard).toEqual([]);
  });

  test('of a precondition for which an override has an alternative', () => {
    class Strict {
      @contract({ requires: ({ input }) => input > 0 })
      take(_n: number) {}
    }
    class Lenient extends Strict {
      @contract({ requires: ({ input }) => input < 0 })
      override take(_n: number) {}
    }
    const heard = listen();
    new Lenient().take(1);
    new Lenient().take(-1);
    expect(heard).toEqual([]);
  });
});

describe('a listener', () => {
  test('is removed by its own undo only', () => {
    const listener = jest.fn();
    const stop = onViolation(listener);
    afterTest(onViolation(listener));
    stop();
    stop();
    caught(() => half(1));
    expect(listener).toHaveBeenCalledTimes(1);
  });

  test('that throws or rejects affects neither the call nor the other listeners', async () => {
    const error = jest.spyOn(console, 'error').mockImplementation();
    const down = new Error('down');
    afterTest(
      onViolation(() => {
        throw down;
      }),
    );
    afterTest(onViolation(() => Promise.reject(down)));
    const heard = listen();
    const violation = violationOf(() => half(1));
    await tick();
    expect(heard).toEqual([violation]);
    expect(error.mock.calls).toEqual(Array(2).fill(['Proviso: a listener of onViolation failed.', down]));
  });

  test('that breaks a contract itself does not hear of that', () => {
    const listener = jest.fn(() => caught(() => half(3)));
    afterTest(onViolation(listener));
    caught(() => half(1));
    expect(listener).toHaveBeenCalledTimes(1);
  });

  test('that breaks a contract after an await does not feed itself', async () => {
    let runs = 0;
    afterTest(
      onViolation(async () => {
        if (++runs > 50) return;
        await Promise.resolve();
        caught(() => half(3));
      }),
    );
    caught(() => half(1));
    await tick();
    expect(runs).toBe(1);
  });

  test('must be a function', () => {
    expect(misuseOf(() => onViolation('log' as never))).toBe('onViolation takes a function.');
  });
});
