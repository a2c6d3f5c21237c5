import { checkInvariants, contract, invariant } from 'proviso';
import { covered, uncovered } from './fixtures/account';
import { messageOf, thrownBy } from './fixtures/failures';

let runs = 0;

@invariant(() => ++runs > 0)
class Counted {}

@invariant(covered)
class Paying extends Counted {
  balance = 0;
  pay() {}
}

@invariant({ 'has a name': (named) => named.name !== '' })
class Named extends Counted {
  name = 'Ada';
  greet() {}
}

function mix<Host extends object>(host: Host) {
  Object.assign(Object.getPrototypeOf(host), { pay: Paying.prototype.pay, greet: Named.prototype.greet });
  return host as Host & Pick<Paying, 'pay'> & Pick<Named, 'greet'>;
}

function customer() {
  class Customer {
    balance = 0;
    name = 'Ada';
  }
  return mix(new Customer());
}

it('checkInvariants knows the rules of every mixin before any call', () => {
  expect(thrownBy(() => checkInvariants(Object.assign(customer(), { balance: -1 }))).label).toBe('is covered');
  expect(thrownBy(() => checkInvariants(Object.assign(customer(), { name: '' }))).label).toBe('has a name');
});

it('a class without @invariant has only those calls checked, even after checkInvariants', () => {
  const mixed = customer();
  checkInvariants(mixed);
  mixed.balance = -1;
  expect(messageOf(() => mixed.pay())).toBe(uncovered('Paying broken from outside, found before pay', -1));
});

it('a rule that two mixins inherit runs once in each check', () => {
  const mixed = customer();
  mixed.pay();
  mixed.greet();
  runs = 0;
  mixed.pay();
  expect(runs).toBe(2);
});

it('the fields are not looked through again at later calls of a mixin', () => {
  const ownKeys = jest.fn(Reflect.ownKeys);
  @invariant(() => true)
  class Member {
    balance = 0;
    name = 'Ada';
    constructor() {
      return new Proxy<this>(this, { ownKeys });
    }
  }
  const member = mix(new Member());
  const callBoth = () => (member.pay(), member.greet(), ownKeys.mock.calls.length);
  const looks = callBoth();
  expect(callBoth()).toBe(looks);
});

it('a method with a contract brings no invariant', () => {
  class Service {
    @contract({ requires: () => true })
    start() {}
  }
  expect(messageOf(() => checkInvariants(new Service()))).toBe(
    'checkInvariants takes an object whose class has @invariant, but got an instance of Service, which has none.',
  );
});
