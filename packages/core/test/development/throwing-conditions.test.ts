import { ContractUsageError, invariant, withContract } from 'proviso';
import { caught } from '../contract/caught';

const NOTE = "\n  The invariant 'is sound' of Till threw this.";
const FRAMES = '\n    at read (till.js:1:1)\n    at ring (till.js:2:1)';

function throughRule<Thrown>(thrown: Thrown): Thrown {
  const fail = (): never => {
    throw thrown;
  };
  @invariant({ 'is sound': fail })
  class Till {}
  expect(caught(() => new Till())).toBe(thrown);
  return thrown;
}

const withStack = (error: Error, stack: string | undefined) => Object.assign(error, { stack });

describe('an error that an invariant throws', () => {
  it.each([
    ['above its frames', `RangeError: Too far${FRAMES}`, `RangeError: Too far${NOTE}${FRAMES}`],
    ['at the end of a stack without frames', 'RangeError: Too far', `RangeError: Too far${NOTE}`],
    ['nowhere if it has no stack', undefined, undefined],
  ])('keeps its message, and names the invariant %s', (_, before, after) => {
    const { message, stack } = throughRule(withStack(new RangeError('Too far'), before));
    expect([message, stack]).toEqual(['Too far', after]);
  });

  it('names the invariant in its message too if it is a TypeError, but only once', () => {
    const error = withStack(new TypeError('No field'), `TypeError: No field${FRAMES}`);
    const { message, stack } = throughRule(throughRule(error));
    expect([message, stack]).toEqual([`No field${NOTE}`, `TypeError: No field${NOTE}${FRAMES}`]);
  });

  it('stays as it is if it is a usage error', () => {
    expect(throughRule(withStack(new ContractUsageError('Wrong'), FRAMES)).stack).toBe(FRAMES);
  });
});

it('an error that a precondition throws after an await keeps the frames of the task queue', async () => {
  const frame = '\n    at process.processTicksAndRejections (node:internal/process/task_queues:105:5)';
  const error = withStack(new Error('Offline'), `Error: Offline${frame}`);
  const ring = withContract(async () => {}, { name: 'ring', requires: () => Promise.reject(error) });
  await expect(ring()).rejects.toBe(error);
  expect(error.stack).toBe(`Error: Offline${frame}`);
});

it.each<() => unknown>([() => 'text', () => null, () => ({ name: 'TypeError', message: 'No error', stack: FRAMES })])(
  'what is no error passes through an invariant unchanged (%#)',
  (make) => expect(throughRule(make())).toStrictEqual(make()),
);

it('a violation after an await has nothing of the task queue in its stack', async () => {
  const late = withContract(() => new Promise((resolve) => process.nextTick(resolve)), { ensures: () => false });
  await expect(late()).rejects.toMatchObject({ type: 'postcondition', stack: expect.not.stringContaining('_queues') });
});
