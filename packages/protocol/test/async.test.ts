import { contract, guard } from 'proviso';
import { follows, protocol } from 'proviso/protocol';
import { refused } from './motor';

const paymentSteps = protocol({
  initial: 'new',
  states: { new: { authorize: 'held' }, held: { capture: 'paid', cancel: 'new', retry: 'held' }, paid: {} },
});

interface Waits {
  guard?: Promise<boolean>;
  body?: Promise<unknown>;
  ensures?: Promise<boolean>;
}

@follows(paymentSteps)
class Payment {
  captures = 0;

  authorize(): void {}

  @contract({
    requires: guard(({ input }) => input?.guard ?? true),
    ensures: ({ input }) => input?.ensures ?? true,
  })
  async capture(waits?: Waits): Promise<string> {
    await waits?.body;
    return `receipt ${++this.captures}`;
  }

  cancel(request?: Promise<void>): Promise<void> {
    return request ?? Promise.resolve();
  }

  async retry(): Promise<void> {}
}

function deferred<T>() {
  let resolve!: (value: T) => void;
  let reject!: (error: Error) => void;
  const promise = new Promise<T>((...settle) => ([resolve, reject] = settle));
  return { promise, resolve, reject };
}

function held(payment = new Payment()) {
  return { payment, handle: paymentSteps.begin(payment).authorize() };
}

const turnOfTheLoop = () => new Promise((resolve) => setImmediate(resolve));
const whileHeld = '(state: "held"; allowed: capture, cancel, retry)';

describe('success', () => {
  test('an async step gives a promise of the next handle', async () => {
    const tapped = jest.fn();
    const { payment, handle } = held();
    (await (await handle.retry()).capture()).tap(tapped);
    expect(tapped.mock.calls).toEqual([['receipt 1']]);
    expect(paymentSteps.stateOf(payment)).toBe('paid');
  });

  test('an override may call super after an await', async () => {
    class Logged extends Payment {
      override async capture(): Promise<string> {
        await turnOfTheLoop();
        return super.capture({});
      }
    }
    const { payment } = held(new Logged());
    const first = payment.capture();
    await expect(Payment.prototype.capture.call(payment)).rejects.toEqual(
      refused(`capture cannot start while capture is in progress ${whileHeld}`),
    );
    expect(await first).toBe('receipt 1');
    expect(paymentSteps.stateOf(payment)).toBe('paid');
  });

  test('a method that returns a promise without being async advances when it resolves', async () => {
    const { payment } = held();
    const request = deferred<void>();
    const cancelled = payment.cancel(request.promise);
    await expect(payment.capture()).rejects.toEqual(
      refused(`capture cannot start while cancel is in progress ${whileHeld}`),
    );
    request.resolve();
    await cancelled;
    expect(paymentSteps.stateOf(payment)).toBe('new');
  });
});

describe('violation', () => {
  test('an async step out of order rejects', async () => {
    await expect(new Payment().capture()).rejects.toEqual(
      refused('capture is out of order (state: "new"; allowed: authorize)'),
    );
  });

  test('of several captures at once, one runs', async () => {
    const { payment } = held();
    const outcomes = await Promise.allSettled([payment.capture(), payment.capture(), payment.capture()]);
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'rejected']);
    expect(payment.captures).toBe(1);
  });

  test.each([
    ['guard', whileHeld],
    ['body', whileHeld],
    ['ensures', '(state: "paid"; allowed: nothing)'],
  ])('no step starts while another waits in its %s', async (place, position) => {
    const { payment } = held();
    const wait = deferred<boolean>();
    const capture = payment.capture({ [place]: wait.promise });
    await turnOfTheLoop();
    await expect(payment.retry()).rejects.toEqual(
      refused(`retry cannot start while capture is in progress ${position}`),
    );
    expect(() => paymentSteps.begin(payment, 'held')).toThrow(
      refused(`begin cannot give a handle while capture is in progress ${position}`),
    );
    wait.resolve(true);
    expect(await capture).toBe('receipt 1');
  });

  test.each<[string, (payment: Payment) => Promise<unknown>]>([
    ['refused by a later guard', (payment) => payment.capture({ guard: Promise.resolve(false) })],
    ['whose guard fails', (payment) => payment.capture({ guard: Promise.reject(new Error('down')) })],
    ['whose body rejects', (payment) => payment.capture({ body: Promise.reject(new Error('down')) })],
    ['whose plain promise rejects', (payment) => payment.cancel(Promise.reject(new Error('down')))],
  ])('a step %s leaves the state and the handle as they were', async (_, fail) => {
    const { payment, handle } = held();
    await expect(fail(payment)).rejects.toThrow();
    expect(paymentSteps.stateOf(payment)).toBe('held');
    await handle.capture();
    expect(payment.captures).toBe(1);
  });

  test('a handle that is used up rejects, as the method would', async () => {
    const { handle } = held();
    await handle.retry();
    await expect(handle.retry()).rejects.toEqual(refused(`retry was called on a handle that is used up ${whileHeld}`));
  });
});
