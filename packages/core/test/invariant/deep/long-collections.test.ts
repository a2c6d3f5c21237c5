import { load } from '../fixtures/holder';

load.lines = 300;

describe.each(['changes', 'collection-methods', 'one-change', 'reading', 'real-collections', 'undo', 'undo-edges'])(
  'the tests of %s, on an object whose rule reads a long list',
  (name) => void jest.requireActual(`./${name}.test`),
);
