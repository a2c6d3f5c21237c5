// Each test is a row of the manual's table of what differs without async context.
import { tick } from '../contract/caught';
import { freshCopy } from '../invariant/fixtures/fresh-copy';
import { rollbackFailures } from '../recovery/reports';

type Library = ReturnType<typeof freshCopy>;

const libraries = [freshCopy({}), freshCopy({ asyncStorage: false })];

/** What `run` comes to with async context, and without. */
async function outcomes(run: (library: Library) => unknown) {
  const all = [];
  for (const library of libraries) all.push(await attempt(() => run(library)));
  return all;
}

async function attempt(run: () => unknown) {
  try {
    return await run();
  } catch (error) {
    return (error as Error).message.split('\n')[0];
  }
}

function accountOf({ invariant }: Library, options = {}) {
  @invariant((account: Account) => account.balance >= 0, options)
  class Account {
    balance = 10;
    add(amount: number) {
      return (this.balance += amount);
    }
    fail(amount: number) {
      this.balance += amount;
      throw new Error('Declined');
    }
    async later(work: () => unknown = () => {}) {
      await tick();
      return work();
    }
  }
  return new Account();
}

it('a call or a write from outside while a method is pending', async () => {
  const seen = await outcomes(async (library) => {
    const account = accountOf(library);
    const pending = attempt(() => account.later(() => 'done'));
    return [await attempt(() => (account.balance = -1)), await pending];
  });
  expect(seen).toEqual([
    ['Invariant of Account broken by a write to balance', 'done'],
    [-1, 'Invariant of Account broken by later'],
  ]);
});

it('the work of a method in except after an await', async () => {
  const seen = await outcomes((library) => {
    const account = accountOf(library, { except: ['later'] });
    return account.later(() => (account.balance = -1));
  });
  expect(seen).toEqual([-1, 'Invariant of Account broken by a write to balance']);
});

it('the same work in a sync method that is in except too', async () => {
  const seen = await outcomes((library) => {
    const account = accountOf(library, { except: ['later', 'add'] });
    return account.later(() => account.add(-11));
  });
  expect(seen).toEqual([-1, -1]);
});

it('an inner call after an await that fails, under rollback', async () => {
  const seen = await outcomes(async (library) => {
    const account = accountOf(library, { rollback: true });
    await account.later(() => attempt(() => account.fail(5)));
    return account.balance;
  });
  expect(seen).toEqual([15, 10]);
});

it('a call that fails after it has changed its object after an await, under rollback', async () => {
  const seen = await outcomes(async (library) => {
    const account = accountOf(library, { rollback: true });
    const reports = rollbackFailures(library.onViolation);
    await attempt(() => account.later(() => account.add(-11)));
    return [account.balance, reports.length];
  });
  expect(seen).toEqual([
    [10, 0],
    [-1, 1],
  ]);
});

it('a call that breaks a rule while another is pending, under rollback', async () => {
  const seen = await outcomes(async (library) => {
    const account = accountOf(library, { rollback: true });
    rollbackFailures(library.onViolation);
    await Promise.all([attempt(() => account.later()), attempt(() => account.add(-11))]);
    return account.balance;
  });
  expect(seen).toEqual([10, -1]);
});

it('a class with serial', async () => {
  expect(await outcomes((library) => accountOf(library, { serial: true }).balance)).toEqual([
    10,
    '@invariant on Account: serial needs AsyncLocalStorage to tell inner calls from outside ones, and this runtime has none. ' +
      'On Cloudflare Workers, set the flag nodejs_compat. In a browser, put a lock around the calls.',
  ]);
});

it('an async assertion that calls its own method after an await', async () => {
  const seen = await outcomes(async ({ withContract }) => {
    let runs = 0;
    const read: () => Promise<number> = withContract(async () => 1, {
      ensures: async ({ result }) => (await tick(), ++runs === 5 || result === (await read())),
    });
    await read();
    return runs;
  });
  expect(seen).toEqual([1, 5]);
});

it('the same call before the first await', async () => {
  const seen = await outcomes(async ({ withContract }) => {
    let runs = 0;
    const read: () => Promise<number> = withContract(async () => 1, {
      ensures: async ({ result }) => ++runs === 5 || result === (await read()),
    });
    await read();
    return runs;
  });
  expect(seen).toEqual([1, 1]);
});

it('a listener of onViolation that fails a contract after an await', async () => {
  const seen = await outcomes(async ({ onViolation, withContract }) => {
    const refuse = () => attempt(withContract(() => {}, { requires: () => false }));
    let heard = 0;
    const stop = onViolation(async () => ++heard < 3 && (await null, refuse()));
    await refuse();
    await tick();
    stop();
    return heard;
  });
  expect(seen).toEqual([1, 3]);
});

it('a call through super after an await', async () => {
  const seen = await outcomes(async ({ contract, guard }) => {
    let runs = 0;
    class Parent {
      @contract({ requires: guard(() => ++runs > 0) })
      async save() {}
    }
    class Child extends Parent {
      @contract()
      override async save() {
        await tick();
        await super.save();
      }
    }
    await new Child().save();
    return runs;
  });
  expect(seen).toEqual([1, 2]);
});
