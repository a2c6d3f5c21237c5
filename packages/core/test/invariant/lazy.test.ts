import { checkInvariants, contract, guard, invariant, mutate } from 'proviso';
import { guardMethods } from 'proviso/extend';
import { covered, uncovered } from './fixtures/account';
import { messageOf, rejectionOf, thrownBy, UNDONE } from './fixtures/failures';

@invariant(covered, { lazy: true })
class Entity {
  balance!: number;
  set cents(cents: number) {
    this.balance = cents / 100;
  }
  add(amount: number) {
    return (this.balance += amount);
  }
}

const loaded = (balance: number) => Object.assign(new Entity(), { balance });

describe('success', () => {
  it('leaves the class in its place', () => {
    class Written {}
    expect(Reflect.apply(invariant([], { lazy: true }), undefined, [Written])).toBe(Written);
  });

  it('lets a mapper build an empty object and fill it', () => {
    const entity = loaded(-1);
    entity.balance = 1;
    expect(entity.add(1)).toBe(2);
  });

  it('lets a mapper fill it through setters', () => {
    const entity = Object.assign(new Entity(), { cents: -100 });
    entity.cents = 100;
    expect(entity.add(1)).toBe(2);
    expect(messageOf(() => (entity.cents = -100))).toBe(uncovered('Entity broken by cents', -1, 'cents = -100'));
  });

  it('holds for a subclass, and beside a constructor contract', () => {
    @invariant()
    @contract({ requires: ({ args }) => args.length === 0 })
    class Child extends Entity {}
    expect(Object.assign(new Child(), { balance: -1 }).balance).toBe(-1);
  });

  it('may begin below a class that is not lazy', () => {
    @invariant(covered)
    class Eager {
      balance = -1;
    }
    @invariant([], { lazy: true })
    class Mapped extends Eager {}
    expect(messageOf(() => checkInvariants(new Mapped()))).toBe(
      uncovered('Mapped broken from outside, found by checkInvariants', -1),
    );
  });
});

describe('violation', () => {
  it('finds bad data at the first call', () => {
    expect(thrownBy(() => loaded(-1).add(5))).toMatchObject({
      message: uncovered('Entity broken from outside, found before add', -1, 'amount = 5'),
      blame: 'caller',
    });
  });

  it.each<[string, (entity: Entity) => unknown]>([
    ['a call', (entity) => entity.add(0)],
    ['checkInvariants', checkInvariants],
    ['mutate', (entity) => mutate(entity, () => undefined)],
  ])('refuses a bad write after %s', (_, start) => {
    const entity = loaded(1);
    start(entity);
    expect(messageOf(() => (entity.balance = -1))).toBe(uncovered('Entity broken by a write to balance', -1, UNDONE));
    expect(entity.balance).toBe(1);
  });

  it('checks an object that no constructor made', () => {
    const entity: Entity = Object.assign(Object.create(Entity.prototype), { balance: 0 });
    expect(messageOf(() => entity.add(-1))).toBe(uncovered('Entity broken by add', -1, 'amount = -1'));
  });

  it('starts at a call made by the constructor, and watches later fields from the next call on', () => {
    @invariant((row) => (row.balance ?? 0) >= 0, { lazy: true })
    class Row {
      declare balance?: number;
      constructor() {
        this.touch();
        this.balance = 1;
      }
      touch() {}
    }
    const row = new Row();
    row.touch();
    expect(thrownBy(() => (row.balance = -1)).contractName).toBe('Row.balance');
  });

  it('ends where a subclass says so', () => {
    @invariant([], { lazy: false })
    class Strict extends Entity {
      override balance = -1;
    }
    expect(messageOf(() => new Strict())).toBe(uncovered('Strict broken by the constructor', -1));
  });

  it('checks an override that carries @contract()', () => {
    class Child extends Entity {
      @contract()
      override add(amount: number) {
        return (this.balance -= amount);
      }
    }
    expect(messageOf(() => Object.assign(new Child(), { balance: 0 }).add(1))).toBe(
      uncovered('Child broken by add', -1, 'amount = 1'),
    );
  });
});

it('a class decorator binds the subclasses of a lazy class from their construction on', () => {
  @contract()
  @invariant(covered, { lazy: true })
  class Base {
    balance = 0;
    @contract({ requires: () => false })
    close() {}
  }
  class Child extends Base {
    override close() {}
  }
  expect(thrownBy(() => new Child().close()).type).toBe('precondition');
});

it('so does one that guards methods', () => {
  @guardMethods(() => ({ close: guard(() => false) }))
  @invariant(covered, { lazy: true })
  class Base {
    balance = 0;
    close() {}
  }
  class Child extends Base {
    override close() {}
  }
  expect(thrownBy(() => new Child().close()).type).toBe('precondition');
});

it('the first call of an async method starts the checking too', async () => {
  @invariant(covered, { lazy: true })
  class Row {
    balance = -1;
    async save() {}
  }
  expect((await rejectionOf(new Row().save())).message).toBe(
    uncovered('Row broken from outside, found before save', -1),
  );
});
