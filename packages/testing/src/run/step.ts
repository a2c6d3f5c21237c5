import type { Operation } from '../plan/subject';
import type { Delay } from './delays';
import type { Invocation } from './invoke';
import type { Memory } from './memory';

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
  /** If set, the call joins the group of the one before, where there is room, and starts after this delay. */
  readonly overlap?: Delay | undefined;
}

/** `'declared'` is an error listed in `throws`, or a signal. */
export type Ending = 'returned' | 'declared' | 'refused' | 'failed' | 'pending';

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
  /** The groups of calls during which it started and settled. */
  readonly group: number;
  readonly lastGroup: number;
  /** Its place among all starts and ends in the sequence. */
  readonly start: number;
  readonly end: number;
  /** A copy of what it gave, kept only for a model. */
  readonly result: unknown;
}

/** Where the object and its model part. `expected` is set if one result alone shows it. */
export interface Mismatch {
  readonly call: Performed;
  readonly text: string;
  readonly expected: Invocation | undefined;
}

/** `'overlooked'`: the call would get through if it were made now. `'endless'`: nothing was found that ends its wait. */
export type Hang = 'overlooked' | 'endless';

export interface Trace {
  readonly object: unknown;
  readonly memory: Memory;
  /** Set if the failure is a call that did not settle. */
  readonly hung?: Hang;
  readonly mismatch?: Mismatch;
  readonly calls: readonly Performed[];
  readonly failed: boolean;
  /** Whether a real rate limit would have refused one of the calls. */
  readonly overLimit: boolean;
}

/** `'hasty'` gives up on a call as soon as it seems to wait. `'patient'` gives the last calls all of `timeoutMs`. */
export type Pace = 'hasty' | 'patient' | undefined;

export type Execute = (steps: readonly Step[], pace?: Pace) => Promise<Trace>;
