import { getContracts, mutate, withContract } from 'proviso';
import { Account, Card, Greedy, Journal, Money, pause, reissueCard, Savings } from './accounts.js';
import { outcomeOf, refused, type Step } from './step.js';

const overdrawn = (blame: string): string => refused('invariant', blame, 'stays within the overdraft');
const precondition = (label: string): string => refused('precondition', 'caller', label);
const postcondition = (label: string): string => refused('postcondition', 'implementation', label);
const covering = (amount: number) => () => pause().then(() => amount);

async function afterTrying<T>(object: T, change: (object: T) => unknown): Promise<unknown> {
  return [await outcomeOf(() => change(object)), object];
}

function sentTwin(): Account {
  const accounts: Account[] = [];
  new Account(0).sendTwin(accounts);
  return accounts[0]!;
}

const root = withContract((n: number) => Math.sqrt(n), { requires: { 'is real': ({ input }) => input >= 0 } });

export const objectSteps: Step[] = [
  ['a good call', () => new Account(100).withdraw(30), -30],
  ['a precondition', () => new Account(100).withdraw(0), precondition('amount is positive')],
  ['a call that breaks the object', () => new Account(100).withdraw(101), overdrawn('implementation')],
  ['a method without a contract', () => new Account(0).deposit(-1), overdrawn('implementation')],
  ['a constructor', () => new Card('123'), precondition('has four digits')],
  ['a function', async () => [root(9), await outcomeOf(() => root(-1))], [3, precondition('is real')]],
  [
    'a refused write',
    () => afterTrying(new Account(5), (account) => (account.balance = -6)),
    [overdrawn('caller'), { overdraft: 5, balance: 0 }],
  ],
  [
    'a refused nested write',
    () => afterTrying(new Journal(), (journal) => journal.entries.sort().push(-1)),
    [refused('invariant', 'caller', 'has only credits'), { entries: [1, 3] }],
  ],
  [
    'several writes as one',
    () => {
      const savings = new Savings();
      mutate(savings, () => Object.assign(savings, { reserve: 80, balance: 90 }));
      return savings;
    },
    { overdraft: 0, balance: 90, reserve: 80 },
  ],

  ['a static', () => Account.open(5).balance, 5],
  ['the precondition of a static', () => Account.open(0), precondition('opens with money')],
  ['static fields', () => [Savings.currency, -Account.opened + (new Savings(), Account.opened)], ['EUR', 1]],
  ['new Self() in a static', () => (Account.open(5).balance = -1), overdrawn('caller')],
  ['new Self() in a method', () => (new Account(0).twin().balance = -1), overdrawn('caller')],
  ['a write to a new Self() that was not returned', () => (sentTwin().balance = -1), overdrawn('caller')],
  ['a call on a new Self() that was not returned', () => sentTwin().withdraw(1), overdrawn('implementation')],
  ['new Self() against a constructor contract', () => reissueCard('123'), precondition('has four digits')],
  ['new this.constructor()', () => new Money(1).third(), refused('invariant', 'implementation', 'is whole')],
  ['new Self() that is born broken', () => new Money(1).half(), refused('invariant', 'implementation', 'is whole')],
  ['new Self() in a static field', () => [Money.zero instanceof Money, Money.zero.half()], [true, { cents: 0 }]],

  ['a getter', () => Account.open(2).cents, 200],
  ['the postcondition of a getter', () => Account.open(0.001).cents, postcondition('is in whole cents')],
  ['a setter of #private state', () => Object.assign(new Account(0), { owner: 'bank' }).owner, 'bank'],
  ['the precondition of a setter', () => (new Account(0).owner = ''), precondition('owner has a name')],
  [
    'a rule on #private state',
    () => new Account(0).release(),
    refused('invariant', 'implementation', 'holdsAreCounted'),
  ],
  ['a generator', () => [...new Account(0).instalments(1, 2)], [1, 2]],
  ['each yield', () => [...new Account(0).instalments(1, 0)], postcondition('is a real instalment')],

  ['super', () => new Savings().withdraw(15), 35],
  ['an override that accepts more', () => new Savings().withdraw(0), 50],
  ['an override where no level accepts', () => new Savings().withdraw(-1), precondition('is an enquiry')],
  [
    'the invariant of a subclass',
    () => new Savings().withdraw(45),
    refused('invariant', 'implementation', 'keeps its reserve'),
  ],
  ['a redeclared field', () => (new Savings().balance = 9), refused('invariant', 'caller', 'keeps its reserve')],
  ['the precondition of a bare override', () => new Greedy(9).withdraw(0), precondition('amount is positive')],
  ['the postcondition of a bare override', () => new Greedy(9).withdraw(1), postcondition('takes the amount')],

  ['a broken state across an await', () => new Account(0).settle(20, covering(25)), 5],
  [
    'a broken state when the promise settles',
    () => new Account(0).settle(20, covering(5)),
    overdrawn('implementation'),
  ],
  ['an async precondition', () => new Account(0).settle(13, covering(13)), precondition('is cleared')],
  ['super after an await', () => new Savings().settle(60, covering(30)), 20],

  [
    'identity',
    () => {
      const savings = new Savings();
      return [
        savings instanceof Account,
        savings.constructor === Savings,
        Object.getPrototypeOf(savings) === Savings.prototype,
        savings.twin().constructor === Account,
        Account.length,
        savings.withdraw.length,
      ];
    },
    [true, true, true, true, 1, 1],
  ],
  ['structuredClone', () => structuredClone(new Account(3)), { overdraft: 3, balance: 0 }],
  [
    'getContracts',
    () =>
      getContracts(Savings)
        .invariants.map(({ label }) => label)
        .sort(),
    ['holdsAreCounted', 'keeps its reserve', 'stays within the overdraft'],
  ],
];
