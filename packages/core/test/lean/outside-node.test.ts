import asyncHooks, { AsyncLocalStorage } from 'node:async_hooks';
import util from 'node:util';
import { rejectionOf, thrownBy } from '../invariant/fixtures/failures';
import { OTHER_CODE, reasonsOf, rollbackFailures } from '../recovery/reports';
import { browserBundle, copyAmong, type Proviso } from './hosts';

const getBuiltinModule = (id: string) => (id === 'node:util' ? util : asyncHooks);
const { v8 } = process.versions;
const hostWith = (versions: object) => copyAmong({ process: { env: {}, versions, getBuiltinModule } });

function accountOf({ invariant }: Proviso) {
  @invariant((account: Account) => account.balance >= 0, { rollback: true, except: ['repair'] })
  class Account {
    balance = 10;
    async run(work: () => Promise<void>) {
      await work();
    }
    repair(work: Promise<void>) {
      return work;
    }
  }
  return new Account();
}

async function failLate(account: ReturnType<typeof accountOf>) {
  const { message } = await rejectionOf(
    account.run(async () => {
      await null;
      account.balance = 5;
      throw new Error('Declined');
    }),
  );
  return [message, account.balance];
}

const hosts = Object.entries<() => Proviso>({
  'in a production bundle': () => browserBundle('production'),
  'in a production bundle with AsyncLocalStorage': () => browserBundle('production', { asyncStorage: true }),
  'on an edge runtime without process': () => copyAmong({ process: undefined, AsyncLocalStorage }),
  'where process has no modules': () => copyAmong({ process: { env: {}, versions: { v8 } }, AsyncLocalStorage }),
  'where process names no V8': () => hostWith({}),
  'on Bun': () => hostWith({ v8, bun: '1.3.0' }),
  'on Deno': () => hostWith({ v8, deno: '2.5.0' }),
});

describe.each(hosts)('%s', (_, load) => {
  let library: Proviso | undefined;
  const newAccount = () => accountOf((library ??= load()));

  it('a change after the first await prevents a rollback', async () => {
    const account = newAccount();
    const reports = rollbackFailures(library!.onViolation);
    expect([await failLate(account), reasonsOf(reports)]).toEqual([['Declined', 5], [OTHER_CODE]]);
  });

  it('an excepted method gives its own promise back, whose rejection counts as handled', async () => {
    const account = newAccount();
    const work = Promise.resolve();
    const then = jest.spyOn(work, 'then');
    expect(account.repair(work)).toBe(work);
    expect(then.mock.calls).toEqual([[expect.any(Function), expect.any(Function)]]);
    await work;
    expect(thrownBy(() => (account.balance = -1)).type).toBe('invariant');
  });
});

describe('on Node', () => {
  it('a change after the first await is undone', async () => {
    expect(await failLate(accountOf(hostWith({ v8 })))).toEqual(['Declined', 10]);
  });

  it('the async hook is on only while a call with rollback waits', async () => {
    const hook = { enable: jest.fn(), disable: jest.fn() };
    const modules = { ...asyncHooks, AsyncLocalStorage, createHook: () => hook };
    const library = copyAmong({ process: { env: {}, versions: { v8 }, getBuiltinModule: () => modules } });
    const counts = () => [hook.enable.mock.calls.length, hook.disable.mock.calls.length];
    let goOn!: () => void;
    const slow = accountOf(library).run(() => new Promise((resolve) => (goOn = resolve)));
    await accountOf(library).run(async () => {});
    expect(counts()).toEqual([1, 0]);
    goOn();
    await slow;
    expect(counts()).toEqual([1, 1]);
    await accountOf(library).run(async () => {});
    expect(counts()).toEqual([2, 2]);
  });
});
