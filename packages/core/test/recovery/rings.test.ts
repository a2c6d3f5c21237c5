import { invariant, mutate } from 'proviso';
import { lines, tick } from '../contract/caught';

@invariant([], { serial: true })
class Account {
  calls = 0;
  async send(work: () => unknown) {
    await tick();
    await work();
  }
  async receive() {
    this.calls++;
  }
}

@invariant()
class Broker extends Account {}

const ADVICE = 'Take all the turns first, from outside the objects: mutate([a, b], async () => …).';
const nothing = () => {};

async function errorsOf(calls: Promise<unknown>[]) {
  const ends = await Promise.allSettled(calls);
  return ends.flatMap((end) => (end.status === 'rejected' ? (end.reason as Error) : []));
}

const ringOf = (objects: Account[], call: (next: Account) => unknown = (next) => next.receive()) =>
  errorsOf(objects.map((each, index) => each.send(() => call(objects[(index + 1) % objects.length]!))));

it('one call of a ring rejects and names all the objects, and the others go on', async () => {
  const objects = [new Account(), new Broker(), new Account()];
  expect(await ringOf(objects)).toMatchObject([
    {
      name: 'ContractUsageError',
      message: lines(
        'These calls would wait for each other for ever.',
        'Account.send holds Account #1 and waits for Account #2.',
        'Account.send holds Account #2 and waits for Broker #3.',
        'Account.send holds Broker #3 and waits for Account #1.',
        ADVICE,
      ),
    },
  ]);
  await Promise.all(objects.map((each) => each.receive()));
  expect(objects.map(({ calls }) => calls)).toEqual([1, 2, 2]);
});

it.each<[string, (next: Account) => unknown]>([
  ['Promise.all', (next) => Promise.all([next.receive()])],
  ['then', (next) => next.receive().then(nothing)],
  ['catch', (next) => next.receive().catch((error) => Promise.reject(error))],
  ['finally', (next) => next.receive().finally(nothing)],
  ['a later await', (next) => ((call) => tick().then(() => call))(next.receive())],
  ['a turn on a third object', (next) => new Account().send(() => next.receive())],
  ['mutate', (next) => mutate([next, new Account()], async () => {})],
])('a ring is found through %s', async (_, call) => {
  expect(await ringOf([new Account(), new Account()], call)).toMatchObject([{ name: 'ContractUsageError' }]);
});

it.each<[string, (next: Account) => unknown]>([
  ['void', (next) => next.receive()],
  ['catch', (next) => next.receive().catch(nothing)],
  ['finally', (next) => next.receive().finally(nothing)],
  ['a turn on a third object', (next) => new Account().send(() => next.receive())],
])('a call that nobody waits for closes no ring: %s', async (_, call) => {
  const objects = [new Account(), new Account()];
  const started: unknown[] = [];
  expect(await ringOf(objects, (next) => (started.push(call(next)), tick().then(tick).then(tick)))).toEqual([]);
  await Promise.all(started);
  expect(objects.map(({ calls }) => calls)).toEqual([1, 1]);
});

it('a chain is no ring', async () => {
  const [a, b, c] = [new Account(), new Account(), new Account()];
  expect(await errorsOf([a.send(() => b.receive()), b.send(() => c.receive()), c.send(tick)])).toEqual([]);
});

it('mutate takes its turns in one order, whatever the order of its list', async () => {
  const objects = [new Account(), new Account(), new Account()];
  const lists = [
    [0, 1],
    [1, 0],
    [2, 1, 0],
    [1, 2],
    [0, 2],
  ].map((list) => list.map((index) => objects[index]!));
  const visit = (list: Account[]) =>
    mutate(list, async () => {
      for (const each of list) await each.send(() => each.receive());
    });
  expect(await errorsOf([objects[1]!.send(nothing), ...lists.map(visit)])).toEqual([]);
  expect(objects.map(({ calls }) => calls)).toEqual([4, 4, 3]);
});
