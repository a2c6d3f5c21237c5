import { expectFunction } from '#usage';
import { isRecord } from '#values/kinds';
import { orElse, type Eventually } from '../eventually';
import { setting } from '../setting';
import { DEFAULT_TIMEOUT_MS, readTimeout, within, type TimeoutOptions } from '../timeout';
import { toLine, type AuditRecord } from './record';

/** Keeps a record. An async call waits for a returned promise. */
export type AuditSink = (record: AuditRecord) => unknown;

const toConsole: AuditSink = (record) => console.log(toLine(record));

const current = setting('auditSink', () => ({ sink: toConsole, timeoutMs: DEFAULT_TIMEOUT_MS }));

/**
 * Sets where audit records go, in place of the console. If the sink fails, or takes longer than `timeoutMs`, the
 * record goes to `console.error` and the call keeps its outcome. Returns a function that puts the earlier sink back.
 *
 * ```ts
 * setAuditSink((record) => db.audit.insert(record));
 * ```
 */
export function setAuditSink(sink: AuditSink, options: TimeoutOptions = {}): () => void {
  expectFunction('The argument of setAuditSink', sink);
  return current.set({ sink, timeoutMs: readTimeout('setAuditSink', options) });
}

export function auditTimeoutMs(): number {
  return current.get().timeoutMs;
}

export function deliver(record: AuditRecord): Eventually<void> {
  const { sink, timeoutMs } = current.get();
  // The sink gets a copy, since it may change the record before it fails.
  return orElse(
    () => within(timeoutMs, 'The audit sink', sink({ ...record, input: copyOf(record.input) })),
    (error) => console.error('The audit sink failed, and may not have kept this record:', toLine(record), error),
  ) as Eventually<void>;
}

function copyOf(json: unknown): unknown {
  if (!isRecord(json)) return json;
  if (Array.isArray(json)) return json.map(copyOf);
  const copy = { ...json };
  for (const key in copy) if (isRecord(copy[key])) copy[key] = copyOf(copy[key]);
  return copy;
}
