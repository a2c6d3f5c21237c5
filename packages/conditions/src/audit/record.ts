import type { Outcome } from 'proviso';
import { visible } from '#values/text';
import type { Id } from '../id';

/** What `auditLog` writes for one call. Every field is always present, and `JSON.stringify` accepts the whole. */
export interface AuditRecord {
  /** The version of this format. */
  readonly version: 1;
  readonly event: string;
  readonly contractName: string;
  /** `null` if the caller is signed out or could not be identified. */
  readonly userId: Id | null;
  readonly outcome: Outcome;
  /** The code of the `ContractError` that ended the call, if one did. */
  readonly code: string | null;
  /** A bounded copy of the first argument as the body got it, with secrets masked; `null` without one. */
  readonly input: unknown;
  /** When the call ended, in ISO 8601 and UTC. */
  readonly timestamp: string;
}

/** JSON leaves some controls as they are, yet log readers break lines at them and terminals obey them. */
export function toLine(record: AuditRecord): string {
  return visible(JSON.stringify(record));
}

let last = { time: NaN, text: '' };

/** Writing a time out costs as much as the rest of a record, so the records of one millisecond share the text. */
export function timestampNow(): string {
  const time = Date.now();
  if (time !== last.time) last = { time, text: new Date(time).toISOString() };
  return last.text;
}
