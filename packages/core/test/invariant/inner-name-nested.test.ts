// As in inner-name.test.ts, the decorators are called as functions.
import { contract, invariant } from 'proviso';
import { covered } from './fixtures/account';
import { decorated } from './fixtures/decorated';
import { thrownBy } from './fixtures/failures';
import { freshCopy } from './fixtures/fresh-copy';

const define = () =>
  class Money {
    balance: number;
    parts: Money[] = [];
    note = null;
    constructor(balance: number, whole?: Money) {
      this.balance = -1;
      whole?.parts.push(this);
      whole?.zero();
      this.balance = balance;
    }
    static of(balance: number) {
      return new Money(balance);
    }
    static tryOut(balance: number) {
      this.of(balance);
      return new Money(0);
    }
    static send(balance: number, receive: (money: Money) => void) {
      receive(new Money(balance));
    }
    get twin() {
      return new Money(this.balance);
    }
    zero() {
      return new Money(0);
    }
    part(balance: number) {
      return new Money(balance, this);
    }
  };

const Money = decorated(invariant(covered as never), define());

test('an instance that one such method gives to another is checked, even if it is dropped there', () => {
  expect(thrownBy(() => Money.tryOut(-1)).label).toBe('is covered');
});

test('an instance that is under construction is not checked by a call that it makes', () => {
  expect(new Money(5).part(2).balance).toBe(2);
  expect(thrownBy(() => new Money(5).part(-2)).label).toBe('is covered');
});

test('an instance that no search finds is checked at its first call', () => {
  let sent!: InstanceType<typeof Money>;
  Money.send(-1, (money) => (sent = money));
  expect(thrownBy(() => sent.zero()).label).toBe('is covered');
});

test('a lazy class is not checked until a method is called', () => {
  const Lazy = decorated(contract(), decorated(invariant(covered as never, { lazy: true }), define()));
  const money = Lazy.of(-1);
  expect(money.twin.balance).toBe(-1);
  money.balance = -2;
  expect(thrownBy(() => money.zero()).label).toBe('is covered');
});

test("under PROVISO_MODE=off a constructor's assertions are no reason to refuse the class", () => {
  const written = define();
  expect(decorated(freshCopy({ mode: 'off' }).contract({ requires: () => false }), written)).toBe(written);
});

test('a comment before the name of the class does not hide it', () => {
  const written = new Function(
    'return class /* cents */ Coin { constructor(n) { this.balance = n } static of(n) { return new Coin(n) } }',
  )();
  expect(thrownBy(() => decorated(invariant(covered as never), written).of(-1)).label).toBe('is covered');
});
