// A standard decorator does not see its class, which a call may need before an instance has been constructed.
import { contract } from 'proviso';
import { violationOf } from './caught';

function define() {
  class Parent {
    @contract({ ensures: { 'is whole': ({ result }) => Number.isInteger(result) } })
    echo(n: number) {
      return n;
    }
    @contract({ requires: { 'is never allowed': () => false } })
    other() {}
  }
  class Child extends Parent {
    @contract({ ensures: { 'is positive': ({ result }) => result > 0 } })
    override echo(n: number) {
      return n;
    }
  }
  return Child;
}

test("a method that is called without an object has its own contract and its ancestors', and no other", () => {
  const { echo } = define().prototype;
  expect(echo(1)).toBe(1);
  expect([-0.5, -1].map((n) => violationOf(() => echo(n)).label)).toEqual(['is whole', 'is positive']);
});

test('an object that no constructor has made tells its class', () => {
  const Child = define();
  const child = Object.create(Child.prototype) as InstanceType<typeof Child>;
  expect(violationOf(() => child.echo(-1)).contractName).toBe('Child.echo');
});

test('a legacy decorator takes a number for the name of a method', () => {
  class Keypad {
    1(pressed: boolean) {
      return pressed;
    }
  }
  const decorate = contract({ requires: ({ input }) => input === true }) as (
    ...target: unknown[]
  ) => PropertyDescriptor;
  Object.defineProperty(
    Keypad.prototype,
    1,
    decorate(Keypad.prototype, 1, Object.getOwnPropertyDescriptor(Keypad.prototype, 1)),
  );
  expect(violationOf(() => new Keypad()[1](false)).contractName).toBe('Keypad.1');
});
