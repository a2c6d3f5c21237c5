import { contract } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { ASSERT, codeOf, never, overlapping, PAUSE, pause, quick, race, reportOf, together, yes } from './schedules';

describe('a call that never settles', () => {
  class Door {
    @contract({ ensures: yes })
    open() {
      return never();
    }
  }
  const advice = 'If it is only slow, raise timeoutMs. A call may wait for another only if concurrency is 2 or more.';

  test('is raced against the time limit', async () => {
    expect(await reportOf(checkContracts(Door, { ...quick, timeoutMs: 10 }))).toEqual({
      code: ['const door = new Door();', 'const call1 = door.open();', race('call1', 'Door.open')],
      problem: `Door.open did not settle within 10 ms.\n${advice}`,
    });
  });

  test('may be that of create', async () => {
    const create = () => never();
    expect(await reportOf(checkContracts(Door, { ...quick, timeoutMs: 10, create }))).toEqual({
      code: ['const call1 = never();', race('call1', 'create')],
      problem: `create did not settle within 10 ms.\n${advice}`,
    });
  });
});

describe('a call that waits for a later one', () => {
  class Waiting {
    wake: (() => void)[] = [];
    @contract({ ensures: yes })
    release() {
      for (const wake of this.wake.splice(0)) wake();
    }
  }

  test('is kept in a variable until the call that ends its wait', async () => {
    class Gate extends Waiting {
      @contract({ ensures: yes })
      async pass() {
        const index = this.wake.length;
        await new Promise<void>((resolve) => setImmediate(() => (this.wake[index] = resolve)));
        throw new Error('jammed');
      }
    }
    expect(await codeOf(checkContracts(Gate, overlapping))).toEqual([
      'const gate = new Gate();',
      'const call1 = gate.pass();',
      PAUSE,
      ...together(['call1', 'gate.release()']),
    ]);
  });

  test('is left waiting while another call of its group is awaited', async () => {
    class Gate extends Waiting {
      fresh = false;
      marked = false;
      @contract({ ensures: yes })
      async pass() {
        this.fresh = true;
        await pause();
        this.fresh = false;
        await new Promise<void>((resolve) => this.wake.push(resolve));
        if (this.marked) throw new Error('jammed');
      }
      @contract({ ensures: yes })
      mark() {
        this.marked ||= this.fresh;
      }
    }
    expect(await codeOf(checkContracts(Gate, { ...overlapping, maxCalls: 8 }))).toEqual([
      'const gate = new Gate();',
      'const call1 = gate.pass();',
      'const step2 = gate.mark();',
      ...together(['step2']),
      PAUSE,
      ...together(['call1', 'gate.release()']),
    ]);
  });

  test('is started before the first call of its group is awaited', async () => {
    class Gate extends Waiting {
      marking = false;
      @contract({ ensures: yes })
      async mark() {
        this.marking = true;
        await pause();
        this.marking = false;
      }
      @contract({ ensures: yes })
      async pass() {
        if (!this.marking) return;
        await new Promise<void>((resolve) => this.wake.push(resolve));
        throw new Error('jammed');
      }
    }
    expect(await codeOf(checkContracts(Gate, { ...overlapping, maxCalls: 8 }))).toEqual([
      'const gate = new Gate();',
      'const step1 = gate.mark();',
      'const call1 = gate.pass();',
      ...together(['step1']),
      PAUSE,
      ...together(['call1', 'gate.release()']),
    ]);
  });

  test('is awaited in its turn, though calls in between end before it', async () => {
    class Gate extends Waiting {
      marked = false;
      @contract({ ensures: yes })
      async pass() {
        await pause();
        await new Promise<void>((resolve) => this.wake.push(resolve));
        if (this.marked) throw new Error('jammed');
      }
      @contract({ ensures: yes })
      mark() {
        this.marked ||= this.wake.length > 0;
      }
    }
    expect(await codeOf(checkContracts(Gate, { ...overlapping, maxCalls: 8 }))).toEqual([
      'const gate = new Gate();',
      'const call1 = gate.pass();',
      PAUSE,
      'gate.mark();',
      ...together(['call1', 'gate.release()']),
    ]);
  });

  test('may be woken by a call that goes on to wait itself', async () => {
    class Gate {
      wake = () => {};
      @contract({ ensures: yes })
      async pass() {
        this.wake();
        await new Promise<void>((resolve) => setImmediate(() => (this.wake = resolve)));
        throw new Error('jammed');
      }
    }
    expect(await codeOf(checkContracts(Gate, overlapping))).toEqual([
      'const gate = new Gate();',
      'const call1 = gate.pass();',
      PAUSE,
      'const call2 = gate.pass();',
      ...together(['call1']),
    ]);
  });

  test('has no outcome to compare with that of the model', async () => {
    class Gate extends Waiting {
      @contract({ ensures: yes })
      async pass() {
        await new Promise<void>((resolve) => this.wake.push(resolve));
      }
      count() {
        return this.wake.length;
      }
    }
    const model = () => ({ pass() {}, release() {}, count: () => 0 });
    expect(await codeOf(checkContracts(Gate, { ...overlapping, model }))).toEqual([
      ASSERT,
      'const gate = new Gate();',
      'const call1 = gate.pass();',
      PAUSE,
      ...together(['gate.count()'], 'outcome1'),
      'assert.notDeepStrictEqual([outcome1], [1]);',
    ]);
  });
});
