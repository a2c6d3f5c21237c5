import { expectTypeOf } from 'expect-type';
import { follows, protocol, type Handle, type Protocol } from 'proviso/protocol';
import { Motor, motorSteps } from './motor';

type MotorStates = typeof motorSteps.states;
type MotorIn<State extends keyof MotorStates> = Handle<MotorStates, Motor, State>;

const once = protocol({ initial: 'before', states: { before: { go: 'after' }, after: {} } });

test('a handle offers the steps allowed next, and nothing else', () => {
  expectTypeOf<keyof MotorIn<'idle'>>().toEqualTypeOf<'select' | 'tap'>();
  expectTypeOf<keyof MotorIn<'running'>>().toEqualTypeOf<'adjust' | 'stop' | 'scrap' | 'tap'>();
  expectTypeOf<keyof MotorIn<'scrapped'>>().toEqualTypeOf<'tap'>();
  expectTypeOf(motorSteps.stateOf(new Motor())).toEqualTypeOf<'idle' | 'selected' | 'running' | 'scrapped'>();
  expectTypeOf(motorSteps).toEqualTypeOf<Protocol<MotorStates, 'idle'>>();
});

test("a step has its method's parameters, and tap its result", () => {
  const running = motorSteps.begin(new Motor()).select('A').start();
  expectTypeOf(running).toExtend<MotorIn<'running'>>();
  expectTypeOf(running.adjust).parameters.toEqualTypeOf<[speed: number, ramp?: number]>();
  running.adjust(1).tap((speed) => expectTypeOf(speed).toEqualTypeOf<number>());
});

test('overloads, type parameters of the class and a private constructor are kept', () => {
  @follows(once)
  class Box<T> {
    private constructor(readonly content: T) {}
    static of<T>(content: T): Box<T> {
      return new Box(content);
    }
    go(): T;
    go(times: number): T[];
    go(times?: number): T | T[] {
      return times === undefined ? this.content : Array(times).fill(this.content);
    }
  }
  const begin = () => once.begin(Box.of('a'));
  begin()
    .go()
    .tap((one) => expectTypeOf(one).toEqualTypeOf<string>());
  begin()
    .go(2)
    .tap((many) => expectTypeOf(many).toEqualTypeOf<string[]>());
});

test('the next handle is a promise if the result may be one', () => {
  type After<Result> = ReturnType<Handle<typeof once.states, { go(): Result }, 'before'>['go']>;
  type Done<Result> = Handle<typeof once.states, object, 'after', Result>;
  expectTypeOf<After<boolean>>().toExtend<Done<boolean>>();
  expectTypeOf<After<Promise<number>>>().toExtend<Promise<Done<number>>>();
  expectTypeOf<After<number | Promise<number>>>().not.toExtend<Done<number>>();
  expectTypeOf<Awaited<After<number | Promise<number>>>>().toExtend<Done<number>>();
});

test('what must not compile', () => {
  void ((idle: MotorIn<'idle'>, slow: { go(): Promise<void> }): unknown => [
    // @ts-expect-error out of order
    idle.start(),
    // @ts-expect-error out of order, after a full round
    idle.select('A').start().stop().adjust(1),
    // @ts-expect-error tap does not move on
    idle.tap(String).start(),
    // @ts-expect-error a final state
    idle.select('A').start().scrap().stop(),
    // @ts-expect-error a wrong argument
    idle.select('C'),
    // @ts-expect-error a missing argument
    idle.select(),
    // @ts-expect-error a free method is not on the handle
    idle.history(),
    // @ts-expect-error a handle of another state
    idle satisfies MotorIn<'running'>,
    // @ts-expect-error an async step must be awaited
    once.begin(slow).go().tap(String),
    // @ts-expect-error an object without the steps
    motorSteps.begin(slow),
    // @ts-expect-error an unknown state
    motorSteps.begin(new Motor(), 'flying'),
    // @ts-expect-error an unknown initial state
    protocol({ initial: 'b', states: { a: {} } }),
    // @ts-expect-error an unknown next state
    protocol({ initial: 'a', states: { a: { go: 'b' } } }),
    // @ts-expect-error a reserved name
    protocol({ initial: 'a', states: { a: { tap: 'a' } } }),
    // @ts-expect-error a reserved name
    protocol({ initial: 'a', states: { a: { then: 'a' } } }),
  ]);

  void (() => {
    // @ts-expect-error a handle of an unknown state
    type _Flying = Handle<MotorStates, Motor, 'flying'>;
    // @ts-expect-error a step that is no method
    @follows(once)
    class _Field {
      go = 1;
    }
    // @ts-expect-error a private step
    @follows(once)
    class _Private {
      private go() {}
    }
    // @ts-expect-error a static step
    @follows(once)
    class _Static {
      static go() {}
    }
  });
});
