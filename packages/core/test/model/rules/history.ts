// The changes to an object that still stand, and whose they are.
import type { Fields } from '../scenario';
import type { Transaction } from './transaction';

interface Values {
  readonly fields: Fields;
  readonly writes: number;
}

export interface Change {
  readonly time: number;
  readonly before: Values;
  /** The call that has made it, and the calls around that one. Outside code has none. */
  readonly authors: readonly Transaction[];
}

export class History {
  /** Those of the calls that may yet be undone. */
  readonly open = new Set<Transaction>();
  readonly changes: Change[] = [];
  /** A watched write is a change even if the value is the same. */
  writes = 0;
  private seen?: Values;

  constructor(private readonly fields: Fields) {}

  get hasNews() {
    return JSON.stringify(this.seen) !== JSON.stringify(this.values());
  }

  /** Whether outside code has changed unwatched values and changed them back. Only a look in between shows that. */
  get hasComeFullCircle() {
    const present = JSON.stringify(this.seen);
    for (const { authors, before } of [...this.changes].reverse()) {
      if (authors.length > 0) break;
      if (JSON.stringify(before) === present) return true;
    }
    return false;
  }

  /** Puts down what has changed since the last look as the work of `authors`. */
  look(time: number, authors: readonly Transaction[]) {
    const change = this.open.size > 0 && this.hasNews ? { time, authors, before: this.seen! } : undefined;
    if (change) this.changes.push(change);
    if (this.open.size === 0) this.changes.length = 0;
    this.seen = this.values();
    return change;
  }

  /** Takes back a change and all after it, as if they had never been made. */
  takeBack(change: Change) {
    this.changes.length = this.changes.indexOf(change);
    Object.assign(this.fields, change.before.fields);
    this.writes = change.before.writes;
    this.seen = this.values();
  }

  private values(): Values {
    return { fields: { ...this.fields, list: [...this.fields.list] }, writes: this.writes };
  }
}
