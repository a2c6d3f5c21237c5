import { ContractUsageError } from 'proviso';
import { follows, protocol } from 'proviso/protocol';
import { Motor, motorSteps, refused, violationOf } from './motor';

describe('success', () => {
  test('a chain calls the object, and tap gets the last result', () => {
    const motor = new Motor();
    const tapped = jest.fn();
    motorSteps.begin(motor).tap(tapped).select('A').start().adjust(3, 5).tap(tapped).tap(tapped).stop();
    expect(tapped.mock.calls).toEqual([[undefined], [15], [15]]);
    expect(motor.history()).toEqual(['select A', 'start', 'adjust', 'stop']);
  });

  test('begin takes up an object in a later state', () => {
    const motor = new Motor();
    motor.select('A');
    motorSteps.begin(motor, 'selected').start();
    expect(motorSteps.stateOf(motor)).toBe('running');
  });

  test('a step that throws can be tried again', () => {
    const motor = new Motor();
    const selected = motorSteps.begin(motor).select('A');
    expect(() => selected.start(() => BigInt(0.5))).toThrow(RangeError);
    selected.start();
    expect(motorSteps.stateOf(motor)).toBe('running');
  });
});

describe('violation', () => {
  test('untyped code gets the same violation as a direct call', () => {
    // @ts-expect-error out of order
    expect(() => motorSteps.begin(new Motor()).start()).toThrow(
      refused('start is out of order (state: "idle"; allowed: select)'),
    );
  });

  test('a handle works once, even where the state has not changed', () => {
    const motor = new Motor();
    const selected = motorSteps.begin(motor).select('A');
    selected.select('B');
    const violation = violationOf(() => selected.start());
    expect(violation).toMatchObject({ code: 'PROTOCOL_VIOLATION', blame: 'caller' });
    expect(violation.message).toBe(
      'Precondition of Motor.start failed: ' +
        'start was called on a handle that is used up (state: "selected"; allowed: start, select)',
    );
    expect(violation.stack?.match(/^ +at .*/m)?.[0]).toContain('handle.test.ts');
    expect(motor.history()).toEqual(['select A', 'select B']);
  });

  test('a direct step uses up every handle', () => {
    const motor = new Motor();
    const idle = motorSteps.begin(motor);
    motor.select('A');
    expect(() => idle.select('B')).toThrow(
      refused('select was called on a handle that is used up (state: "selected"; allowed: start, select)'),
    );
  });

  test('begin does not reset an object, nor believe the state it is told', () => {
    const motor = new Motor();
    expect(() => motorSteps.begin(motor, 'running')).toThrow(
      refused('begin expected the state "running" (state: "idle"; allowed: select)'),
    );
    motor.select('A');
    expect(() => motorSteps.begin(motor)).toThrow(
      refused('begin expected the state "idle" (state: "selected"; allowed: start, select)'),
    );
  });
});

describe('a generator', () => {
  const cursorSteps = protocol({ initial: 'open', states: { open: { rows: 'read', close: 'read' }, read: {} } });
  @follows(cursorSteps)
  class Cursor {
    *rows() {
      yield* [1, 2];
    }
    close() {}
  }

  test('is one step, from its first value to its end', () => {
    const cursor = new Cursor();
    for (const _row of cursor.rows()) {
      expect(() => cursor.close()).toThrow(
        refused('close cannot start while rows is in progress (state: "open"; allowed: rows, close)'),
      );
    }
    expect(cursorSteps.stateOf(cursor)).toBe('read');
  });

  test('that is left early has ended too', () => {
    const cursor = new Cursor();
    const [first] = cursor.rows();
    expect([first, cursorSteps.stateOf(cursor)]).toEqual([1, 'read']);
  });

  test('is refused by a handle before it starts', () => {
    const handle = cursorSteps.begin(new Cursor());
    expect(() => handle.rows()).toThrow(
      new ContractUsageError(
        'Cursor.rows is a generator, which a handle cannot run. ' +
          'Call it on the object, then get a new handle from begin(object, state).',
      ),
    );
    expect(() => handle.close()).not.toThrow();
  });
});

describe('misuse', () => {
  test('a handle does not pretend that a replaced method took its step', () => {
    const motor = Object.assign(new Motor(), { select() {} });
    expect(() => motorSteps.begin(motor).select('A')).toThrow(
      new ContractUsageError(
        'Motor.select returned without completing its step, so there is no next handle. ' +
          'If the method was replaced, as by a mock, let the replacement call the original.',
      ),
    );
  });

  test.each([
    [
      () => motorSteps.begin(new Date() as never),
      'begin got an instance of Date, which does not follow this protocol. Put @follows on its class.',
    ],
    [
      () => protocol({ initial: 'a', states: { a: { stop: 'a' } } }).stateOf(new Motor()),
      'stateOf got an instance of Motor, which does not follow this protocol. Put @follows on its class.',
    ],
    [
      () => motorSteps.begin(Motor as never),
      'begin needs an instance of a class that follows the protocol, but got a function.',
    ],
    [
      () => motorSteps.stateOf(null as never),
      'stateOf needs an instance of a class that follows the protocol, but got null.',
    ],
    [
      () => motorSteps.begin(new Motor(), 'flying' as never),
      'begin was asked for "flying", which is not a state of the protocol. ' +
        'Its states are "idle", "selected", "running", "scrapped".',
    ],
    [() => motorSteps.begin(new Motor()).tap(1 as never), 'The argument of tap must be a function, but is a number.'],
  ])('%s', (misuse, message) => {
    expect(misuse).toThrow(new ContractUsageError(message));
  });
});
