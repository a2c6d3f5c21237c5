import { context, metrics, SpanStatusCode } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import {
  AggregationTemporality,
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from '@opentelemetry/sdk-metrics';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { configure, ContractViolationError, precondition, withContract } from 'proviso';
import { reportToOpenTelemetry } from 'proviso/otel';

const undo: (() => unknown)[] = [];

afterEach(async () => {
  for (const step of undo.splice(0)) await step();
  metrics.disable();
  context.disable();
  configure({ mode: 'enforce' });
});

function report() {
  const stop = reportToOpenTelemetry();
  undo.push(stop);
  return stop;
}

/** Registers a meter provider, and gives a way to read the counter. */
function startMetrics() {
  const exporter = new InMemoryMetricExporter(AggregationTemporality.CUMULATIVE);
  const provider = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter })] });
  metrics.setGlobalMeterProvider(provider);
  undo.push(() => provider.shutdown());
  return async () => {
    await provider.forceFlush();
    const all = exporter.getMetrics().at(-1)?.scopeMetrics[0]?.metrics;
    const points = all?.find(({ descriptor }) => descriptor.name === 'proviso.violations')?.dataPoints ?? [];
    return points.map(({ attributes, value }) => [attributes, value]);
  };
}

function startTracing() {
  const exporter = new InMemorySpanExporter();
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  return { tracer: provider.getTracer('shop'), spans: () => exporter.getFinishedSpans() };
}

const half = withContract((n: number) => n / 2, { name: 'half', requires: { even: ({ input }) => input % 2 === 0 } });
const refuse = () => expect(() => half(4711)).toThrow(ContractViolationError);
const REFUSAL = {
  'proviso.contract': 'half',
  'proviso.type': 'precondition',
  'proviso.blame': 'caller',
  'proviso.code': 'PRECONDITION_FAILED',
};

describe('the counter', () => {
  test('counts thrown and reported violations, and no passing call', async () => {
    const counts = startMetrics();
    report();
    half(2);
    refuse();
    configure({ mode: 'report' });
    half(3);
    expect(await counts()).toEqual([[REFUSAL, 2]]);
  });

  test('follows a provider that is registered later, and one that replaces it', async () => {
    report();
    refuse();
    const first = startMetrics();
    refuse();
    metrics.disable();
    const second = startMetrics();
    refuse();
    expect([await first(), await second()]).toEqual([[[REFUSAL, 1]], [[REFUSAL, 1]]]);
  });

  test('counts once for two callers, until both have stopped, and can start again', async () => {
    const counts = startMetrics();
    const [first, second] = [report(), report()];
    refuse();
    first();
    first();
    refuse();
    second();
    refuse();
    expect(await counts()).toEqual([[REFUSAL, 2]]);
    report();
    second();
    refuse();
    expect(await counts()).toEqual([[REFUSAL, 3]]);
  });

  test('puts what is past 1,000 series together, and still counts the earlier ones apart', async () => {
    const counts = startMetrics();
    report();
    configure({ mode: 'report' });
    half(1);
    for (let n = 0; n < 1010; n++) withContract(() => {}, { name: `job${n}`, requires: () => false })();
    half(1);
    const series = await counts();
    expect([series.length, series[0], series.at(-1)]).toEqual([
      1001,
      [REFUSAL, 2],
      [{ ...REFUSAL, 'proviso.contract': '(other)', 'proviso.code': '(other)' }, 11],
    ]);
  });
});

describe('the event', () => {
  test('lands on the span of its own call, and leaves the status alone', async () => {
    const { tracer, spans } = startTracing();
    report();
    const load = withContract(async (n: number) => n, { name: 'load', ensures: ({ result }) => result > 0 });
    const request = (n: number) => tracer.startActiveSpan(`request ${n}`, (span) => load(n).finally(() => span.end()));
    await Promise.allSettled([request(-1), request(1)]);
    const seen = spans().map(({ name, events, status }) => [name, events.map((event) => event.name), status.code]);
    expect(seen.sort()).toEqual([
      ['request -1', ['proviso.violation'], SpanStatusCode.UNSET],
      ['request 1', [], SpanStatusCode.UNSET],
    ]);
  });

  test('holds no value, label, message or stack', () => {
    const { tracer, spans } = startTracing();
    report();
    tracer.startActiveSpan('request', (span) => {
      refuse();
      expect(() => precondition(false, 'card 4711 is known')).toThrow(ContractViolationError);
      span.end();
    });
    expect(spans()[0]!.events.map(({ attributes }) => attributes)).toEqual([
      REFUSAL,
      { ...REFUSAL, 'proviso.contract': '' },
    ]);
  });
});
