import { contract } from 'proviso';
import { expect, test, vi } from 'vitest';
import { isWhole } from './limits.ts';
import { mainTill, Till } from './till.ts';

vi.mock('./till.ts');
vi.mock('./limits.ts', () => ({ MOST: 10, isWhole: () => false }));

test('an automocked class checks nothing, and an automocked instance keeps its fields', () => {
  const till = new Till();
  till.pay(0);
  expect(till.pay).toHaveBeenCalledWith(0);
  expect(mainTill.cash).toBe(5);
});

test('a condition calls the mocked import, and is shown under its own name', () => {
  class Scale {
    @contract({ requires: ({ input }) => isWhole(input) })
    weigh(_grams: number) {}
  }
  expect(() => new Scale().weigh(1)).toThrow(/\(\{\s+input\s+\}\) => isWhole\(input\)\n/);
});
