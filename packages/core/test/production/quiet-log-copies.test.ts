import { configure, withContract } from 'proviso';
import { afterTest } from '../contract/caught';

let other: typeof import('proviso');
jest.isolateModules(() => void (other = jest.requireActual('proviso')));

it('a condition that has been logged stays quiet when another copy of the package is configured', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const run = withContract(() => {}, { requires: () => false });
  const before = configure({ mode: 'report' });
  afterTest(() => configure(before));
  run();
  other.configure({ mode: 'report' });
  run();
  expect(warn).toHaveBeenCalledTimes(1);
});
