import { contract, getContracts, invariant } from 'proviso';
import { lines, messageOf, thrownBy } from '../invariant/fixtures/failures';

it('runs everything but the preconditions at every level, ancestors first, each with its own old', () => {
  const ran: unknown[] = [];
  const level = (name: string) => ({
    invariants: () => ran.push(`${name} invariants`) > 0,
    old: () => (ran.push(`${name} old`), name),
    ensures: ({ old }: { old: string }) => ran.push(`${name} ensures of ${old}`) > 0,
  });
  class Parent {
    @contract(level('parent'))
    act() {}
  }
  class Child extends Parent {
    @contract(level('child'))
    @contract({ ensures: ({ old }) => ran.push(old) > 0 })
    override act() {}
  }
  const invariants = ['parent invariants', 'child invariants'];
  for (let round = 0; round < 3; round++) {
    new Child().act();
    expect(ran.splice(0)).toEqual([
      ...[...invariants, 'parent old', 'child old', ...invariants],
      ...['parent ensures of parent', 'child ensures of child', undefined],
    ]);
  }
});

it('shows the old and the layer of the level that failed', () => {
  class Parent {
    count = 0;
    @contract({ layer: 'data', old: ({ self }) => self.count, ensures: ({ self, old }) => self.count > old })
    step() {
      this.count++;
    }
  }
  class Child extends Parent {
    @contract({ layer: 'action', old: () => 'other', ensures: () => true })
    override step() {}
  }
  expect(thrownBy(() => new Child().step())).toMatchObject({
    layer: 'data',
    message: lines(
      'Postcondition of Child.step failed',
      '({ self, old }) => self.count > old',
      'count = 0',
      'old = 0',
      'The condition is inherited from Parent.',
    ),
  });
});

it('lets an override throw only what every level allows', () => {
  class Parent {
    @contract({ throws: [RangeError, TypeError] })
    fail(_error: Error) {}
  }
  class Child extends Parent {
    @contract({ throws: [RangeError, SyntaxError] })
    override fail(error: Error) {
      throw error;
    }
  }
  const names = [new RangeError(), new TypeError(), new SyntaxError()].map(
    (error) => thrownBy(() => new Child().fail(error)).name,
  );
  expect(names).toEqual(['RangeError', 'ContractViolationError', 'ContractViolationError']);
});

it('applies a constructor contract to its own constructor only', () => {
  @contract({ requires: ({ input }) => input > 0, ensures: ({ self }) => self.size > 0 })
  class Parent {
    constructor(public size: number) {}
  }
  @contract({ requires: ({ input }) => input <= 0 })
  class Child extends Parent {
    constructor(depth: number) {
      super(-depth);
      this.size = depth;
    }
  }
  expect(new Child(-1).size).toBe(-1);
  expect(messageOf(() => new Child(1))).toBe(
    lines('Precondition of Child.constructor failed', '({ input }) => input <= 0', 'depth = 1'),
  );
  expect(thrownBy(() => new Child(0))).toMatchObject({ contractName: 'Parent.constructor', blame: 'implementation' });
});

it('an override honours the throws of an ancestor that has stacked contracts', () => {
  class Parent {
    @contract({ requires: () => true })
    @contract({ throws: RangeError })
    run() {}
  }
  class Child extends Parent {
    @contract({ requires: () => true })
    override run() {
      throw new TypeError();
    }
  }
  expect(thrownBy(() => new Child().run()).source).toBe('throws: [RangeError]');
});

it('a subclass keeps the options of @invariant that it does not give', () => {
  @invariant(() => true, { watch: 'deep', lazy: true })
  class Parent {}
  @invariant(() => true)
  class Child extends Parent {}
  expect(getContracts(Child)).toMatchObject({ watch: 'deep', lazy: true });
});
