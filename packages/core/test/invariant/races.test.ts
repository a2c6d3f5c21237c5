import { checkInvariants, contract, invariant } from 'proviso';
import { tick } from '../contract/caught';
import { covered, uncovered } from './fixtures/account';
import { defineBank, headline } from './fixtures/bank';
import { messageOf, rejectionOf, thrownBy, TAKE_TURNS, UNDONE } from './fixtures/failures';
import { gate } from './fixtures/gate';

const Bank = defineBank(invariant);

describe('a suspended method that keeps the object broken', () => {
  it('is named to a call, a write and a check, and leaves no trace once it has repaired it', async () => {
    const [bank, wait] = [new Bank(), gate()];
    const pending = bank.transfer(wait);
    const race = 'Bank broken while transfer is suspended, found';
    expect([
      thrownBy(() => bank.add(1)),
      thrownBy(() => (bank.balance = -2)),
      thrownBy(() => checkInvariants(bank)),
    ]).toMatchObject([
      { blame: 'implementation', message: uncovered(`${race} before add`, -1, 'amount = 1', TAKE_TURNS) },
      { blame: 'implementation', message: uncovered(`${race} after a write to balance`, -2, TAKE_TURNS, UNDONE) },
      { blame: 'implementation', message: uncovered(`${race} by checkInvariants`, -1, TAKE_TURNS) },
    ]);
    wait.open();
    await pending;
    expect(bank.add(0)).toBe(0);
  });

  it('is named alone if it never repairs it', async () => {
    const [bank, wait] = [new Bank(), gate()];
    const pending = bank.transfer(wait, 0);
    thrownBy(() => bank.add(1));
    wait.open();
    expect(headline(await rejectionOf(pending))).toBe('Invariant of Bank broken by transfer: is covered');
  });

  it('is named to a call that ends meanwhile', async () => {
    const [bank, first, second] = [new Bank(), gate(), gate()];
    const [innocent, guilty] = [bank.charge(first), bank.transfer(second, 0)];
    first.open();
    expect(await rejectionOf(innocent)).toMatchObject({
      message: uncovered(
        'Bank broken while transfer is suspended, found after charge',
        -1,
        'wait = Promise {}',
        TAKE_TURNS,
      ),
      blame: 'implementation',
    });
    expect(headline(thrownBy(() => bank.add(0)))).toBe(
      'Invariant of Bank broken while transfer is suspended, found before add: is covered',
    );
    second.open();
    expect(headline(await rejectionOf(guilty))).toBe(
      'Invariant of Bank broken by transfer or charge, found after transfer: is covered',
    );
  });

  it('is named with the other suspects, each once, and without what they called', async () => {
    const [bank, wait] = [new Bank(), gate()];
    const pending = [bank.charge(wait), bank.charge(wait), bank.run(() => bank.transfer(wait))];
    expect(headline(thrownBy(() => bank.add(0)))).toBe(
      'Invariant of Bank broken while charge or run is suspended, found before add: is covered',
    );
    wait.open();
    await Promise.allSettled(pending);
  });

  it('is named to a call that was waiting for its precondition, before that body runs', async () => {
    const [allowed, wait] = [gate(), gate()];
    const body = jest.fn();
    @invariant()
    class Branch extends Bank {
      @contract({ requires: () => allowed.then(() => true) })
      async audit() {
        body();
      }
    }
    const branch = new Branch();
    const [audit, transfer] = [branch.audit(), branch.transfer(wait)];
    allowed.open();
    expect((await rejectionOf(audit)).message).toBe(
      uncovered('Branch broken while transfer is suspended, found before audit', -1, TAKE_TURNS),
    );
    expect(body).not.toHaveBeenCalled();
    wait.open();
    await transfer;
  });
});

describe('a suspended method that left the object sound', () => {
  it('is not blamed for a sync method or a write', async () => {
    const [bank, wait] = [new Bank(), gate()];
    const pending = bank.charge(wait);
    expect(bank.add(1)).toBe(1);
    expect(messageOf(() => (bank.balance = -1))).toBe(uncovered('Bank broken by a write to balance', -1, UNDONE));
    expect(messageOf(() => bank.add(-2))).toBe(uncovered('Bank broken by add', -1, 'amount = -2'));
    expect(messageOf(() => bank.add(0))).toBe(uncovered('Bank broken by add, found before add', -1, 'amount = 0'));
    wait.open();
    expect(headline(await rejectionOf(pending))).toBe(
      'Invariant of Bank broken by add, found after charge: is covered',
    );
  });
});

describe('hundreds of overlapping calls', () => {
  it('are each checked on entry and on exit, with no false alarm', async () => {
    let checks = 0;
    @invariant([() => ++checks > 0, covered])
    class Busy {
      balance = 0;
      async work(wait: Promise<void>) {
        await wait;
        this.balance--;
        this.repay();
      }
      repay() {
        this.balance++;
      }
    }
    const busy = new Busy();
    const gates = Array.from({ length: 500 }, gate);
    const calls = gates.map((wait) => busy.work(wait));
    gates.forEach((_, index) => gates[(index * 7) % 500]!.open());
    await Promise.all(calls);
    expect(checks).toBe(1 + 2 * 500);
  });

  it('fail exactly where the object was left broken', async () => {
    const bank = new Bank();
    const gates = Array.from({ length: 300 }, gate);
    const calls = gates.map((wait, index) => bank.charge(wait, index % 50 === 7 ? 1 : 0));
    const failed = [];
    for (const [index, call] of calls.entries()) {
      gates[index]!.open();
      if (await call.then(() => false, Boolean)) failed.push(index);
      bank.balance = 0;
    }
    expect(failed).toEqual([7, 57, 107, 157, 207, 257]);
  });

  it('may each start the next', async () => {
    const bank = new Bank();
    const done = gate();
    const poll = (left: number): unknown =>
      left === 0 ? done.open() : bank.run(() => void tick().then(() => (bank.add(1), poll(left - 1))));
    poll(200);
    await done;
    expect(bank.balance).toBe(200);
    expect(thrownBy(() => (bank.balance = -1)).blame).toBe('caller');
  });
});

it('names only the outer call of those that are suspended within each other', async () => {
  const [bank, wait] = [new Bank(), gate()];
  const running = bank.run(() => bank.transfer(wait));
  expect(headline(thrownBy(() => bank.add(0)))).toBe(
    'Invariant of Bank broken while run is suspended, found before add: is covered',
  );
  wait.open();
  await running;
});

it('checks outside writes again once an async call has ended, and after the next has begun', async () => {
  const [bank, wait] = [new Bank(), gate()];
  await bank.run(tick);
  await bank.promise(tick);
  const charging = bank.charge(wait);
  expect(thrownBy(() => (bank.balance = -1)).type).toBe('invariant');
  wait.open();
  await charging;
});
