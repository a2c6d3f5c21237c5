import { checkInvariants, invariant } from 'proviso';
import { observed } from '../contract/caught';
import { Account, covered, uncovered } from './fixtures/account';
import { messageOf, thrownBy } from './fixtures/failures';

@invariant(covered, { watch: 'calls' })
class Unwatched {
  balance = 0;
  spend() {
    this.balance--;
  }
}

it('passes a sound object, and tells the observers', () => {
  const account = new Account();
  const events = observed();
  expect(checkInvariants(account)).toBeUndefined();
  expect(events).toMatchObject([
    { contractName: 'Account.checkInvariants', kind: 'check', outcome: 'success', checks: [{ when: 'after' }] },
  ]);
  expect(events[0]!.values()!.args).toEqual([]);
});

it('finds damage from outside', () => {
  expect(thrownBy(() => checkInvariants(Object.assign(new Unwatched(), { balance: -1 })))).toMatchObject({
    message: uncovered('Unwatched broken from outside, found by checkInvariants', -1),
    blame: 'caller',
  });
});

it('names the method that broke the object, until it has seen the object sound', () => {
  const object = new Unwatched();
  thrownBy(() => object.spend());
  expect(messageOf(() => checkInvariants(object))).toBe(
    uncovered('Unwatched broken by spend, found by checkInvariants', -1),
  );
  checkInvariants(Object.assign(object, { balance: 0 }));
  expect(messageOf(() => checkInvariants(Object.assign(object, { balance: -2 })))).toBe(
    uncovered('Unwatched broken from outside, found by checkInvariants', -2),
  );
});

it('checks within a call too', () => {
  let error;
  new Account().run((self) => {
    self.balance = -1;
    error = thrownBy(() => checkInvariants(self));
    self.balance = 0;
  });
  expect(error).toMatchObject({
    message: uncovered('Account broken within a call, found by checkInvariants', -1),
    blame: 'implementation',
  });
});

it('does not end the construction of an object', () => {
  @invariant(covered)
  class Careful {
    balance = 0;
    constructor() {
      checkInvariants(this);
      this.balance = -1;
      this.balance = 1;
    }
  }
  expect(new Careful().balance).toBe(1);
});

it('refuses an object that has no invariants', () => {
  expect(messageOf(() => checkInvariants({ ...new Account() }))).toBe(
    'checkInvariants takes an object whose class has @invariant, but got an instance of Object, which has none.',
  );
});
