// Where the work of a call begins and ends, and outside code takes over.
import { checkInvariants, invariant, mutate } from 'proviso';
import { follows, protocol } from 'proviso/protocol';
import { Account, covered, uncovered } from './fixtures/account';
import { messageOf, thrownBy, UNDONE } from './fixtures/failures';
import { gate } from './fixtures/gate';
import { holding } from './fixtures/holder';

@invariant(covered, { except: ['closed'] })
class Card {
  balance = 1;
  reads = 0;

  get counted() {
    return ++this.reads;
  }
  get careless() {
    return (this.balance = -1);
  }
  run(work: () => unknown) {
    work();
  }
  async runAfter(wait: Promise<void>, work: () => unknown = () => {}) {
    await wait;
    work();
  }
  reset(wait: Promise<void>) {
    return new Promise<void>((resolve) => void wait.then(() => resolve(void (this.balance = 1))));
  }
  closed(wait: Promise<void>) {
    return wait;
  }
}

function fail(): never {
  throw new Error('It failed.');
}

describe('a getter that writes', () => {
  it('leaves later writes to be checked', () => {
    const card = new Card();
    expect(card.counted).toBe(1);
    expect(messageOf(() => (card.balance = -1))).toBe(uncovered('Card broken by a write to balance', -1, UNDONE));
  });

  it('gets the blame itself, though a call is suspended', async () => {
    const [card, wait] = [new Card(), gate()];
    const pending = card.runAfter(wait, () => (card.balance = 1));
    expect(messageOf(() => card.careless)).toBe(uncovered('Card broken by careless', -1));
    wait.open();
    await pending;
  });
});

it("an async method's work stays its own when another object calls back", async () => {
  @invariant(() => true, { rollback: true })
  class Teller {
    serve(work: () => unknown) {
      work();
    }
  }
  const [card, teller] = [new Card(), new Teller()];
  await card.runAfter(Promise.resolve(), () => teller.serve(() => ((card.balance = -1), (card.balance = 2))));
  expect(card.balance).toBe(2);
});

describe('a call that leaves its work to a promise of another method', () => {
  it('is checked when that settles, whatever else it calls', async () => {
    const [card, wait] = [new Card(), gate()];
    let pending!: Promise<void>;
    card.run(() => ((pending = card.reset(wait)), card.run(() => (card.balance = -1))));
    wait.open();
    await pending;
    expect(card.balance).toBe(1);
  });

  it('does not spare the next call its check', async () => {
    const [card, wait] = [new Card(), gate()];
    let pending!: Promise<void>;
    card.run(() => (pending = card.reset(wait)));
    expect(thrownBy(() => card.run(() => (card.balance = -1))).contractName).toBe('Card.run');
    wait.open();
    await pending;
  });
});

describe('the promise of a method in except', () => {
  it('may be pending beside another call', async () => {
    const [card, wait] = [new Card(), gate()];
    const pending = [card.closed(wait), card.runAfter(wait)];
    card.balance = 2;
    wait.open();
    await Promise.all(pending);
    expect(card.balance).toBe(2);
  });

  it('no longer counts as suspended once it has settled', async () => {
    const [card, wait] = [new Card(), gate()];
    const closed = card.closed(wait);
    Object.defineProperty(card, 'balance', { value: -1 });
    wait.open();
    await closed;
    expect(messageOf(() => checkInvariants(card))).toBe(
      uncovered('Card broken by closed or from outside, found by checkInvariants', -1),
    );
  });
});

it("a comparison that outside code gives to an array's sort is outside code", () => {
  const { holder, rule } = holding({ list: [2, 1], comparisons: 0 });
  const { value } = holder;
  rule.runs = 0;
  value.list.sort((a, b) => (value.comparisons++, a - b));
  expect([[...value.list], rule.runs]).toEqual([[1, 2], value.comparisons + 1]);
});

it('a write to a field that holds a function is checked', () => {
  const { holder, rule } = holding((): number => 1);
  rule.passes = false;
  expect(thrownBy(() => (holder.value = () => 2)).contractName).toBe('Holder.value');
  expect(holder.value()).toBe(1);
});

describe('a mutate that fails', () => {
  it.each([Symbol('note'), Symbol('my.proviso.note'), 'proviso.note'])('takes away the new key %p', (key) => {
    const account = new Account();
    expect(messageOf(() => mutate(account, () => (Reflect.set(account, key, 1), fail())))).toBe('It failed.');
    expect(key in account).toBe(false);
  });

  it('does not take back the first step of a protocol', () => {
    const steps = protocol({ initial: 'new', states: { new: { send: 'sent' }, sent: {} } });
    @follows(steps)
    @invariant(() => true)
    class Letter {
      send() {}
    }
    const letter = new Letter();
    expect(messageOf(() => mutate(letter, () => (letter.send(), fail())))).toBe('It failed.');
    expect(thrownBy(() => letter.send()).type).toBe('precondition');
  });

  it('puts back the values of an object that it froze', () => {
    const account = new Account();
    thrownBy(() => mutate(account, () => ((account.balance = -1), Object.freeze(account))));
    expect(account.balance).toBe(10);
  });

  it('leaves the blame where it was, on an object that its constructor seals', () => {
    @invariant(covered)
    class Sealed {
      balance = 1;
      constructor() {
        Object.seal(this);
      }
      spoil() {
        this.balance = -1;
      }
    }
    const sealed = new Sealed();
    thrownBy(() => sealed.spoil());
    expect(messageOf(() => mutate(sealed, () => ((sealed.balance = 1), fail())))).toBe('It failed.');
    expect(messageOf(() => sealed.spoil())).toBe(uncovered('Sealed broken by spoil, found before spoil', -1));
  });
});

it('after mutate has ended, a method no longer notes the values that it replaces', () => {
  const get = jest.fn();
  @invariant(() => true, { watch: 'deep' })
  class Panel {
    dial = Object.defineProperty({} as { level: number }, 'level', { get, set() {} });
    turn() {
      this.dial.level = 1;
    }
  }
  const panel = new Panel();
  mutate(panel, () => {});
  panel.turn();
  expect(get).not.toHaveBeenCalled();
});
