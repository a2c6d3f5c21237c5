import { withContract } from 'proviso';
import { defineGuard, type CallEnd } from 'proviso/extend';
import { caught, tick } from '../contract/caught';

let log: string[] = [];
beforeEach(() => (log = []));
const step = (name: string) => () => log.push(name) > 0;
const failure = new Error('oops');
const fail = () => {
  throw failure;
};

const hooked = (name: string) =>
  defineGuard({
    name,
    around(body) {
      log.push(`${name} opens`);
      try {
        return body();
      } finally {
        log.push(`${name} closes`);
      }
    },
    returned: () => void log.push(`${name} returned`),
    ended: ({ outcome }) => void log.push(`${name} ${outcome}`),
  });

describe('the hooks', () => {
  it('each get their own account of the end', () => {
    const meddler = defineGuard({ name: 'meddler', ended: (end) => void Object.assign(end, { outcome: 'success' }) });
    caught(withContract(fail, { requires: [meddler, hooked('a')] }));
    expect(log).toEqual(['a opens', 'a closes', 'a error']);
  });

  it('enclose the body in written order, and are told before and after the later checks', () => {
    expect(withContract(step('body'), { requires: hooked('a'), ensures: [step('ensures'), hooked('b')] })()).toBe(true);
    expect(log).toEqual([
      'a opens',
      'b opens',
      'body',
      'b closes',
      'a closes',
      'a returned',
      'b returned',
      'ensures',
      'a success',
      'b success',
    ]);
  });

  it('do not say that a body returned when it threw', () => {
    expect(caught(withContract(fail, { requires: hooked('a') }))).toBe(failure);
    expect(log).toEqual(['a opens', 'a closes', 'a error']);
  });

  it('wait for the promise of a function that is not async', async () => {
    const pending = withContract(tick, { requires: hooked('a') })();
    expect(log.splice(0)).toEqual(['a opens', 'a closes']);
    await pending;
    expect(log).toEqual(['a returned', 'a success']);
  });
});

describe('ended', () => {
  it.each<[string, object, string]>([
    ['an earlier refusal', { requires: () => false }, 'refused'],
    ['a condition that throws', { requires: fail }, 'error'],
    ['an answer that is no verdict', { requires: () => 1 }, 'error'],
    ['an old that throws', { old: fail }, 'error'],
  ])("is told once of %s, before its guard's turn", (_, options, outcome) => {
    const ends: CallEnd[] = [];
    const ensures = defineGuard({ name: 'audit', ended: (end) => void ends.push(end) });
    const error = caught(withContract(() => {}, { ...options, ensures }));
    expect(ends).toEqual([{ outcome, error }]);
  });

  it('is awaited by an async call, however that ends, and not by a sync one', async () => {
    const requires = defineGuard({ name: 'audit', ended: async () => void (await tick(), log.push('written')) });
    await expect(withContract(async () => 1, { requires })()).resolves.toBe(1);
    await expect(withContract(async () => fail(), { requires })()).rejects.toBe(failure);
    expect(withContract(() => 1, { requires })()).toBe(1);
    expect(log).toEqual(['written', 'written']);
    await tick();
  });
});

it.each([{ ended: fail }, { ended: async () => fail() }, { returned: fail }])(
  'a failure of %p is logged, and changes nothing',
  async (hook) => {
    const complaints = jest.spyOn(console, 'error').mockImplementation();
    await expect(
      withContract(async () => 1, { name: 'pay', requires: defineGuard({ name: 'audit', ...hook }) })(),
    ).resolves.toBe(1);
    expect(complaints.mock.calls).toEqual([['Proviso: audit on pay failed.', failure]]);
  },
);
