import { AsyncResource } from 'node:async_hooks';
import { inspect } from 'node:util';
import { invariant } from 'proviso';
import { tick } from '../contract/caught';
import { rejectionOf, thrownBy } from '../invariant/fixtures/failures';
import { OTHER_CODE, reasonsOf, rollbackFailures } from '../recovery/reports';

@invariant((account: Account) => account.balance >= 0, { rollback: true, except: ['repair'] })
class Account {
  balance = 10;
  async failAfter(work: () => Promise<unknown>) {
    await work();
    throw new Error('Declined');
  }
  repair(work: () => Promise<unknown>) {
    return work();
  }
}

const UNDONE = ['Declined', 10];
const KEPT = ['Declined', 5, OTHER_CODE];

describe('a rollback', () => {
  /** The call waits twice, and `meanwhile` runs during the second wait. */
  async function outcomeOf(account: Account, work: () => void, meanwhile = () => {}) {
    const reports = rollbackFailures();
    let goOn!: () => void;
    const gate = new Promise<void>((resolve) => (goOn = resolve));
    const failure = rejectionOf(account.failAfter(() => Promise.resolve().then(() => (work(), gate))));
    await tick();
    meanwhile();
    goOn();
    return [(await failure).message, account.balance, ...reasonsOf(reports)];
  }

  it('is prevented by a write from outside between two awaits', async () => {
    const account = new Account();
    const [own, other] = [() => (account.balance = 7), () => (account.balance = 5)];
    expect(await outcomeOf(account, own, other)).toEqual(KEPT);
  });

  it('undoes a callback that the call has bound, whoever runs it', async () => {
    const account = new Account();
    let callback: () => void;
    const bind = () => (callback = AsyncResource.bind(() => (account.balance = 5)));
    expect(await outcomeOf(account, bind, () => callback())).toEqual(UNDONE);
  });

  it('is prevented by a callback of other code that writes in the middle of the call', async () => {
    const account = new Account();
    const callback = AsyncResource.bind(() => (account.balance = 5));
    expect(await outcomeOf(account, () => ((account.balance = 7), callback()))).toEqual(KEPT);
  });

  it('undoes what the call writes after a callback of other code has run in its middle', async () => {
    const account = new Account();
    const callback = AsyncResource.bind(() => {});
    expect(await outcomeOf(account, () => (callback(), (account.balance = 5)))).toEqual(UNDONE);
  });
});

describe('the promise of an excepted method', () => {
  /** Gives a write that belongs to the call for as long as that lasts. */
  function repairUntil(promise: Promise<unknown>) {
    const account = new Account();
    let write!: (balance: number) => void;
    const returned = account.repair(() => {
      write = AsyncResource.bind((balance: number) => (account.balance = balance));
      return promise;
    });
    expect(returned).toBe(promise);
    return write;
  }

  it('gets no handler, so Node would report its rejection', () => {
    const promise = Promise.resolve();
    const then = jest.spyOn(promise, 'then');
    repairUntil(promise);
    expect(then).not.toHaveBeenCalled();
  });

  it('keeps the work unchecked while it is pending, however it prints itself', () => {
    const print = jest.fn(() => 'a job');
    const write = repairUntil(Object.assign(new Promise(() => {}), { [inspect.custom]: print }));
    expect(write(-1)).toBe(-1);
    expect(print).not.toHaveBeenCalled();
  });

  it('ends the call when it settles, even with a value that reads like a pending promise', () => {
    const write = repairUntil(Promise.resolve(new Error('Got Promise { <pending> }')));
    expect(thrownBy(() => write(-1)).type).toBe('invariant');
  });
});
