// The terms in which the rules are written.
import type { Flow } from '../flow';
import type { Condition, Fields, Method, Mode } from '../scenario';
import type { CallRecord, Stage } from '../stage';
import { Stretches } from './stretches';
import type { Turn } from './turns';

export interface Call {
  readonly object: Fields;
  readonly name: Method | 'mutate' | 'constructor' | 'a method without a wrapper';
  input?: number;
  /** Whether its body is running or suspended. */
  live: boolean;
  /** When its body began. */
  began?: number;
  /** Set if its body runs in an async context of its own, by which its later work is known. */
  context?: 'under rollback' | 'plain';
  /** A call that began before the checking of a lazy object did is not known to that object. Nor is a getter's contract. */
  unseen?: boolean;
  /** Whether `except` names its method. */
  readonly exempt?: boolean;
  /** A generator whose step has failed is over, so a `super` call in its clean-up is a new call. */
  failed?: boolean;
  /** Set once a method that is not async has returned its promise. From then on its conditions may wait. */
  promised?: boolean;
  /** Whether that promise came as a surprise, so that its work cannot be told from outside code. */
  untraceable?: boolean;
  /** Whether it has started such a method on its own object, and so leaves its exit check to that promise's end. */
  deferred?: boolean;
}

/** Where a piece of user code runs, also after an await. */
export interface Scope {
  /** The calls that led to it, the outermost first. */
  readonly calls: readonly Call[];
  /** The turns that those calls have taken, which may have ended. */
  readonly turns: readonly Turn[];
  /** Within an assertion or `old`, where only guards run. */
  readonly quiet: boolean;
}

export const within = (scope: Scope, call: Call): Scope => ({ ...scope, calls: [...scope.calls, call] });

export function describe(thrown: unknown): string {
  const cause = thrown instanceof Error ? thrown.cause : undefined;
  return cause === undefined ? String(thrown) : `${thrown}, cause (${describe(cause)})`;
}

export class Violation {
  cause?: unknown;
  code: string;
  constructor(
    readonly type: 'precondition' | 'postcondition' | 'invariant',
    readonly condition: Condition | undefined,
    readonly where: string,
    public blame: 'caller' | 'implementation' | 'either',
  ) {
    const schema = condition?.kind === 'schema' ? 'VALIDATION_FAILED' : undefined;
    const usual = type === 'invariant' ? 'INVARIANT_VIOLATION' : `${type.toUpperCase()}_FAILED`;
    this.code = condition?.failsBy.endsWith('an error') && !schema ? 'OWN' : (schema ?? usual);
  }

  /** The condition threw on what a failed body left behind, so it has no error of its own to give. */
  tripped() {
    this.code = 'INVARIANT_VIOLATION';
    return this;
  }

  toString() {
    const { type, condition, where, code, blame, cause } = this;
    const because = cause === undefined || code === 'OWN' ? '' : `, cause (${describe(cause)})`;
    return `${type} ${condition?.label ?? 'throws'} ${where}, ${code}, blames ${blame}${because}`;
  }
}

export const USAGE_ERROR = 'usage error';
export const OWN_ERROR = 'own error';

export class World {
  mode: Mode = 'enforce';
  /** The wrappers of methods that are not async, and have returned a promise to an object with invariants. */
  readonly returnsPromises = new Set<string>();
  /** The lazy object whose getter or setter is running before its checking has started. */
  filling?: Fields;
  readonly stretches = new Stretches();
  /** The errors that a rescue has thrown. */
  readonly thrownByRescue = new Set<unknown>();

  constructor(
    readonly stage: Stage<Scope>,
    /** Told of each rule that comes into play, so that a test can see what the scenarios reach. */
    readonly reach: (situation: string) => void,
  ) {}

  asserts(scope: Scope) {
    return this.mode !== 'off' && !scope.quiet;
  }

  /** Only `true` passes, and only `false` or a `ContractError` fails. With `onThrow`, any other thrown error fails too. */
  *holds(
    condition: Condition,
    call: CallRecord,
    scope: Scope,
    mayWait: boolean,
    onThrow?: (error: unknown) => void,
  ): Flow<boolean> {
    let verdict;
    try {
      const quiet = scope.quiet || condition.kind === 'assertion';
      verdict = this.stage.runCondition(condition, call, { ...scope, quiet });
      if (verdict instanceof Promise && mayWait) verdict = yield verdict;
    } catch (error) {
      if (error === OWN_ERROR) return false;
      if (!onThrow) throw error;
      onThrow(error);
      return false;
    }
    if (verdict instanceof Promise) verdict.catch(() => {});
    if (verdict === OWN_ERROR) return false;
    if (typeof verdict !== 'boolean') throw USAGE_ERROR;
    return verdict;
  }

  /** A failed guard always ends the call. A failed assertion does so in mode 'enforce'. */
  fail(violation: Violation) {
    const guard = violation.condition && violation.condition.kind !== 'assertion';
    if (guard || this.mode === 'enforce') throw violation;
    if (this.mode === 'report') this.stage.log.push(`reported ${violation}`);
  }
}
