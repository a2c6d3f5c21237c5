import fc from 'fast-check';
import { configure, contract, ContractUsageError, getContracts, invariant } from 'proviso';
import { follows, protocol } from 'proviso/protocol';
import { Motor, motorSteps, refused, violationOf } from './motor';

const startInIdle = refused('start is out of order (state: "idle"; allowed: select)');
const doorSteps = protocol({ initial: 'shut', states: { shut: { open: 'open' }, open: { shut: 'shut' } } });

afterEach(() => configure({ mode: 'enforce' }));

describe('success', () => {
  test('steps in order run, with their arguments and results', () => {
    const motor = new Motor();
    expect(motorSteps.stateOf(motor)).toBe('idle');
    motor.select('A');
    motor.start();
    expect(motor.adjust(3, 5)).toBe(15);
    expect(motorSteps.stateOf(motor)).toBe('running');
    expect(motorSteps.stateOf(new Motor())).toBe('idle');
  });

  test('a method that the protocol does not name is free, also during a step', () => {
    const motor = new Motor();
    expect(motor.history()).toEqual([]);
    motor.select('A');
    motor.start(() => expect(motor.history()).toEqual(['select A']));
    expect(motor.history()).toEqual(['select A', 'start']);
  });

  test('the constructor and free methods may take steps', () => {
    class Running extends Motor {
      constructor() {
        super();
        this.launch();
      }
      launch() {
        this.select('B');
        this.start();
      }
    }
    expect(motorSteps.stateOf(new Running())).toBe('running');
  });

  test('the object looks as it would without the protocol', () => {
    const motor = new Motor();
    motor.select('A');
    expect(Reflect.ownKeys({ ...motor })).toEqual([]);
    expect(motor).toStrictEqual(new Motor());
    expect([Motor.name, motor.adjust.name, motor.adjust.length]).toEqual(['Motor', 'adjust', 1]);
    expect(motor.constructor).toBe(Motor);
  });

  test('getContracts shows the transitions', () => {
    expect(getContracts(Motor).members.find(({ key }) => key === 'stop')?.requires).toMatchObject([
      { kind: 'guard', guard: 'follows', details: { transitions: [{ from: 'running', to: 'idle' }] } },
    ]);
  });

  test('any sequence of calls runs exactly the steps that the table allows', () => {
    const steps = fc.constantFrom('select', 'start', 'adjust', 'stop', 'scrap');
    const table: Record<string, Record<string, string>> = motorSteps.states;
    const obeys = fc.property(fc.array(steps, { maxLength: 30, size: 'max' }), (sequence) => {
      const motor = new Motor();
      let state = 'idle';
      let taken = 0;
      for (const step of sequence) {
        const call = () => Reflect.apply(motor[step], motor, []);
        const next = table[state]?.[step];
        if (next === undefined) {
          expect(violationOf(call).details).toEqual({ state, step, allowed: Object.keys(table[state] ?? {}) });
        } else {
          call();
          [state, taken] = [next, taken + 1];
        }
        expect([motorSteps.stateOf(motor), motor.history().length]).toEqual([state, taken]);
      }
    });
    fc.assert(obeys, { seed: 1 });
  });
});

describe('violation', () => {
  test('names the state and the allowed steps', () => {
    const motor = new Motor();
    motor.select('A');
    const violation = violationOf(() => motor.adjust(15));
    expect(violation.message).toBe(
      'Precondition of Motor.adjust failed: adjust is out of order (state: "selected"; allowed: start, select)\n' +
        '  follows(running -> running)\n' +
        '  speed = 15',
    );
    expect(violation).toMatchObject({ type: 'precondition', blame: 'caller', category: 'business' });
  });

  test('a final state allows nothing', () => {
    const motor = new Motor();
    motorSteps.begin(motor).select('A').start().scrap();
    expect(() => motor.stop()).toThrow(refused('stop is out of order (state: "scrapped"; allowed: nothing)'));
  });

  test.each<[string, (motor: Motor) => void]>([
    ['the prototype', (motor) => Motor.prototype.start.call(motor)],
    ['a bound method', (motor) => motor.start.bind(motor)()],
    ['Reflect', (motor) => Reflect.apply(Reflect.get(motor, 'start'), motor, [])],
    ['a proxy', (motor) => new Proxy(motor, {}).start()],
  ])('a call through %s', (_, start) => {
    const motor = new Motor();
    expect(() => start(motor)).toThrow(startInIdle);
    expect(motor.history()).toEqual([]);
  });

  test.each(['report', 'off'] as const)('in the mode %s', (mode) => {
    configure({ mode });
    expect(() => new Motor().start()).toThrow(startInIdle);
  });

  test('a step cannot start within another, nor within itself', () => {
    const motor = new Motor();
    motor.select('A');
    for (const step of ['select', 'start'] as const) {
      expect(() => motor.start(() => Reflect.apply(motor[step], motor, []))).toThrow(
        refused(`${step} cannot start while start is in progress (state: "selected"; allowed: start, select)`),
      );
    }
    expect(motor.history()).toEqual(['select A']);
  });

  test('a refused call does not end the step in progress', () => {
    const motor = new Motor();
    motor.select('A');
    motor.start(() => {
      violationOf(() => motor.select('B'));
      violationOf(() => motor.select('B'));
    });
    expect(motor.history()).toEqual(['select A', 'start']);
  });
});

describe('with other contracts', () => {
  @follows(doorSteps)
  @invariant({ 'opens at most 90 degrees': (door) => door.angle <= 90 })
  class Door {
    angle = 0;

    @contract({
      requires: { 'angle is positive': ({ input }) => input > 0 },
      ensures: { 'is wide enough': ({ self }): boolean => doorSteps.stateOf(self) === 'open' && self.angle > 10 },
    })
    open(angle: number): void {
      if (angle === 13) throw new RangeError('stuck');
      this.angle = angle;
    }

    shut(): void {
      this.angle = 0;
    }
  }

  test.each([
    ['a refused precondition', -1, 'angle is positive', 'shut'],
    ['a body that throws', 13, 'stuck', 'shut'],
    ['a failed postcondition', 5, 'is wide enough', 'open'],
  ])('after %s', (_, angle, message, state) => {
    const door = new Door();
    expect(() => door.open(angle)).toThrow(message);
    expect(doorSteps.stateOf(door)).toBe(state);
    expect(() => (state === 'open' ? door.shut() : door.open(45))).not.toThrow();
  });

  test('a body that returns has taken its step, even if it broke the invariant', () => {
    const door = new Door();
    expect(() => door.open(120)).toThrow('opens at most 90 degrees');
    expect(doorSteps.stateOf(door)).toBe('open');
  });

  test('the order is checked before the other preconditions', () => {
    const door = new Door();
    door.open(45);
    expect(() => door.open(-1)).toThrow(refused('open is out of order (state: "open"; allowed: shut)'));
  });

  test('@invariant may stand above @follows', () => {
    @invariant({ 'is never slammed': (door) => !door.slammed })
    @follows(doorSteps)
    class Quiet {
      slammed = false;
      open() {}
      shut() {
        this.slammed = true;
      }
    }
    expect(() => new Quiet().shut()).toThrow(refused('shut is out of order (state: "shut"; allowed: open)'));
    expect(() => doorSteps.begin(new Quiet()).open().shut()).toThrow('is never slammed');
  });

  test('two protocols each keep their state, and one that refuses stops both', () => {
    const lockSteps = protocol({ initial: 'locked', states: { locked: { unlock: 'free' }, free: { open: 'free' } } });
    @follows(doorSteps)
    @follows(lockSteps)
    class Safe {
      unlock() {}
      open() {}
      shut() {}
    }
    const safe = new Safe();
    expect(() => safe.open()).toThrow(refused('open is out of order (state: "locked"; allowed: unlock)'));
    safe.unlock();
    safe.open();
    expect(() => safe.open()).toThrow(refused('open is out of order (state: "open"; allowed: shut)'));
    expect(() => safe.unlock()).toThrow(refused('unlock is out of order (state: "free"; allowed: open)'));
  });
});

describe('misuse', () => {
  test('a method called without its object', () => {
    const { stop } = new Motor();
    expect(stop).toThrow(
      new ContractUsageError('Motor.stop is a step of a protocol, but was called without its object. Bind it first.'),
    );
  });

  test('a step that is no method of the class', () => {
    expect(() => {
      // @ts-expect-error shut is missing
      @follows(doorSteps)
      class _Hole {
        open() {}
      }
    }).toThrow(new ContractUsageError('@follows on _Hole: there is no method shut.'));
  });

  test('a step that is an arrow function in a field', () => {
    expect(() => {
      @follows(doorSteps)
      class _Arrow {
        open() {}
        shut = () => {};
      }
    }).toThrow(ContractUsageError);
  });

  test.each([undefined, Motor, { initial: 'a', states: { a: {} } }])('%p is no protocol', (given) => {
    expect(() => follows(given as never)).toThrow(
      new ContractUsageError('@follows needs what protocol() returns, as in @follows(protocol({ initial, states })).'),
    );
  });
});
