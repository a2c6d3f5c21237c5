import {
  checkInvariants,
  configure,
  contract,
  guard,
  invariant,
  mutate,
  onViolation,
  withContract,
  type Mode,
} from 'proviso';
import { caught, misuseOf, violationOf } from '../contract/caught';
import { freshCopy } from '../invariant/fixtures/fresh-copy';

afterEach(() => void configure({ modes: {} }));

/** The mode that a failing `run` behaves by. */
function modeOf(run: () => unknown): Mode {
  let heard = false;
  const stop = onViolation(() => (heard = true));
  try {
    run();
    return heard ? 'report' : 'off';
  } catch (error) {
    if (!heard) throw error;
    return 'enforce';
  } finally {
    stop();
  }
}

class Ledger {
  @contract({ layer: 'data', requires: ({ input }) => input > 0 })
  post(_amount: number) {}
  @contract({ requires: guard(() => false) })
  close() {}
}
const post = () => new Ledger().post(-1);

@invariant((account) => account.balance >= 0)
class Account {
  balance: number;
  constructor(balance = 0) {
    this.balance = balance;
  }
  spend() {
    this.balance--;
  }
}

test.each<[Record<string, Mode>, Mode]>([
  [{ Other: 'off', 'Ledger.close': 'off', 'layer:web': 'off', Ledge: 'off', data: 'off' }, 'enforce'],
  [{ 'layer:data': 'report' }, 'report'],
  [{ 'layer:data': 'report', Ledger: 'off' }, 'off'],
  [{ 'Ledger.post': 'enforce', 'layer:data': 'report', Ledger: 'off' }, 'enforce'],
])('the most specific of %j wins', (modes, expected) => {
  configure({ modes });
  expect(modeOf(post)).toBe(expected);
});

describe.each<[Mode, Mode]>([
  ['enforce', 'report'],
  ['enforce', 'off'],
  ['report', 'enforce'],
  ['off', 'enforce'],
  ['off', 'report'],
])("under '%s', a class in '%s'", (mode, own) => {
  test.each<[string, (account: Account) => unknown]>([
    ['constructor', () => new Account(-1)],
    ['methods', (account) => account.spend()],
    ['writes', (account) => (account.balance = -1)],
    ['mutate', (account) => mutate(account, () => void (account.balance = -1))],
  ])('takes its %s along', (_, run) => {
    configure({ mode, modes: { Account: own } });
    const account = new Account();
    expect(modeOf(() => run(account))).toBe(own);
  });

  test('takes checkInvariants along', () => {
    const account = new Account();
    caught(() => account.spend());
    configure({ mode, modes: { Account: own } });
    expect(modeOf(() => checkInvariants(account))).toBe(own);
  });
});

test('a reported write stays, and an enforced one is undone', () => {
  const [kept, undone] = [new Account(), new Account()];
  configure({ modes: { Account: 'report' } });
  modeOf(() => (kept.balance = -1));
  configure({ mode: 'report', modes: { Account: 'enforce' } });
  modeOf(() => (undone.balance = -1));
  expect([kept.balance, undone.balance]).toEqual([-1, 0]);
});

test('each of two stacked layers has its own mode', () => {
  class Orders {
    @contract({ layer: 'web', requires: ({ input }) => input !== 1 })
    @contract({ layer: 'data', requires: ({ input }) => input !== 2 })
    place(_n: number) {}
  }
  const modes = () => [1, 2].map((n) => modeOf(() => new Orders().place(n)));
  configure({ modes: { 'layer:web': 'off' } });
  expect(modes()).toEqual(['off', 'enforce']);
  configure({ modes: { 'layer:data': 'report' } });
  expect(modes()).toEqual(['enforce', 'report']);
});

test("an assertion in 'report' does not hide a later one that is enforced", () => {
  class Orders {
    @contract({ layer: 'web', requires: () => false })
    @contract({ layer: 'data', requires: () => false })
    place() {}
  }
  for (const key of ['layer:web', 'layer:data']) {
    configure({ modes: { [key]: 'report' } });
    expect([key, modeOf(() => new Orders().place())]).toEqual([key, 'enforce']);
  }
});

test('an inherited member goes by the name in its violation', () => {
  class Journal extends Ledger {}
  class Savings extends Account {}
  for (const fail of [() => new Journal().post(-1), () => new Savings().spend(), () => new Savings(-1)]) {
    configure({ modes: {} });
    const { contractName } = violationOf(fail);
    configure({ modes: { [contractName]: 'report' } });
    expect([contractName, modeOf(fail)]).toEqual([contractName, 'report']);
  }
});

test.each<[Mode, Mode]>([
  ['enforce', 'off'],
  ['off', 'enforce'],
  ['enforce', 'report'],
])("under a class in '%s', one method or field can be in '%s'", (ofClass, own) => {
  const [spent, written] = [new Account(), new Account()];
  configure({ modes: { Account: ofClass, 'Account.spend': own, 'Account.balance': own } });
  expect([modeOf(() => spent.spend()), modeOf(() => (written.balance = -1))]).toEqual([own, own]);
});

test('a function goes by its name', () => {
  configure({ modes: { job: 'report' } });
  expect(modeOf(withContract(() => {}, { name: 'job', requires: () => false }))).toBe('report');
});

test('guards ignore it', () => {
  configure({ modes: { Ledger: 'off', 'Ledger.close': 'report' } });
  expect(violationOf(() => new Ledger().close()).contractName).toBe('Ledger.close');
});

test('each modes replaces the last, other settings keep it, and the earlier settings restore it', () => {
  const none = configure({ modes: { Ledger: 'off' } });
  configure({ mode: 'report' });
  expect(modeOf(post)).toBe('off');
  const before = configure({ modes: { Other: 'off' } });
  expect(modeOf(post)).toBe('report');
  configure(before);
  expect(modeOf(post)).toBe('off');
  configure(none);
  expect(modeOf(post)).toBe('enforce');
});

test('a change reaches members that have been called often', () => {
  const ledger = new Ledger();
  for (const mode of ['enforce', 'off', 'report', 'off', 'enforce'] as const) {
    const account = new Account(2000);
    for (let n = 0; n < 2000; n++) {
      ledger.post(1);
      account.spend();
    }
    configure({ modes: { Ledger: mode, Account: mode } });
    expect([modeOf(() => ledger.post(-1)), modeOf(() => account.spend())]).toEqual([mode, mode]);
  }
});

test('PROVISO_MODE=off is final', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  const erased = freshCopy({ mode: 'off' });
  erased.configure({ modes: { job: 'enforce' } });
  expect(erased.withContract(() => 1, { name: 'job', requires: [erased.guard(() => true), () => false] })()).toBe(1);
  expect(warn.mock.calls).toEqual([["Proviso: mode 'enforce' is ignored, because PROVISO_MODE=off is final."]]);
});

test('a misspelt mode is a usage error, and changes nothing', () => {
  expect(misuseOf(() => configure({ mode: 'off', modes: { Ledger: 'reprot' as Mode } }))).toBe(
    `The mode of 'Ledger' must be 'enforce', 'report' or 'off', but is 'reprot'.`,
  );
  expect(misuseOf(() => configure({ modes: new Map() as never }))).toBe(
    "modes must be a plain object, such as { Ledger: 'report' }.",
  );
  expect(modeOf(post)).toBe('enforce');
});
