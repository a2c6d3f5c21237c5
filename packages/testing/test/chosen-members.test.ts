import fc from 'fast-check';
import { contract, invariant } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { rejectionOf } from './outcome';

const yes = () => true;
const quick = { seed: 1, runs: 4, maxCalls: 20 };
let calls: string[];

beforeEach(() => {
  calls = [];
});

class Lamp {
  @contract({ ensures: yes })
  on() {
    calls.push('on');
  }
  @contract({ ensures: yes })
  dim() {
    calls.push('dim');
  }
  @contract({ ensures: yes })
  get lit() {
    calls.push('lit');
    return true;
  }
  off() {
    calls.push('off');
  }
}

async function callsUnder(options: object) {
  calls = [];
  await checkContracts(Lamp, { ...quick, ...options });
  return calls;
}
const membersUnder = async (options: object) => [...new Set(await callsUnder(options))].sort();

describe('the members that are called', () => {
  class Switch {
    off() {}
  }
  class Twin extends Switch {
    lit = true;
    on() {}
    spare() {}
  }

  test('are those that only names, with or without a contract', async () => {
    expect(await membersUnder({ only: ['on', 'off'] })).toEqual(['off', 'on']);
  });

  test('are those that the model has or inherits', async () => {
    expect(await membersUnder({ model: () => new Twin() })).toEqual(['lit', 'off', 'on']);
  });

  test('are those that only names, if the model has more', async () => {
    expect(await membersUnder({ model: () => new Twin(), only: ['on'] })).toEqual(['on']);
  });

  test.each<object>([{ only: ['on', 'dim', 'lit'] }, { model: () => ({ on() {}, dim() {}, lit: true }) }])(
    'are not called more often for being named again in %p',
    async (options) => {
      expect(await callsUnder(options)).toEqual(await callsUnder({}));
    },
  );

  test('may be static ones beside those of an object', async () => {
    class Clock {
      @contract({ ensures: yes })
      static zone() {
        calls.push('zone');
      }
      @contract({ ensures: yes })
      tick() {
        calls.push('tick');
      }
    }
    await checkContracts(Clock, quick);
    expect(new Set(calls)).toEqual(new Set(['zone', 'tick']));
  });
});

describe('the first model', () => {
  function tank(accepts: (size: number) => boolean, build = () => {}) {
    @invariant({ sound: yes })
    @contract({ requires: ({ input }) => (calls.push('asked'), accepts(input as number)) })
    class Tank {
      constructor(readonly size: number) {
        build();
      }
      read() {
        return this.size;
      }
    }
    return Tank;
  }
  const create = [fc.integer({ min: 0, max: 3 })] as const;
  const model = (size: number) => (calls.push(`model ${size}`), { read: () => size });

  test('gets only arguments that the constructor accepts', async () => {
    await checkContracts(
      tank((size) => size === 2),
      { ...quick, runs: 10, maxCalls: 2, create, model },
    );
    expect(new Set(calls)).toEqual(new Set(['asked', 'model 2']));
  });

  test('is built once, before the models of the sequences', async () => {
    await checkContracts(tank(yes), { ...quick, runs: 1, create: [() => 2], model });
    expect(calls).toEqual(['asked', 'model 2', 'asked', 'model 2']);
  });

  test('gets arguments that depend on the seed', async () => {
    const firstUnder = async (seed: number) => {
      calls = [];
      await checkContracts(tank(yes), { ...quick, seed, runs: 1, create: [fc.noBias(fc.nat())], model });
      return calls[1];
    };
    expect(await firstUnder(1)).not.toBe(await firstUnder(2));
  });

  test('is given up after five times runs, as the check is', async () => {
    const error = await rejectionOf(
      checkContracts(
        tank(() => false),
        { ...quick, runs: 2, create, model },
      ),
    );
    expect([error.code, calls]).toEqual(['CHECK_INCOMPLETE', Array(20).fill('asked')]);
  });

  test('is given up if no arguments can be made', async () => {
    const never = z.int().refine(async () => false);
    const error = await rejectionOf(checkContracts(tank(yes), { ...quick, runs: 1, create: [never], model }));
    expect([error.code, calls]).toEqual(['CHECK_INCOMPLETE', []]);
  });

  test.each([
    ['throws', () => Promise.reject(new Error('broken'))],
    ['hangs', () => new Promise<never>(() => {})],
  ])('is tried only once if building the object %s', async (_, build) => {
    const buildsUnder = async (options: object) => {
      const create = jest.fn(build);
      const error = await rejectionOf(
        checkContracts(Lamp, { ...quick, maxCalls: 1, timeoutMs: 2, create, ...options }),
      );
      expect(error.code).toBe('CHECK_FAILED');
      return create.mock.calls.length;
    };
    expect(await buildsUnder({ model: () => ({ on() {} }) })).toBe((await buildsUnder({})) + 1);
  });
});

test.each([
  [1, 1],
  [2, 3],
])('with concurrency %i, a failure is tried again %i times before it counts as chance', async (concurrency, tries) => {
  const create = () => {
    if (calls.push('built') === 1) throw new Error('cold start');
    return new Lamp();
  };
  const { message } = await rejectionOf(checkContracts(Lamp, { ...quick, concurrency, create }));
  expect(message).toContain('The sequence did not fail a second time');
  expect(calls.filter((call) => call === 'built')).toHaveLength(1 + tries);
});
