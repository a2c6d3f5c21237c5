import { contract, invariant } from 'proviso';
import { tick } from '../contract/caught';
import { covered, uncovered } from './fixtures/account';
import { defineBank } from './fixtures/bank';
import { messageOf, rejectionOf, thrownBy, TAKE_TURNS, UNDONE } from './fixtures/failures';
import { gate } from './fixtures/gate';

const Bank = defineBank(invariant);
const refusedWrite = uncovered('Bank broken by a write to balance', -1, UNDONE);

describe('inner work', () => {
  it('may pass through broken states after an await, in a timer and in parallel', async () => {
    const bank = new Bank();
    await bank.run(async () => {
      bank.balance = -5;
      await Promise.all([bank.transfer(tick()), bank.transfer(tick())]);
      await new Promise((resolve) => setTimeout(() => resolve(bank.add(-1))));
      bank.balance = 2;
    });
    expect(bank.balance).toBe(2);
  });

  it('stays inner when it comes back through another object', async () => {
    const [bank, other] = [new Bank(), new Bank()];
    await bank.run(async () => {
      bank.balance = -1;
      await other.run(() => tick().then(() => bank.add(0)));
      bank.balance = 1;
    });
    expect(bank.balance).toBe(1);
  });

  it('is outer for another object, also while that one is busy', async () => {
    const [bank, other, wait] = [new Bank(), new Bank(), gate()];
    const busy = other.charge(wait);
    const error = await rejectionOf(bank.run(() => tick().then(() => (other.balance = -1))));
    expect(error.message).toBe(refusedWrite);
    wait.open();
    await busy;
  });

  it('is checked when the call settles', async () => {
    const bank = new Bank();
    expect(await rejectionOf(bank.transfer(tick(), 0))).toMatchObject({
      message: uncovered('Bank broken by transfer', -1, 'wait = Promise {}', 'repaid = 0'),
      blame: 'implementation',
    });
    expect((await rejectionOf(bank.charge(tick()))).message).toBe(
      uncovered('Bank broken by transfer, found before charge', -1, 'wait = Promise {}'),
    );
  });

  it('gives the rejection of the body, or keeps it as the cause', async () => {
    const [bank, failure] = [new Bank(), new Error('no')];
    expect(await rejectionOf(bank.charge(Promise.reject(failure)))).toBe(failure);
    expect((await rejectionOf(bank.transfer(Promise.reject(failure)))).cause).toBe(failure);
  });
});

describe('work that outlives its call', () => {
  it('is outside code if it is a timer, also while another call is suspended', async () => {
    const [bank, late, wait] = [new Bank(), gate(), gate()];
    let write!: Promise<unknown>;
    await bank.run(() => void (write = late.then(() => (bank.balance = -1))));
    const busy = bank.charge(wait);
    late.open();
    expect((await rejectionOf(write)).message).toBe(refusedWrite);
    wait.open();
    await busy;
  });

  it('is checked when it settles if it is a method', async () => {
    const [bank, wait] = [new Bank(), gate()];
    let inner!: Promise<void>;
    await bank.run(() => void (inner = bank.charge(wait, 1)));
    wait.open();
    expect((await rejectionOf(inner)).message).toBe(
      uncovered('Bank broken by charge', -1, 'wait = Promise {}', 'fee = 1'),
    );
  });

  it('is named if it keeps the object broken', async () => {
    const [bank, wait] = [new Bank(), gate()];
    let inner!: Promise<void>;
    const begin = () => void (inner = bank.transfer(wait));
    expect((await rejectionOf(bank.run(begin))).message).toBe(
      uncovered('Bank broken while transfer is suspended, found after run', -1, 'body = [function]', TAKE_TURNS),
    );
    wait.open();
    await inner;
    expect(bank.add(0)).toBe(0);
  });

  it('may be begun by the constructor', async () => {
    @invariant(covered)
    class Loader {
      balance = 0;
      ready: Promise<void>;
      constructor(loaded: number) {
        this.ready = this.load(loaded);
      }
      async load(loaded: number) {
        await tick();
        this.balance = -5;
        this.balance = loaded;
      }
    }
    for (let round = 0; round < 3; round++) {
      const [good, bad] = [new Loader(1), new Loader(-1)];
      expect(messageOf(() => (good.balance = -1))).toBe(uncovered('Loader broken by a write to balance', -1, UNDONE));
      expect((await rejectionOf(bad.ready)).message).toBe(uncovered('Loader broken by load', -1, 'loaded = -1'));
      await good.ready;
      expect(good.balance).toBe(1);
    }
  });
});

describe('a method that is not known to be async', () => {
  it('makes everything inner while its promise is pending, and is checked when that settles', async () => {
    const [bank, wait] = [new Bank(), gate()];
    const slowly = () => wait.then(() => bank.add(-1));
    const pending = bank.promise(slowly);
    bank.add(-1);
    wait.open();
    expect((await rejectionOf(pending)).message).toBe(uncovered('Bank broken by promise', -2, 'body = [function]'));
  });

  it('raises no alarm if it repairs the object, and checks writes again afterwards', async () => {
    const bank = new Bank();
    await bank.promise(() => (bank.add(-2), tick().then(() => [bank.add(1), bank.add(1)])));
    expect(messageOf(() => (bank.balance = -1))).toBe(refusedWrite);
  });

  it('does not start a thenable', () => {
    const query = { then: jest.fn() };
    expect(new Bank().promise(() => query)).toBe(query);
    expect(query.then).not.toHaveBeenCalled();
  });

  it('is told from outside code once it says async: true', async () => {
    @invariant(covered)
    class Known {
      balance = 0;
      @contract({ async: true })
      load(wait: Promise<void>) {
        return wait.then(() => ((this.balance = -1), (this.balance = 1)));
      }
    }
    const [known, wait] = [new Known(), gate()];
    const pending = known.load(wait);
    expect(thrownBy(() => (known.balance = -1)).blame).toBe('caller');
    wait.open();
    expect(await pending).toBe(1);
  });
});
