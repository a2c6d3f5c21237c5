import { withContract } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { messageOf } from './outcome';

const options = { seed: 1, runs: 1 };
const crashing = new Function('return () =>\n    null.size  >  0')() as () => boolean;
const adviceOf = async (fn: () => unknown) => (await messageOf(checkContracts(fn, options))).split('\n\n')[3];

test('a condition without a label that throws is named by its source, on one line', async () => {
  expect(await adviceOf(withContract(() => {}, { name: 'load', requires: crashing }))).toBe(
    'This was thrown by () => null.size > 0, in the requires of load.\n' +
      'Make it handle this case without throwing, or fix the code that led to the case.\n' +
      'Repeat this check with { seed: 1 }.',
  );
});

test('a condition whose error was caught is not blamed for a later error', async () => {
  const inner = withContract(() => {}, { name: 'inner', requires: crashing });
  const body = () => {
    try {
      inner();
    } catch {
      throw new Error('Not loaded');
    }
  };
  expect(await adviceOf(withContract(body, { name: 'load', requires: () => true }))).toBe(
    'If load is meant to throw this, list it in throws. If the call is wrong, refuse it in requires.\n' +
      'Repeat this check with { seed: 1 }.',
  );
});
