import type { PlannedCondition } from '../model/member-plan';
import { followCallbacks } from '../objects/undo/callbacks';
import type { Transaction } from '../objects/undo/transaction';

/** One run of the body of a call that can be undone or rescued. */
export class Attempt {
  readonly number: number;
  /** Until its failure has been dealt with, or the call has ended. */
  open = true;
  /** What a check after the body has thrown. */
  fault: { readonly error: unknown } | undefined = undefined;
  /** What the body returned, before any guard replaced it. */
  result: unknown = undefined;
  /** Whether the last failure was undone. If it was not, `obstacle` says why. */
  rolledBack: boolean | undefined;
  obstacle: string | undefined = undefined;
  private stopFollowing: (() => void) | undefined = undefined;

  constructor(
    previous: Attempt | undefined,
    readonly transaction: Transaction | undefined,
    readonly rescue: PlannedCondition | undefined,
  ) {
    this.number = (previous?.number ?? 0) + 1;
    this.rolledBack = previous?.rolledBack;
  }

  /** For a body that may go on after an `await`. */
  followBody(): void {
    if (this.transaction !== undefined) this.stopFollowing = followCallbacks();
  }

  endBody(result: unknown): void {
    this.stopFollowing?.();
    this.result = result;
  }

  fail(error: unknown): void {
    this.fault = { error };
  }

  undo(): void {
    this.close();
    this.obstacle = this.transaction?.undo();
    this.rolledBack = this.transaction && this.obstacle === undefined;
  }

  close(): void {
    this.open = false;
  }
}
