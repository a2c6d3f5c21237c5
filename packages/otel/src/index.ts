export { reportToOpenTelemetry } from './report-to-open-telemetry';
