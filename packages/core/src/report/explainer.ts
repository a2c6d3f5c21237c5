import { explanation, type ContractError } from '../base/errors/contract-error';
import { runtime } from '../base/settings';
import type { Evidence, Invocation } from './evidence';
import type { Trace } from './trace';

/** The optional part `explain`. It changes no verdict, so a production bundle for browsers may lack it. */
export interface Explainer {
  maskWhenPrinted(details: ContractError['details']): ContractError['details'];
  valueLines(evidence: Evidence): string[];
  maskedArgs(call: Invocation): unknown[];
  isSecretName(name: unknown): boolean;
  isRepeatName(name: unknown): boolean;
  holdsSecret(value: unknown): boolean;
  /** Notes on an error which condition threw it. */
  nameThrower(error: unknown, subject: string): unknown;
  createTrace(waitedMs?: number): Trace;
}

export function explainer(): Explainer | undefined {
  return explanation.explainer as Explainer | undefined;
}

/** Copies of the package share the first that is installed, as they share their settings. */
export function installExplainer(part: Explainer): void {
  explanation.explainer ??= part;
}

/** A trace, while somebody observes. `waitedMs` is for a call that has waited for its turn. */
export function startTrace(waitedMs?: number): Trace | undefined {
  return runtime.listeners.length > 0 && !runtime.notifying ? explainer()?.createTrace(waitedMs) : undefined;
}

/** Without `explain`, every name counts as that of a secret. */
export function mayBeSecret(name: unknown): boolean {
  return explainer()?.isSecretName(name) ?? true;
}
