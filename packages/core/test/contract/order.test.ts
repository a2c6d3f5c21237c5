import { contract, guard, invariant, withContract } from 'proviso';
import { caught, lines, rejectionOf, violationOf } from './caught';

let log: string[] = [];
beforeEach(() => (log = []));
const step =
  (name: string, verdict = true) =>
  () => (log.push(name), verdict);

describe('the clauses', () => {
  const clauses = {
    ensures: step('ensures'),
    old: step('old'),
    invariants: step('invariants'),
    requires: step('requires'),
  };
  const before = ['class', 'requires', 'invariants', 'old', 'body', 'class', 'invariants'];

  @invariant(step('class'))
  class Machine {
    @contract(clauses)
    run(error?: Error) {
      log.push('body');
      if (error) throw error;
    }

    @contract(clauses)
    async runLater(error?: Error) {
      log.push('body');
      if (error) throw error;
    }
  }

  it.each(['run', 'runLater'] as const)('of %s run in the fixed order, however they are written', async (method) => {
    const machine = new Machine();
    log = [];
    await machine[method]();
    expect(log).toEqual([...before, 'ensures']);
  });

  it.each(['run', 'runLater'] as const)('of %s skip only ensures when the body throws', async (method) => {
    const [machine, error] = [new Machine(), new Error('jammed')];
    log = [];
    await expect((async () => machine[method](error))()).rejects.toBe(error);
    expect(log).toEqual(before);
  });
});

describe('the conditions of a clause', () => {
  it('run as written, guards among assertions', () => {
    const requires = [step('a'), { b: guard(step('b')), c: step('c') }, step('d')];
    withContract(step('body'), { requires })();
    expect(log).toEqual(['a', 'b', 'c', 'd', 'body']);
  });

  it('stop at the first failure', () => {
    const requires = [step('a'), { b: step('b', false), c: guard(step('c')) }];
    expect(violationOf(withContract(step('body'), { requires, old: step('old') })).label).toBe('b');
    expect(log).toEqual(['a', 'b']);
  });

  it('wait for one another in an async call', async () => {
    const slow = async () => (await null, await null, log.push('slow'), true);
    await rejectionOf(withContract(async () => {}, { requires: [slow, step('no', false), step('never')] })());
    expect(log).toEqual(['slow', 'no']);
  });
});

describe('stacked contracts', () => {
  class Stacked {
    @contract({ requires: step('r1'), old: () => 1, ensures: ({ old }) => log.push(`e${old}`) > 0, layer: 'action' })
    @contract({ requires: step('r2'), old: () => 2, ensures: ({ old }) => log.push(`e${old}`) > 0 })
    @contract({ requires: ({ input }) => input > 0, ensures: ({ old }) => log.push(`e${old}`) > 0, layer: 'data' })
    run(_n: number) {
      log.push('body');
    }
  }

  it('are one contract, read top to bottom, each with its own old', () => {
    new Stacked().run(1);
    expect(log).toEqual(['r1', 'r2', 'body', 'e1', 'e2', 'eundefined']);
  });

  it('must all accept, and report the layer of the one that did not', () => {
    expect(violationOf(() => new Stacked().run(0)).layer).toBe('data');
  });
});

describe('invariants of a method', () => {
  class Tank {
    level = 1;

    @contract({ invariants: { 'is not empty': ({ self }) => self.level > 0 } })
    drain(by: number, error?: Error) {
      this.level -= by;
      if (error) throw error;
    }
  }

  it('blame the caller before the body', () => {
    const tank = Object.assign(new Tank(), { level: 0 });
    const error = violationOf(() => tank.drain(-5));
    expect(error.message).toBe(
      lines(
        'Invariant of Tank.drain broken before the call: is not empty',
        '({ self }) => self.level > 0',
        'level = 0',
        'by = -5',
      ),
    );
    expect(error).toMatchObject({
      type: 'invariant',
      blame: 'caller',
      code: 'INVARIANT_VIOLATION',
      category: 'system',
    });
  });

  it('blame the implementation after it', () => {
    const error = violationOf(() => new Tank().drain(1));
    expect(error.message).toBe(
      lines(
        'Invariant of Tank.drain broken after the call: is not empty',
        '({ self }) => self.level > 0',
        'level = 0',
        'by = 1',
      ),
    );
    expect([error.blame, error.cause]).toEqual(['implementation', undefined]);
  });

  it("let the body's error pass if they hold, and carry it as the cause if not", () => {
    const leak = new Error('leak');
    expect(caught(() => new Tank().drain(0, leak))).toBe(leak);
    expect(violationOf(() => new Tank().drain(1, leak)).cause).toBe(leak);
  });
});

it('conditions before the body get no result and no old', () => {
  const keys: string[][] = [];
  const noting = (call: object) => keys.push(Object.keys(call)) > 0;
  withContract(() => {}, { requires: guard(noting), invariants: noting })();
  expect(keys).toEqual(Array(3).fill(['self', 'args', 'input']));
});
