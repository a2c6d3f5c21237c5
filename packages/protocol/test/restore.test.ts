import { expectTypeOf } from 'expect-type';
import { ContractUsageError, invariant } from 'proviso';
import { follows, protocol } from 'proviso/protocol';
import { Motor, motorSteps, refused, violationOf } from './motor';

const ADVICE = 'Build a new object from the stored data, and restore that.';

function misuseOf(call: () => unknown) {
  try {
    call();
  } catch (error) {
    if (error instanceof ContractUsageError) return error.message;
    throw error;
  }
  throw new Error('The call was let through.');
}

describe('success', () => {
  test('a restored object goes on from its state, and no step has run', () => {
    const motor = new Motor();
    const restored = motorSteps.restore(motor, 'running');
    expectTypeOf(restored).toEqualTypeOf<Motor>();
    expect(restored).toBe(motor);

    motorSteps.begin(motor, 'running').adjust(1).stop();
    expect(motor.history()).toEqual(['adjust', 'stop']);
    expect([motorSteps.stateOf(motor), motorSteps.stateOf(new Motor())]).toEqual(['idle', 'idle']);
  });

  test('what stateOf gives can be restored, by a constructor too', () => {
    @follows(motorSteps)
    @invariant((self) => self.id > 0)
    class StoredMotor extends Motor {
      constructor(
        readonly id: number,
        state: keyof typeof motorSteps.states,
      ) {
        super();
        motorSteps.restore(this, state);
      }
    }
    const saved = new StoredMotor(1, 'selected');
    saved.start();
    expect(motorSteps.stateOf(new StoredMotor(1, motorSteps.stateOf(saved)))).toBe('running');
  });

  test('a proxy shares the restored state, and another protocol of the class keeps its own', () => {
    const lifeSteps = protocol({ initial: 'new', states: { new: { scrap: 'gone' }, gone: {} } });
    @follows(lifeSteps)
    class Tracked extends Motor {}
    const motor = new Tracked();
    motorSteps.restore(new Proxy(motor, {}), 'running');
    expect([motorSteps.stateOf(motor), lifeSteps.stateOf(motor)]).toEqual(['running', 'new']);
  });
});

describe('violation', () => {
  test('the steps of the initial state are out of order afterwards', () => {
    const motor = motorSteps.restore(new Motor(), 'scrapped');
    expect(violationOf(() => motor.select('A'))).toEqual(
      refused('select is out of order (state: "scrapped"; allowed: nothing)'),
    );
  });

  test('a handle from before is used up', () => {
    const motor = new Motor();
    const idle = motorSteps.begin(motor);
    motorSteps.restore(motor, 'selected');
    expect(violationOf(() => idle.select('A'))).toEqual(
      refused('select was called on a handle that is used up (state: "selected"; allowed: start, select)'),
    );
  });
});

describe('misuse', () => {
  test.each([
    ['has come back to the initial state', (motor: Motor) => motorSteps.begin(motor).select('A').start().stop()],
    ['was restored', (motor: Motor) => motorSteps.restore(motor, 'idle')],
  ])('an object that %s', (_name, use) => {
    const motor = new Motor();
    use(motor);
    expect(misuseOf(() => motorSteps.restore(motor, 'running'))).toBe(
      'restore cannot put this Motor in the state "running": ' +
        `it has already taken a step or been restored (state: "idle"). ${ADVICE}`,
    );
    expect(motorSteps.stateOf(motor)).toBe('idle');
  });

  test('an object whose first step is in progress', () => {
    class Jumpy extends Motor {
      override select() {
        motorSteps.restore(this, 'running');
      }
    }
    expect(misuseOf(() => new Jumpy().select())).toBe(
      `restore cannot put this Jumpy in the state "running": select is in progress. ${ADVICE}`,
    );
  });

  test.each([
    ['runing', '"runing"'],
    [undefined, 'undefined'],
  ])('the stored value %p, which leaves the object as it was', (state, shown) => {
    const motor = new Motor();
    // @ts-expect-error not a state
    expect(misuseOf(() => motorSteps.restore(motor, state))).toBe(
      `restore was given ${shown}, which is not a state of the protocol. ` +
        'Its states are "idle", "selected", "running", "scrapped".',
    );
    expect(motorSteps.stateOf(motorSteps.restore(motor, 'running'))).toBe('running');
  });

  test('the row in place of the object', () => {
    // @ts-expect-error it has no steps
    expect(misuseOf(() => motorSteps.restore({ id: 1 }, 'idle'))).toBe(
      'restore got an instance of Object, which does not follow this protocol. Put @follows on its class.',
    );
  });
});
