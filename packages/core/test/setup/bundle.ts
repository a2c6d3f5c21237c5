// `proviso` in the `bundle` project. The tests compare whole messages, so values are shown wherever Node would show them.
import 'reflect-metadata/lite';
import type { Settings } from 'proviso';

const bundle = jest.requireActual<typeof import('proviso')>('production-bundle');

function configure(settings: Settings) {
  const resets = Object.hasOwn(Object(settings), 'showValues') && settings.showValues === undefined;
  return bundle.configure(resets ? { ...settings, showValues: true } : settings);
}

configure({ showValues: undefined });
module.exports = { __esModule: true, ...bundle, configure };
