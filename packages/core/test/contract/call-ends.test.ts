import { contract, invariant, observe, withContract } from 'proviso';
import { defineGuard } from 'proviso/extend';
import { afterTest, caught, rejectionOf, violationOf } from './caught';
import { freshCopy } from '../invariant/fixtures/fresh-copy';

const sound = { sound: ({ size }: { size: number }) => size >= 0 };

it('keeps what a method has hung on its promise, but hides no method of a promise', async () => {
  const cancel = () => {};
  const run = withContract(() => Object.assign(Promise.resolve(0), { cancel, catch: jest.fn() }), {
    ensures: ({ result }) => result > 0,
  });
  const promise = run();
  expect([promise.cancel, promise.catch]).toEqual([cancel, Promise.prototype.catch]);
  expect((await rejectionOf(promise)).type).toBe('postcondition');
});

it('lets a rescue see the rejection of a method that is not async', async () => {
  const answers = [() => Promise.reject(new Error('busy')), () => Promise.resolve(7)];
  await expect(withContract(() => answers.shift()!(), { rescue: () => 'retry' })()).resolves.toBe(7);
});

it('settles an async call without a further wait, if no guard has work left at its end', async () => {
  const order: string[] = [];
  afterTest(observe(() => {}));
  const plain = withContract(async () => {}, { requires: defineGuard({ name: 'plain', check: () => true }) });
  const told = withContract(async () => {}, { requires: defineGuard({ name: 'told', ended: () => {} }) });
  await Promise.all([told().then(() => order.push('told')), plain().then(() => order.push('plain'))]);
  expect(order).toEqual(['told', 'plain']);
});

it("leaves the stack of a body's own error alone", async () => {
  const error = violationOf(withContract(() => {}, { requires: () => false }));
  const stack = (error.stack = 'Error: inner\n    at run (node:internal/process/task_queues:1:1)');
  const run = withContract(
    async () => {
      await null;
      throw error;
    },
    { ensures: () => true },
  );
  expect((await rejectionOf(run())).stack).toBe(stack);
});

it('throws what a condition throws, if the body has not thrown', () => {
  const crash = new TypeError('crash');
  const requires = (): boolean => {
    throw crash;
  };
  expect(caught(withContract(() => {}, { requires }))).toBe(crash);
});

it('checks the invariants in a subclass whose decorated method has run before the class was watched', () => {
  class Base {
    size = 0;
    @contract({ requires: () => true })
    set(size: number) {
      this.size = size;
    }
  }
  new Base().set(-1);
  @invariant(sound, { watch: 'calls' })
  class Sub extends Base {}
  expect(violationOf(() => new Sub().set(-1)).label).toBe('sound');
});

it('undoes a failed call under PROVISO_MODE=off, and leaves the fields plain', () => {
  const erased = freshCopy({ mode: 'off' });
  @erased.invariant(sound, { rollback: true })
  class Stock {
    size = 0;
    fail() {
      this.size = 5;
      throw new Error('no');
    }
  }
  const stock = new Stock();
  caught(() => stock.fail());
  expect(Object.getOwnPropertyDescriptor(stock, 'size')).toMatchObject({ value: 0, writable: true });
});
