// A production bundle for a browser leaves these parts out, unless it imports a function that needs them.
// Everywhere else `#development` links them all. Copies of the package share them, as they share their settings.
import type { StackTop } from '../errors/stack';
import type { ContractViolationError } from '../errors/violation-error';
import { runtime } from '../runtime/settings';
import { sharedState } from '../runtime/shared-state';
import type { Evidence, Invocation } from './evidence';
import type { Trace } from './trace';

interface OptionalParts {
  valueLines(evidence: Evidence): string[];
  maskedArgs(call: Invocation): unknown[];
  createTrace(): Trace;
  /** Tells the listeners of `onViolation`, unless they have been told of this one. Says whether there are any. */
  announce(violation: ContractViolationError): boolean;
  warnOf(violation: Error, condition: object): void;
  /** These find mistakes in declarations, which development and tests show at once. */
  refuseBareValue(source: string, clause: string, which: string, reject: (problem: string) => never): void;
  refusePrivateFields(prototype: object): void;
  refuseHiddenMethods(object: object, top: StackTop, late?: boolean): void;
  checkOptions(options: unknown, user: string, reject: (problem: string) => never): void;
  refuseStrayRule(prototype: object): void;
  refuseUnknownExceptions(prototype: object, top: StackTop): void;
  checkPredicate(value: unknown, clause: string, which: string, reject: (problem: string) => never): void;
  refuseUncalled(decorator: string, given: readonly unknown[], top: StackTop): void;
  /** These two take the state of an object, and find a store such as Valtio around it. */
  refuseLostUpdates(state: object): void;
  startsInStore(state: object): boolean;
  /** Without it, every name counts as that of a secret. */
  isSecretName(name: unknown): boolean;
  isRepeatName(name: unknown): boolean;
  holdsSecret(value: unknown): boolean;
  /** Runs a synchronous parse, so that the promise of an async refinement cannot end the process. */
  catchingPromises<Result>(schema: object, parse: () => Result): Result;
  refuseForeignSchema(value: unknown, reject: (problem: string) => never): void;
  refuseBypass(constructor: object, certain: boolean): void;
  isTooDeep(error: unknown, value: unknown): boolean;
  /** Takes the plan of a class. */
  unfinishedNotes(plan: object): string[];
  refuseMisplaced(options: object, kinds: readonly string[], reject: (problem: string) => never): void;
  /** Notes on an error which condition threw it. */
  nameThrower(error: unknown, subject: string): unknown;
  /** Lets consoles and test tools see the values of watched fields. */
  revealFields(holder: object, isInstance?: boolean): void;
  /** Notes a wrapper that stands around `method`, and says whether that is a test's spy. */
  noteSpy(prototype: object, key: string | symbol, method: object, wrapAgain: () => void): boolean;
  /** Tells each transaction when its own callbacks begin and end, until the result is called. */
  followCallbacks(): () => void;
  dropTaskQueue(error: unknown): void;
  /** `undefined` for the promise of a polyfill. */
  isPending(promise: object): boolean | undefined;
  /** While a spy is on a method of the class: what to do with each new object. */
  outliveSpies(prototype: object): ((object: object) => object) | undefined;
}

export const optional = sharedState<Partial<OptionalParts>>('optional-parts.v1', () => ({}));

/** A part that is linked already stays, since it may hold state. */
export function link(parts: Partial<OptionalParts>): void {
  Object.assign(optional, parts, { ...optional });
}

/** A trace, while somebody observes. */
export function startTrace(): Trace | undefined {
  return runtime.listeners.length > 0 && !runtime.notifying ? optional.createTrace?.() : undefined;
}

export function mayBeSecret(name: unknown): boolean {
  return optional.isSecretName?.(name) ?? true;
}
