import { contract, invariant, withContract } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { messageOf } from './outcome';

const quick = { seed: 1, runs: 20 };

test('one error lists the missing sources of the constructor and of every method', async () => {
  @invariant(() => true)
  class Depot {
    constructor(readonly site: object) {}
    @contract({ requires: z.int() })
    load(_count: number, _crate: object) {}
    @contract({ ensures: () => true })
    ship(_route: object) {}
  }
  const message = await messageOf(checkContracts(Depot));
  expect(message).toContain('cannot make 3 parameters');
  expect(message.match(/Pass .*/g)).toEqual([
    'Pass { create: [source] }.',
    'Pass { args: { load: […, source] } }.',
    'Pass { args: { ship: [source] } }.',
  ]);
});

describe('a list that ends early', () => {
  test('leaves out an optional parameter', async () => {
    const seen = new Set<unknown>();
    @invariant(() => true)
    class Loom {
      constructor(_width: number, frame?: object) {
        seen.add(frame);
      }
      weave(_rows: number, thread?: object) {
        seen.add(thread);
      }
    }
    await checkContracts(Loom, { ...quick, create: [z.int()], args: { weave: [z.int()] } });
    expect([...seen]).toEqual([undefined]);
  });

  test('is pointed out in a failure and in an incomplete check', async () => {
    const pad = (width: number, text: string) => text.length + width;
    const crashes = withContract(pad, { name: 'pad', ensures: () => true });
    const refuses = withContract(pad, { name: 'pad', requires: ({ args }) => typeof args[1] === 'string' });
    for (const target of [crashes, refuses])
      expect(await messageOf(checkContracts(target, { ...quick, args: [z.int()] }))).toContain(
        'pad was called without text.',
      );
  });
});

describe('a condition that throws is named, and throws is not advised', () => {
  const crash = (): boolean => {
    throw new RangeError('out of range');
  };

  test('a class invariant', async () => {
    @invariant({ 'has fuel': (train) => train.coupled || crash() })
    class Train {
      coupled = true;
      @contract({ throws: [RangeError] })
      uncouple() {
        this.coupled = false;
      }
    }
    const message = await messageOf(checkContracts(Train, quick));
    expect(message).toContain("This was thrown by the class invariant 'has fuel', checked after Train.uncouple.");
    expect(message).not.toContain('list it in throws');
  });

  test.each(['requires', 'ensures'] as const)('%s, also of an inner call', async (clause) => {
    const inner = withContract(() => 1, { name: 'inner', [clause]: { 'is ready': crash } });
    const outer = withContract(() => inner(), { name: 'outer', ensures: () => true });
    for (const target of [inner, outer]) {
      const message = await messageOf(checkContracts(target, quick));
      expect(message).toContain(`This was thrown by 'is ready', in the ${clause} of inner.`);
      expect(message).not.toContain('list it in throws');
    }
  });
});
