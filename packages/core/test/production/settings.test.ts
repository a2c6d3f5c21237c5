import {
  checkInvariants,
  configure,
  contract,
  defineContract,
  invariant,
  mutate,
  sampled,
  withContract,
} from 'proviso';
import { mask } from 'proviso/extend';
import { misuseOf, violationOf } from '../contract/caught';

const BASE = { mode: 'enforce', showValues: undefined };

afterEach(() => void configure({ modes: undefined, secrets: undefined, untrack: undefined }));

describe('configure', () => {
  it('returns only the settings that are needed to undo it', () => {
    expect(configure({})).toStrictEqual(BASE);
    configure({ modes: {} });
    expect(configure({})).toStrictEqual(BASE);
  });

  it('returns the earlier untrack', () => {
    const untrack = (run: () => unknown) => run();
    expect(configure({ untrack })).toStrictEqual({ ...BASE, untrack: undefined });
    expect(configure({ untrack: undefined })).toStrictEqual({ ...BASE, untrack });
  });

  it('keeps untrack and secrets when it is given other settings', () => {
    const untrack = jest.fn((run: () => unknown) => run());
    configure({ untrack, secrets: ['iban'] });
    configure({ mode: 'enforce' });
    untrack.mockClear();
    withContract(() => {}, { requires: () => true })();
    expect(untrack).toHaveBeenCalledTimes(1);
    expect(mask({ iban: 1 })).toEqual({ iban: '[masked]' });
  });

  it.each([[[' ']], [['iban', 5]]])('refuses the secrets %j', (secrets) => {
    expect(misuseOf(() => configure({ secrets: secrets as never }))).toBe(
      "secrets must be an array of names and regular expressions, such as ['iban', /^tax/].",
    );
  });
});

describe('a key of modes', () => {
  function defineTank() {
    const rule = jest.fn(() => true);
    @invariant(rule, { watch: 'calls' })
    class Tank {
      levels = [1];
    }
    const tank = new Tank();
    rule.mockClear();
    return { tank, rule };
  }

  it.each([
    ['Tank', 0],
    ['Tank.checkInvariants', 0],
    ['Other', 1],
  ])("%s: 'off' lets checkInvariants run a rule of Tank %i times", (key, times) => {
    const { tank, rule } = defineTank();
    configure({ modes: { [key]: 'off' } });
    checkInvariants(tank);
    expect(rule).toHaveBeenCalledTimes(times);
  });

  it('turns off all checks around mutate', () => {
    const { tank, rule } = defineTank();
    tank.levels.push(2);
    configure({ modes: { 'Tank.mutate': 'off' } });
    mutate(tank, () => {});
    expect(rule).not.toHaveBeenCalled();
  });

  it('turns off the check at attach', () => {
    const rule = jest.fn(() => false);
    configure({ modes: { 'Gauge.attach': 'off' } });
    defineContract('Gauge').invariant(rule).attach({});
    expect(rule).not.toHaveBeenCalled();
  });

  it('names a layer only if it starts with layer:', () => {
    configure({ modes: { 'Store.data': 'off' } });
    expect(violationOf(withContract(() => {}, { layer: 'data', requires: { never: () => false } })).label).toBe(
      'never',
    );
  });

  it('follows the layer of the contract that declares the condition', () => {
    class Store {
      @contract({ layer: 'data', ensures: { stored: () => false } })
      save() {}
    }
    class Page extends Store {
      @contract({ layer: 'web', ensures: () => true })
      override save() {}
    }
    configure({ modes: { 'layer:web': 'report' } });
    expect(violationOf(() => new Page().save()).label).toBe('stored');
  });
});

it.each<[unknown, unknown, string]>([
  ['0.5', () => true, "sampled takes a share from 0 to 1, but got '0.5'."],
  [0.5, true, 'sampled takes a predicate, but got a boolean.'],
])('sampled refuses a share or a predicate of the wrong type: %j', (share, predicate, message) => {
  expect(misuseOf(() => sampled(share as never, predicate as never))).toBe(message);
});
