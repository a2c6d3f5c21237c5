import { contract, ContractUsageError, invariant, withContract } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { messageOf, rejectionOf } from './outcome';

const tidy = Symbol('tidy');
const yes = () => true;

class Lamp {
  @contract({ ensures: yes })
  on() {}
  off() {}
  [tidy]() {}
}

const check = (options: object) => checkContracts(Lamp, { seed: 1, runs: 2, maxCalls: 20, ...options });

const time = 'timeoutMs must be a number of milliseconds from 1 to 2147483647';
const names = 'only must be an array of at least one member name';
const twin = 'model must be a function that builds the twin, such as () => new Twin()';

test.each<[object, string]>([
  [
    { run: 1 },
    "there is no option 'run'. The options are args, auth, concurrency, create, maxCalls, model, only, runs, seed, skip, timeoutMs.",
  ],
  [{ concurrency: 2, maxCalls: 1 }, 'calls cannot overlap while maxCalls is 1. Raise it.'],
  [{ timeoutMs: '5' }, `${time}, but is '5'.`],
  [{ timeoutMs: 2 ** 31 }, `${time}, but is 2147483648.`],
  [{ only: 'on' }, `${names}, but is 'on'.`],
  [{ only: [] }, `${names}, but is [].`],
  [{ only: ['on', 1] }, `${names}, but is [Array].`],
  [{ only: ['of'] }, "only names 'of', which is no method or setter of the class. Its checked members are on."],
  [{ only: ['on'], skip: ['on'] }, 'skip leaves nothing of only to call.'],
  [{ only: ['off'] }, 'only leaves no contracts to check.'],
  [{ model: {} }, `${twin}, but is {}.`],
  [{ model: class Twin {} }, `${twin}, but is [class Twin].`],
  [{ model: () => ({ on: 1 }) }, 'the model has none of the methods that are to be called.'],
  [{ model: () => ({ on() {} }), only: ['on', 'off'] }, "only names 'off', which the model does not have."],
])('%p is explained', async (options, problem) => {
  const error = await rejectionOf(check(options));
  expect(error).toBeInstanceOf(ContractUsageError);
  expect(error.message).toBe(`checkContracts(Lamp): ${problem}`);
});

test.each<object>([
  { timeoutMs: 1 },
  { timeoutMs: 2 ** 31 - 1 },
  { only: ['on', tidy] },
  {
    model: () =>
      new (class {
        on() {}
      })(),
  },
])('%p is accepted', async (options) => {
  await expect(check(options)).resolves.toBeUndefined();
});

test('a function has fewer options than a class', async () => {
  const run = withContract(() => {}, { name: 'run', ensures: yes });
  expect(await messageOf(checkContracts(run, { only: [] } as never))).toBe(
    "checkContracts(run): there is no option 'only'. The options are args, auth, concurrency, runs, seed, timeoutMs.",
  );
});

test('a parameter without a name is known by its place, and only its source is asked for', async () => {
  const move = withContract((_speed: number, { x }: { x: number }) => x, { name: 'move', ensures: yes });
  expect(await messageOf(checkContracts(move, { args: [z.int(), 5 as never] }))).toBe(
    'checkContracts(move): cannot make parameter 2 of move: 5 is not a source of values. Pass { args: […, source] }, ' +
      'where source is a schema, a fast-check arbitrary, or a function that makes the value.',
  );
});

test('a schema that refuses all values is the only one whose source is asked for', async () => {
  const add = withContract((a: number, b: number) => a + b, { name: 'add', ensures: yes });
  const nothing = {
    '~standard': { ...z.boolean()['~standard'], vendor: 'acme', validate: () => ({ issues: [{ message: 'no' }] }) },
  };
  expect(await messageOf(checkContracts(add, { seed: 1, args: [z.int(), nothing as never] }))).toBe(
    'checkContracts(add): cannot make parameter b of add: its schema refused 2000 generated values in a row. ' +
      'Pass { args: […, source] }, where source is a schema, a fast-check arbitrary, or a function that makes the value.',
  );
});

test('an error from reading a schema is passed on', async () => {
  const error = new Error('not ready');
  const late = z.lazy((): z.ZodNumber => {
    throw error;
  });
  const run = withContract((a: number) => a, { name: 'run', ensures: yes });
  expect(await rejectionOf(checkContracts(run, { args: [late] }))).toBe(error);
});

describe('a list of sources that ends early', () => {
  const notesOf = async (check: Promise<void>) => (await messageOf(check)).match(/.* was called without .*/g);
  const advice = 'Add a source for each parameter that is not optional.';

  test('is pointed out with the parameters that got nothing', async () => {
    const send = withContract((_to: number, _text: string, { urgent }: { urgent: boolean }) => urgent, {
      name: 'send',
      ensures: yes,
    });
    expect(await notesOf(checkContracts(send, { seed: 1, args: [() => 1] }))).toEqual([
      `send was called without _text, parameter 3. ${advice}`,
    ]);
  });

  test('is pointed out for a constructor, but not for its default parameters', async () => {
    @invariant({ sized: (self) => self.size !== undefined })
    class Box {
      constructor(
        readonly label: unknown,
        readonly size: unknown,
        readonly colour: unknown = 'red',
      ) {}
    }
    class Crate extends Box {}
    for (const Class of [Box, Crate]) {
      expect(await notesOf(checkContracts(Class, { seed: 1, create: [() => 'a'] }))).toEqual([
        `${Class.name}.constructor was called without size. ${advice}`,
      ]);
    }
  });
});

test('without fast-check, a check says how to install it', async () => {
  const cause = new Error("Cannot find module 'fast-check'");
  let isolated!: typeof checkContracts;
  jest.isolateModules(() => {
    isolated = jest.requireActual<{ checkContracts: typeof checkContracts }>('proviso/testing').checkContracts;
  });
  jest.doMock('fast-check', () => {
    throw cause;
  });
  const error = await rejectionOf(isolated(Lamp)).finally(() => jest.dontMock('fast-check'));
  expect([error.name, error.message, error.cause]).toEqual([
    'ContractUsageError',
    'checkContracts needs fast-check 4. Install it: npm install --save-dev fast-check',
    cause,
  ]);
});
