import { contract, ContractUsageError } from 'proviso';
import { follows, protocol } from 'proviso/protocol';
import { Motor, motorSteps, refused } from './motor';

class Replacing extends Motor {
  override start(): void {}
}

class Extending extends Motor {
  override start(): void {
    super.start(() => {});
  }
}

class Weakening extends Motor {
  @contract({ requires: () => true })
  override start(): void {
    super.start();
  }
}

@follows(motorSteps)
class Repeating extends Extending {
  override start(): void {
    super.start();
  }
}

describe.each([Replacing, Extending, Weakening, Repeating])('%p', (Subclass) => {
  test('is held to the protocol', () => {
    expect(() => new Subclass().start()).toThrow(refused('start is out of order (state: "idle"; allowed: select)'));
  });

  test('takes one step a call', () => {
    const motor = new Subclass();
    expect(() => motorSteps.begin(motor).select('A').start().adjust(1)).not.toThrow();
    expect(motorSteps.stateOf(motor)).toBe('running');
  });

  test("cannot be skipped through the parent's prototype", () => {
    expect(() => Motor.prototype.start.call(new Subclass())).toThrow(
      refused('start is out of order (state: "idle"; allowed: select)'),
    );
  });
});

test('an override that throws after super has not taken its step', () => {
  class Failing extends Motor {
    override select(model: 'A' | 'B'): void {
      super.select(model);
      throw new RangeError('no such model');
    }
  }
  const motor = new Failing();
  expect(() => motor.select('A')).toThrow(RangeError);
  expect(motorSteps.stateOf(motor)).toBe('idle');
});

test('super from another method is a step of its own', () => {
  class Sneaky extends Motor {
    jump(): void {
      super.start();
    }
    override select(): void {
      super.stop();
    }
  }
  expect(() => new Sneaky().jump()).toThrow(refused('start is out of order (state: "idle"; allowed: select)'));
  expect(() => new Sneaky().select()).toThrow(
    refused('stop cannot start while select is in progress (state: "idle"; allowed: select)'),
  );
});

test('a subclass can put a protocol on inherited methods, and its parent stays free', () => {
  class Socket {
    connect() {}
    send() {
      return 'sent';
    }
  }
  @follows(protocol({ initial: 'new', states: { new: { connect: 'up' }, up: { send: 'up' } } }))
  class Strict extends Socket {}

  expect(() => new Strict().send()).toThrow(refused('send is out of order (state: "new"; allowed: connect)'));
  expect(new Socket().send()).toBe('sent');
});

test("a subclass's own protocol adds to its parent's", () => {
  @follows(protocol({ initial: 'new', states: { new: { select: 'fixed' }, fixed: {} } }))
  class Fixed extends Motor {}

  const motor = new Fixed();
  motor.select('A');
  expect(() => motor.select('B')).toThrow(refused('select is out of order (state: "fixed"; allowed: nothing)'));
  expect(() => motorSteps.begin(motor, 'selected').start()).not.toThrow();
});

test('an arrow function cannot hide a step', () => {
  class Hiding extends Motor {
    override select = () => {};
  }
  expect(() => motorSteps.begin(new Hiding()).select()).toThrow(ContractUsageError);
});

test('a method bound in the constructor is still a step', () => {
  class Bound extends Motor {
    constructor() {
      super();
      this.select = this.select.bind(this);
    }
  }
  const motor = new Bound();
  motorSteps.begin(motor).select('A').start();
  expect(() => motor.select('B')).toThrow(
    refused('select is out of order (state: "running"; allowed: adjust, stop, scrap)'),
  );
});
