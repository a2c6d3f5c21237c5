import { configure, withContract } from 'proviso';
import { afterTest } from '../contract/caught';

it('a second copy of the library does not make a condition warn again', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const ring = withContract(() => {}, { requires: () => false });
  configure({ mode: 'report' });
  afterTest(() => configure({ mode: 'enforce' }));
  ring();
  jest.isolateModules(() => void jest.requireActual('proviso'));
  ring();
  expect(warn).toHaveBeenCalledTimes(1);
});
