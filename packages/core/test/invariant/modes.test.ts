import { checkInvariants, configure, mutate } from 'proviso';
import { observed } from '../contract/caught';
import { Account, uncovered } from './fixtures/account';
import { messageOf } from './fixtures/failures';
import { reportsIn } from './fixtures/reports';

describe("mode 'report'", () => {
  beforeEach(() => void configure({ mode: 'report' }));

  it.each<[string, string[], (account: Account) => unknown]>([
    ['a write to balance', [], (account) => (account.balance = -1)],
    ['add', ['amount = -11'], (account) => account.add(-11)],
    ['mutate', [], (account) => mutate(account, () => (account.balance = -1))],
  ])('keeps the damage done by %s, and blames no later call or write for it', (culprit, args, damage) => {
    const account = new Account();
    const events = observed();
    damage(account);
    expect(account.add(0)).toBe(-1);
    account.balance = -2;
    checkInvariants(account);
    expect(reportsIn(events)).toEqual([
      uncovered(`Account broken by ${culprit}`, -1, ...args),
      uncovered(`Account broken by ${culprit}, found before add`, -1, 'amount = 0'),
      uncovered(`Account broken by ${culprit}, found after add`, -1, 'amount = 0'),
      uncovered(`Account broken by ${culprit}, found after a write to balance`, -2),
      uncovered(`Account broken by ${culprit}, found by checkInvariants`, -2),
    ]);
  });

  it('hands out a broken new object, and remembers who broke it', () => {
    const events = observed();
    new Account(-1).add(1);
    expect(reportsIn(events)).toEqual([
      uncovered('Account broken by the constructor', -1, 'balance (argument) = -1'),
      uncovered('Account broken by the constructor, found before add', -1, 'amount = 1'),
    ]);
  });

  it('warns while nobody observes', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    new Account().balance = -1;
    expect(warn.mock.calls).toMatchObject([[{ message: uncovered('Account broken by a write to balance', -1) }]]);
  });
});

describe("mode 'off'", () => {
  it('checks nothing, and leaves objects ready for the day it is switched back', () => {
    configure({ mode: 'off' });
    const [broken, sound] = [new Account(-1), new Account()];
    broken.add(-1);
    broken.balance--;
    mutate(broken, () => broken.balance--);
    checkInvariants(broken);
    configure({ mode: 'enforce' });
    expect(messageOf(() => broken.add(0))).toBe(
      uncovered('Account broken from outside, found before add', -4, 'amount = 0'),
    );
    expect(messageOf(() => (sound.balance = -1))).toBe(
      uncovered(
        'Account broken by a write to balance',
        -1,
        'To change several fields at once, use mutate.',
        'The write was undone.',
      ),
    );
  });

  it('runs no rule and tells observers of no write', () => {
    const account = new Account();
    const events = observed();
    configure({ mode: 'off' });
    account.balance = -1;
    checkInvariants(account);
    mutate(account, () => account.balance--);
    expect(events).toMatchObject([{ contractName: 'Account.mutate', checks: [] }]);
  });
});
