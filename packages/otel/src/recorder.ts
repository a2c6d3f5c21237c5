import { metrics, trace, ValueType, type Attributes, type Counter, type MeterProvider } from '@opentelemetry/api';
import type { ContractViolationError } from 'proviso';

/** Names and codes may be made at run time, and a metrics store pays for each combination. */
const MOST_SERIES = 1000;
const LONGEST_TEXT = 200;
const OVERFLOW = { 'proviso.contract': '(other)', 'proviso.code': '(other)' };

// The label is left out with the message: that of an inline check is often built from values.
function attributesOf({ contractName, type, blame, code }: ContractViolationError): Attributes {
  return {
    'proviso.contract': contractName.slice(0, LONGEST_TEXT),
    'proviso.type': type,
    'proviso.blame': blame,
    'proviso.code': String(code).slice(0, LONGEST_TEXT),
  };
}

export function createRecorder(): (violation: ContractViolationError) => void {
  const counters = new WeakMap<MeterProvider, Counter>();
  const series = new Set<string>();

  // A counter made before the SDK has started would do nothing for good, so the provider is looked up each time.
  function counter(): Counter {
    const provider = metrics.getMeterProvider();
    if (!counters.has(provider)) {
      const options = { description: 'Broken contracts', unit: '{violation}', valueType: ValueType.INT };
      counters.set(provider, provider.getMeter('proviso').createCounter('proviso.violations', options));
    }
    return counters.get(provider)!;
  }

  function bounded(attributes: Attributes): Attributes {
    const key = JSON.stringify(attributes);
    if (series.size < MOST_SERIES) series.add(key);
    return series.has(key) ? attributes : { ...attributes, ...OVERFLOW };
  }

  return (violation) => {
    const attributes = attributesOf(violation);
    counter().add(1, bounded(attributes));
    const span = trace.getActiveSpan();
    if (span?.isRecording()) span.addEvent('proviso.violation', attributes);
  };
}
