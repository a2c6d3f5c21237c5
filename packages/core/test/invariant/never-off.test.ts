import { checkInvariants, configure, contract, invariant } from 'proviso';
import { covered } from './fixtures/account';
import { messageOf, thrownBy } from './fixtures/failures';
import { gate } from './fixtures/gate';

describe('a pending promise from a method that is not async', () => {
  function ferries() {
    @invariant({ 'no seat is oversold': (ferry) => ferry.seats >= 0 })
    class Ferry {
      seats = 0;
      whenDocked() {
        return new Promise(() => {});
      }
      shuffle(wait: Promise<void>, fails = false) {
        if (fails) throw new RangeError('at once');
        return wait.then(() => void (this.seats--, this.seats++));
      }
      board() {
        this.seats--;
      }
    }
    return Ferry;
  }

  test('stops no check, where the source shows that it is one', () => {
    const ferry = new (ferries())();
    void ferry.whenDocked();
    expect(thrownBy(() => (ferry.seats = -1)).label).toBe('no seat is oversold');
    expect(thrownBy(() => ferry.board()).message).toContain('broken by board');
  });

  test("stops none from the method's second call on, and its own work stays inner", async () => {
    const Ferry = ferries();
    const [ferry, wait] = [new Ferry(), gate()];
    const first = new Ferry().shuffle(wait);
    const second = ferry.shuffle(wait);
    expect(thrownBy(() => (ferry.seats = -1)).label).toBe('no seat is oversold');
    expect(() => ferry.shuffle(wait, true)).toThrow('at once');
    wait.open();
    await expect(Promise.all([first, second])).resolves.toHaveLength(2);
  });
});

describe('a method that is copied to another prototype', () => {
  @invariant(covered, { lazy: true })
  class Payer {
    declare balance: number;
    pay(amount: number) {
      return (this.balance -= amount);
    }
  }
  const mixIn = (target: { prototype: object }) =>
    Object.defineProperty(target.prototype, 'pay', Object.getOwnPropertyDescriptor(Payer.prototype, 'pay')!);

  test('brings the rules of its class, and leaves the fields alone', () => {
    class Row {
      balance = 5;
    }
    mixIn(Row);
    const row = new Row() as Row & Payer;
    expect([row.pay(1), row.pay(1)]).toEqual([4, 3]);
    expect(Object.getOwnPropertyDescriptor(row, 'balance')).toHaveProperty('value', 3);
    expect(messageOf(() => row.pay(9))).toContain('Invariant of Payer broken by pay: is covered');
    expect(thrownBy(() => checkInvariants(Object.assign(new Row(), { balance: -1 }))).label).toBe('is covered');
  });

  test('adds them to those of the other class', () => {
    @invariant({ 'is small': (purse) => purse.balance < 10 })
    class Purse {
      balance = 5;
    }
    mixIn(Purse);
    const purse = () => new Purse() as Purse & Payer;
    expect([purse().pay(1), purse().pay(1)]).toEqual([4, 4]);
    expect([thrownBy(() => purse().pay(9)).label, thrownBy(() => purse().pay(-9)).label]).toEqual([
      'is covered',
      'is small',
    ]);
  });

  test('brings none when it is only borrowed', () => {
    expect(Payer.prototype.pay.call({ balance: 0 }, 1)).toBe(-1);
  });
});

describe('a lazy object with the base class of an ORM', () => {
  class Model {
    values: Record<string, number> = {};
    constructor(values: Record<string, number>) {
      this.fill(values);
    }
    fill(values: Record<string, number>) {
      for (const [key, value] of Object.entries(values)) this.put(key, value);
    }
    put(key: string, value: number) {
      this.values[key] = value;
    }
    save() {}
  }
  @invariant(covered, { lazy: true })
  class Account extends Model {
    get balance() {
      return this.values.balance!;
    }
    set balance(value) {
      this.put('balance', value);
    }
  }

  test('is filled by its constructor and its setters', () => {
    expect(new Account({ id: 1, balance: 5 }).balance).toBe(5);
    expect(Object.assign(new Account({}), { balance: 5 }).balance).toBe(5);
  });

  test('is checked when outside code calls an inherited method', () => {
    expect(messageOf(() => new Account({ balance: -1 }).save())).toContain('found before save');
  });
});

describe('a rule that trips over the damage', () => {
  const failure = new Error('the file is unreadable');
  @invariant({ 'is short': (index) => index.words.length < 100 })
  class Index {
    words: string[] = [];
    reload(fails: boolean) {
      this.words = undefined as never;
      if (fails) throw failure;
    }
  }

  test("keeps the body's error as the cause", () => {
    const error = thrownBy(() => new Index().reload(true));
    expect(error).toMatchObject({ label: 'is short', cause: failure });
    expect(error.message).toContain('The condition threw TypeError: Cannot read properties of undefined');
  });

  test('does so in the invariants of a method too', () => {
    class List {
      words: string[] = [];
      @contract({ invariants: { 'is short': ({ self }) => self.words.length < 100 } })
      reload() {
        this.words = undefined as never;
        throw failure;
      }
    }
    expect(thrownBy(() => new List().reload())).toMatchObject({ label: 'is short', cause: failure });
  });

  test('is named in its own error', () => {
    expect(() => new Index().reload(false)).toThrow(TypeError);
    expect(() => new Index().reload(false)).toThrow("The invariant 'is short' of Index threw this.");
  });
});

describe('untrack', () => {
  test('encloses rules, assertions and old, but neither guards nor the body', () => {
    let depth = 0;
    const seen: string[] = [];
    const note = (name: string) => () => seen.push(`${name} ${depth}`) > 0;
    const before = configure({ untrack: (run) => void (depth++, run(), depth--) });
    @invariant(note('rule'))
    class Lamp {
      @contract({ requires: note('requires'), old: note('old'), ensures: note('ensures') })
      light() {
        note('body')();
      }
    }
    new Lamp().light();
    configure(before);
    expect(seen).toEqual(['rule 1', 'rule 1', 'requires 1', 'old 1', 'body 0', 'rule 1', 'ensures 1']);
  });

  test.each([true, () => {}])('must run what it is given: %p', (untrack) => {
    expect(() => configure({ untrack: untrack as never })).toThrow('untrack must be a function that runs');
  });
});

test.each(['fields', 'deep'] as const)(
  "a frozen object refuses writes under '%s', and a sealed one takes them",
  (watch) => {
    @invariant(covered, { watch })
    class Account {
      balance = 1;
      add() {
        return ++this.balance;
      }
    }
    const frozen = Object.freeze(new Account()) as Account;
    expect(() => (frozen.balance = 2)).toThrow("Cannot assign to read only property 'balance'");
    expect(() => frozen.add()).toThrow(TypeError);
    const sealed = Object.seal(new Account());
    expect([frozen.balance, sealed.add(), Object.isFrozen(sealed)]).toEqual([1, 2, false]);
  },
);
