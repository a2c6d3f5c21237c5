import { contract, invariant } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { messageOf, paste, rejectionOf } from './outcome';
import { microtask } from './planted/races';

@invariant({ 'within capacity': (self) => self.items.length <= self.capacity })
class Stack {
  items: number[] = [];
  constructor(readonly capacity: number) {}

  @contract({ requires: [z.int(), ({ self }) => self.items.length < self.capacity] })
  push(item: number) {
    this.items.push(item);
  }
  pop() {
    return this.items.pop();
  }
  async hang() {
    await new Promise(() => {});
  }
}

const base = { seed: 1, runs: 30, timeoutMs: 100, create: [z.int().min(2).max(5)] } as const;
const twin = (take: 'pop' | 'shift') => () => {
  const items: number[] = [];
  return { push: (item: number) => void items.push(item), pop: () => items[take]() };
};

test('only leaves the other members uncalled', async () => {
  await expect(checkContracts(Stack, { ...base, only: ['push', 'pop'] })).resolves.toBeUndefined();
});

test.each([1, 2])('a call that never settles is named (concurrency %i)', async (concurrency) => {
  const failure = await rejectionOf(checkContracts(Stack, { ...base, concurrency }));
  expect(failure.message).toContain('Stack.hang did not settle within 100 ms.');
  expect((await paste(failure, { Stack })).message).toBe('Stack.hang did not settle within 100 ms');
});

test.each([1, 3])('a model that agrees passes, and limits what is called (concurrency %i)', async (concurrency) => {
  await expect(checkContracts(Stack, { ...base, concurrency, model: twin('pop') })).resolves.toBeUndefined();
});

test('a model that disagrees fails, also when pasted', async () => {
  const failure = await rejectionOf(checkContracts(Stack, { ...base, model: twin('shift') }));
  expect(failure.message).toMatch(/Stack.pop returned \d, but the model returned \d/);
  expect((await paste(failure, { Stack })).name).toBe('AssertionError');
});

test('the seed repeats a race', async () => {
  const check = () => messageOf(checkContracts(microtask(true), { seed: 5, concurrency: 3 }));
  expect(await check()).toBe(await check());
});

test.each<object>([
  { only: [] },
  { only: ['psuh'] },
  { only: ['pop'], skip: ['pop'] },
  { timeoutMs: 0 },
  { timeoutMs: Infinity },
  { concurrency: 1.5 },
  { concurrency: 2, maxCalls: 1 },
  { model: {} },
  { model: () => 1 },
  { model: () => ({}) },
])('%p is a usage error', async (options) => {
  expect((await rejectionOf(checkContracts(Stack, { ...base, ...options }))).name).toBe('ContractUsageError');
});
