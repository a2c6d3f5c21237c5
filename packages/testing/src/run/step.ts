import type { Operation } from '../plan/subject';

/** One call of a sequence. */
export interface Step {
  readonly operation: Operation;
  /** One for each source. They are copied for every call, so nothing ever changes them. */
  readonly values: readonly unknown[];
  /** If set, parts of the values give way to ones seen earlier in the run, and this number decides which. */
  readonly echo?: number | undefined;
  /** What a `Reference` knows the call by. Given when it first runs. */
  readonly id?: number | undefined;
  /** Whether an earlier sequence made this call with the same values, so that it is no new evidence. */
  readonly replayed?: boolean | undefined;
}

/** `'declared'` is an error listed in `throws`, or a signal. */
export type Ending = 'returned' | 'declared' | 'refused' | 'failed';

/** A step that has run. */
export interface Performed {
  readonly step: Step & { readonly id: number };
  /** The arguments as source text, written before the body could change them. */
  readonly args: readonly string[];
  readonly ending: Ending;
  readonly error: unknown;
  /** The rule or condition that threw `error` instead of giving a verdict. */
  readonly thrower?: string | undefined;
  /** Whether the code under test caught `error`, so that the call did not throw it. */
  readonly caught: boolean;
  /** Whether the member's contract was seen to run. */
  readonly checked: boolean;
  readonly awaited: boolean;
  /** Whether it was a generator that had more values than were taken. */
  readonly cutShort: boolean;
}

export interface Trace {
  readonly calls: readonly Performed[];
  /** Whether the last call failed. */
  readonly failed: boolean;
  /** Whether a real rate limit would have refused one of the calls. */
  readonly overLimit: boolean;
}

export type Execute = (steps: readonly Step[]) => Promise<Trace>;
