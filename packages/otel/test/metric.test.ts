import { metrics, ValueType, type Attributes, type MeterProvider } from '@opentelemetry/api';
import { ContractError, ContractViolationError, withContract } from 'proviso';
import { violation } from 'proviso/extend';
import { reportToOpenTelemetry } from 'proviso/otel';

const add = jest.fn((_count: number, _attributes: Attributes) => {});
const createCounter = jest.fn(() => ({ add }));
const getMeter = jest.fn(() => ({ createCounter }));
let stop: () => void;

beforeEach(() => {
  for (const mock of [add, createCounter, getMeter]) mock.mockClear();
  metrics.setGlobalMeterProvider({ getMeter } as unknown as MeterProvider);
  stop = reportToOpenTelemetry();
});

afterEach(() => {
  stop();
  metrics.disable();
  jest.restoreAllMocks();
});

function refuse(name: string, code: string): void {
  const refused = withContract(() => {}, { name, requires: () => new ContractError('No', { code }) });
  expect(refused).toThrow(ContractViolationError);
}

test('one counter of whole violations is made, on the meter of the library', () => {
  refuse('pay', 'NO');
  refuse('ship', 'NO');
  expect(getMeter.mock.calls).toEqual([['proviso']]);
  expect(createCounter.mock.calls).toEqual([
    ['proviso.violations', { description: 'Broken contracts', unit: '{violation}', valueType: ValueType.INT }],
  ]);
});

test('a name and a code are cut at 200 characters', () => {
  refuse('n'.repeat(201), 'C'.repeat(201));
  const attributes = {
    'proviso.contract': 'n'.repeat(200),
    'proviso.type': 'precondition',
    'proviso.blame': 'caller',
    'proviso.code': 'C'.repeat(200),
  };
  expect(add.mock.calls).toEqual([[1, attributes]]);
});

test('the series after the first 1,000 loses its name and its code', () => {
  const error = new ContractError('No', { code: 'NO' });
  // Stacks would take most of the time.
  jest.replaceProperty(Error, 'stackTraceLimit', 0);
  for (let n = 1; n <= 1001; n++) violation({ contractName: `job${n}`, error });
  const kind = { 'proviso.type': 'precondition', 'proviso.blame': 'caller' };
  expect(add.mock.calls.slice(999)).toEqual([
    [1, { ...kind, 'proviso.contract': 'job1000', 'proviso.code': 'NO' }],
    [1, { ...kind, 'proviso.contract': '(other)', 'proviso.code': '(other)' }],
  ]);
});
