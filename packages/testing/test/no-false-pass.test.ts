import { configure, contract, ContractUsageError, invariant, withContract } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { messageOf, rejectionOf } from './outcome';

const seed = 1;

@invariant((self) => self.level >= 0)
class Tank {
  level = 0;
  @contract({ requires: z.int().min(0) })
  fill(litres: number) {
    this.level += litres;
  }
}

describe('too little was tested', () => {
  test('a method that never gets past its preconditions', async () => {
    class Vault {
      @contract({ requires: { 'is unlocked': () => false } })
      open() {}
    }
    const failure = await rejectionOf(checkContracts(Vault, { seed, runs: 10, maxCalls: 1 }));

    expect(failure.code).toBe('CHECK_INCOMPLETE');
    expect(failure.message).toBe(
      'checkContracts(Vault) tested too little to pass:\n\n' +
        'Vault.open got past its preconditions in 0 of 50 calls, and a pass takes at least 1.\n' +
        '  50 refused by: is unlocked\n' +
        'If it needs a state that one call does not reach, raise maxCalls, ' +
        'or pass a create function that builds the object in that state.\n' +
        'If a method without a contract leads to that state, name that method in args.\n' +
        'To leave it untested, list it in skip.\n\n' +
        'Repeat this check with { seed: 1 }.',
    );
  });

  test('a function that seldom does', async () => {
    let calls = 0;
    const rare = withContract(() => 0, { name: 'rare', requires: { 'is lucky': () => ++calls % 125 === 0 } });
    expect((await messageOf(checkContracts(rare, { seed, runs: 80 }))).split('\n')[2]).toBe(
      'rare got past its preconditions in 3 of 400 calls, and a pass takes at least 8.',
    );
  });

  test('a function that does often enough, but in too small a share of its calls', async () => {
    let calls = 0;
    const rare = withContract((n: number) => n, {
      name: 'rare',
      requires: [z.int(), { 'is lucky': () => ++calls % 125 === 0 }],
    });
    expect((await messageOf(checkContracts(rare, { seed, runs: 500 }))).split('\n\n')[1]).toBe(
      'rare got past its preconditions in 20 of 2500 calls, and a pass takes at least 1%.\n' +
        '  2480 refused by: is lucky\nPass args with which it can succeed more often.',
    );
  });

  test('a constructor that never does is the only one blamed', async () => {
    @contract({ requires: { 'is licensed': () => false } })
    class Depot extends Tank {}
    expect((await messageOf(checkContracts(Depot, { seed, runs: 10 }))).split('\n\n').slice(1, -1)).toEqual([
      'Depot.constructor got past its preconditions in 0 of 50 calls, and a pass takes at least 1.\n' +
        '  50 refused by: is licensed\nBefore the check, set up the state that it needs.',
    ]);
  });

  test('a postcondition that is never reached', async () => {
    const load = withContract(
      (): number => {
        throw new RangeError('offline');
      },
      { name: 'load', throws: RangeError, ensures: () => false },
    );
    expect((await messageOf(checkContracts(load, { seed, runs: 10 }))).split('\n\n')[1]).toBe(
      'load threw in all 50 calls that got past its preconditions, so no result was checked.\n' +
        '  RangeError: offline\nBefore the check, set up the state that it needs.',
    );
  });

  test('a method that was replaced on the object', async () => {
    class Pump {
      @contract({ ensures: () => false })
      run() {}
    }
    const create = () => Object.assign(new Pump(), { run() {} });
    expect((await messageOf(checkContracts(Pump, { create, seed, runs: 10, maxCalls: 1 }))).split('\n\n')[1]).toBe(
      'Pump.run ran without its contract in all 50 calls.\n' +
        'Something has replaced the method: a mock, a field, or an override without @contract().',
    );
  });
});

describe('misuse', () => {
  const NOT_ENFORCING =
    "checkContracts finds nothing unless the mode is 'enforce'. " +
    "Run the tests without PROVISO_MODE, and call configure({ mode: 'enforce' }) if they set another mode.";
  afterEach(() => void configure({ mode: 'enforce' }));

  test.each(['off', 'report'] as const)('mode %s', async (mode) => {
    configure({ mode });
    expect(await messageOf(checkContracts(Tank))).toBe(NOT_ENFORCING);
  });

  test('a mode that changes during the check', async () => {
    const mute = withContract(() => void configure({ mode: 'off' }), { name: 'mute', requires: () => true });
    expect(await messageOf(checkContracts(mute, { runs: 10 }))).toBe(NOT_ENFORCING);
  });

  class Plain {
    run() {}
  }
  class Single {
    @contract({ ensures: () => true })
    run(...steps: string[][]) {
      return steps;
    }
  }
  const plain = () => 0;
  const NO_CONTRACTS =
    'there are no contracts to check. Add @contract or @invariant, or pass what withContract returns.';
  const SOURCES = 'where source is a schema, a fast-check arbitrary, or a function that makes the value.';

  test.each([
    [Plain, {}, `checkContracts(Plain): ${NO_CONTRACTS}`],
    [plain, {}, `checkContracts(plain): ${NO_CONTRACTS}`],
    [new Plain(), {}, 'checkContracts takes a class, or a function made by withContract, not Plain {}.'],
    [Single, { skip: ['run'] }, 'checkContracts(Single): skip leaves no contracts to check.'],
    [Tank, null, 'checkContracts(Tank): the options must be an object, but are null.'],
    [
      Tank,
      { numRuns: 5 },
      "checkContracts(Tank): there is no option 'numRuns'. The options are args, auth, concurrency, create, maxCalls, model, only, runs, seed, skip, timeoutMs.",
    ],
    [
      Tank,
      new Map([['runs', 5]]),
      'checkContracts(Tank): the options must be a plain object, not an instance of a class.',
    ],
    [Tank, { runs: 0 }, 'checkContracts(Tank): runs must be a whole number of at least 1, but is 0.'],
    [Tank, { seed: '1' }, "checkContracts(Tank): seed must be a whole number, but is '1'."],
    [
      Tank,
      { auth: { id: 1 } },
      'checkContracts(Tank): auth must be an object such as { user: { id, roles } }, but is [Object].',
    ],
    [
      Tank,
      { args: { fil: [z.int()] } },
      "checkContracts(Tank): args names 'fil', which is no method or setter of the class. Its checked members are fill.",
    ],
    [
      Tank,
      { skip: ['fil'] },
      "checkContracts(Tank): skip names 'fil', which is no method or setter of the class. Its checked members are fill.",
    ],
    [
      Tank,
      { args: { fill: z.int() } },
      'checkContracts(Tank): the sources for Tank.fill must be an array, one for each parameter: { args: { fill: [source] } }.',
    ],
    [
      Tank,
      { args: { fill: [5] } },
      `checkContracts(Tank): cannot make parameter litres of Tank.fill: 5 is not a source of values. Pass { args: { fill: [source] } }, ${SOURCES}`,
    ],
    [
      Tank,
      { args: { fill: [z.int] } },
      `checkContracts(Tank): cannot make parameter litres of Tank.fill: [Function: int] cannot be called without arguments. Pass { args: { fill: [source] } }, ${SOURCES}`,
    ],
    [Tank, { create: () => ({}) }, 'checkContracts(Tank): create must return an instance of the class, not {}.'],
  ])('%#: is a usage error', async (target, options, message) => {
    const error = await rejectionOf(checkContracts(target as never, options as never));
    expect(error.message).toBe(message);
    expect(error).toBeInstanceOf(ContractUsageError);
  });

  test('a default or rest parameter goes untested only by choice', async () => {
    const join = withContract((separator = ',', ...parts: string[]) => parts.join(separator), {
      name: 'join',
      ensures: () => true,
    });
    expect(await messageOf(checkContracts(join))).toContain(
      '  parameter separator of join: it has no schema.\n  parameter parts of join: it has no schema.\n  Pass { args: [source, source] }.',
    );
    await expect(checkContracts(join, { args: [], runs: 10 })).resolves.toBeUndefined();
  });

  test("an error from a source is the test's, and reaches it as itself", async () => {
    const broken = new Error('no fixture');
    expect(
      await rejectionOf(
        checkContracts(Tank, {
          args: {
            fill: [
              () => {
                throw broken;
              },
            ],
          },
        }),
      ),
    ).toBe(broken);
  });
});
